// One caller's stay in a transaction that is always undone.
import type { Context } from '@nexuskit/core'
import { type DocumentNode, execute, type GraphQLError, parse, validate } from 'graphql'
import type { Row } from '../model/model.js'
import type { Filter } from '../query/filter.js'
import type { Reading } from '../source.js'
import type { SqlModel, SqlQuery } from '../sql/model.js'
import type { SqlReads } from '../sql/reads.js'
import type { IsolationCaller } from './options.js'
import type { Subject } from './subject.js'

export interface Caller extends IsolationCaller {
  readonly name: string
}

export interface Answer {
  readonly data: Readonly<Record<string, unknown>> | null
  readonly errors: readonly { readonly message: string; readonly code: unknown; readonly at: string }[]
}

const REFUSALS: readonly unknown[] = ['FORBIDDEN', 'UNAUTHENTICATED']

export const isRefusal = ({ code }: Answer['errors'][number]): boolean => REFUSALS.includes(code)

export function textOf(answer: unknown): string {
  return JSON.stringify(answer, (_, value) => (typeof value === 'bigint' ? String(value) : value))
}

/** Errors come in the order in which their fields happened to end, so they are sorted. */
function answerOf(data: Answer['data'] | undefined, errors: readonly GraphQLError[] = []): Answer {
  const plain = errors.map(({ message, extensions, path }) => ({ message, code: extensions.code, at: `${path ?? ''}` }))
  return { data: data ?? null, errors: plain.sort((a, b) => a.at.localeCompare(b.at)) }
}

const UNDO = new Error('checkIsolation undoes its writes.')

const documents = new WeakMap<Subject, Map<string, DocumentNode | Answer>>()

function prepared(subject: Subject, operation: string): DocumentNode | Answer {
  const known = documents.get(subject) ?? new Map<string, DocumentNode | Answer>()
  documents.set(subject, known)
  if (!known.has(operation)) {
    const document = parse(operation)
    const errors = validate(subject.schema, document)
    known.set(operation, errors.length > 0 ? answerOf(null, errors) : document)
  }
  return known.get(operation) as DocumentNode | Answer
}

export class Visit implements Reading {
  readonly mayUseReplica = false

  private constructor(
    readonly subject: Subject,
    readonly context: Context,
    readonly reads: SqlReads,
  ) {}

  /** As nothing is committed, no `afterCommit` runs and no subscriber hears of a change. */
  static async of<T>(subject: Subject, caller: Caller, work: (visit: Visit) => Promise<T>): Promise<T> {
    const context = (await caller.context()) as Context
    if (Object(context) !== context) {
      throw new TypeError(`checkIsolation: the \`context\` of ${caller.name} must return an object.`)
    }
    return undoing(subject, context, (reads) => work(new Visit(subject, context, reads)))
  }

  /** Runs `work` in a savepoint, and undoes it. */
  undoing<T>(work: () => Promise<T>): Promise<T> {
    return undoing(this.subject, this.context, work)
  }

  async run(operation: string): Promise<Answer> {
    const document = prepared(this.subject, operation)
    if ('errors' in document) return document
    const { data, errors } = await execute({ schema: this.subject.schema, document, contextValue: this.context })
    return answerOf(data, errors)
  }

  /** Past every scope, and with the soft-deleted ones. */
  rows(model: SqlModel, filter: Filter): Promise<Row[]> {
    const order = model.key.map((column) => ({ via: [], column, descending: false }))
    return this.subject.source.rows(
      { model, filter, joins: [], range: { order, limit: 2 ** 31 - 1 } } as SqlQuery,
      this,
    )
  }
}

async function undoing<T>({ source }: Subject, context: Context, work: (reads: SqlReads) => Promise<T>): Promise<T> {
  let done: { readonly result: T } | undefined
  await source
    .sandbox(context, async (reads) => {
      done = { result: await work(reads) }
      throw UNDO
    })
    .catch((error: unknown) => {
      if (error !== UNDO) throw error
    })
  return (done as { readonly result: T }).result
}
