// How the schema differs from the old one.
import { CriticalityLevel, diff } from '@graphql-inspector/core'
import { buildSchema, type GraphQLSchema, printSchema } from 'graphql'
import { fieldsOf, memberAt, type Schemas } from './coordinates.js'
import { type Field, generatedOf } from './crud-facts.js'
import { dateChange } from './dates.js'
import type { Finding } from './finding.js'
import type { FixFor } from './fixes/index.js'
import { isMoveFrom, sizeChangeAt } from './list-sizes.js'
import { isFederationDetail, subgraphChanges } from './subgraph.js'

/**
 * The schema as clients see it. This drops applied directives, which a schema that is built in code does not show, and
 * turns default values from the server's form into the one that SDL has.
 */
function asClientsSee(schema: GraphQLSchema): GraphQLSchema {
  try {
    return buildSchema(printSchema(schema), { assumeValid: true })
  } catch {
    // graphql cannot print an object that is the default of a scalar such as JSON.
    return schema
  }
}

/** Inspector calls these dangerous, but no request that worked before is any different for them. */
const HARMLESS = /^(DIRECTIVE_USAGE_(?!INPUT_OBJECT_ADDED)|INPUT_FIELD_ADDED|FIELD_ARGUMENT_ADDED)/

async function sdlChanges(old: GraphQLSchema, schema: GraphQLSchema, fixFor: FixFor): Promise<Finding[]> {
  const changes = await diff(asClientsSee(old), asClientsSee(schema))
  return changes.flatMap(({ criticality, type: code, message, path: coordinate }): Finding[] => {
    const isBreaking = criticality.level === CriticalityLevel.Breaking
    if (!isBreaking && (criticality.level !== CriticalityLevel.Dangerous || HARMLESS.test(code))) return []
    const level = isBreaking ? 'breaking' : 'dangerous'
    return [
      {
        level,
        kind: 'schema',
        code,
        coordinate,
        message: message.replace(/\.?$/, '.'),
        fix: coordinate && fixFor(coordinate),
      },
    ]
  })
}

export function rowsText(rows: number): string {
  return rows === Infinity ? 'every row' : `${rows} rows`
}

function* sizeChanges(schemas: Schemas): Generator<Finding> {
  for (const [coordinate] of fieldsOf(schemas.schema)) {
    const { now, before, isList, fix } = sizeChangeAt(schemas, coordinate) ?? {}
    if (!now || !before || !isList) continue
    const about = { level: 'dangerous', kind: 'schema', coordinate } as const
    const limit = now.most < before.most ? `refuses a size over ${now.most}` : ''
    if (now.usual < before.usual) {
      const message = `With no size, ${coordinate} gave ${rowsText(before.usual)}. It now gives ${now.usual}${limit && `, and ${limit}`}.`
      yield { ...about, code: 'DEFAULT_PAGE_SIZE', message, fix: fix?.('defaultPageSize') }
    } else if (limit) {
      yield { ...about, code: 'MAX_PAGE_SIZE', message: `${coordinate} now ${limit}.`, fix: fix?.('maxPageSize') }
    }
  }
}

export function transactionChange({ schema, old }: Schemas, coordinate: string): Omit<Finding, 'kind'> | undefined {
  const { isWrite, resolve, model } = generatedOf(schema, memberAt(schema, coordinate)) ?? {}
  if (!isWrite || !resolve || model?.plugin !== 'prisma' || !memberAt(old, coordinate)) return undefined
  return {
    level: 'dangerous',
    code: 'RESOLVE_IN_TRANSACTION',
    coordinate,
    message: `The \`resolve\` of ${coordinate} now runs in a transaction, which ends when it returns and is undone if it throws.`,
    fix: 'Move mail, calls to other services and other slow work to `afterCommit`.',
  }
}

function* tieChanges({ schema, old }: Schemas): Generator<Finding> {
  const isSorted = ([coordinate, field]: [string, Field]): boolean =>
    generatedOf(schema, field) !== undefined && memberAt(old, `${coordinate}.orderBy`) !== undefined
  if (!isMoveFrom(old) || !fieldsOf(schema).some(isSorted)) return
  yield {
    level: 'dangerous',
    kind: 'schema',
    code: 'TIE_ORDER',
    message:
      "In a sorted list, rows that tie came in the database's order. They now follow the primary key, in the direction of the sort.",
    fix: 'Where their order matters, have the client add a second key to `orderBy`.',
  }
}

function* transactionChanges(schemas: Schemas): Generator<Finding> {
  for (const [coordinate] of isMoveFrom(schemas.old) ? fieldsOf(schemas.schema) : []) {
    const change = transactionChange(schemas, coordinate)
    if (change) yield { ...change, kind: 'schema' }
  }
}

export async function findChanges(schemas: Schemas, fixFor: FixFor): Promise<Finding[]> {
  if (!schemas.old) return []
  const changes = await sdlChanges(schemas.old, schemas.schema, fixFor)
  const date = dateChange(schemas)
  return [
    ...changes.filter((change) => !isFederationDetail(schemas, change)),
    ...subgraphChanges(schemas),
    ...sizeChanges(schemas),
    ...(date ? [{ ...date, kind: 'schema' } as const] : []),
    ...transactionChanges(schemas),
    ...tieChanges(schemas),
  ]
}
