// Keeps the rows of a hand-written subscription within each subscriber's scope. They were read for someone else: the
// caller who wrote them, or no caller at all.
import {
  andThen,
  type Context,
  ForbiddenError,
  operationState,
  type Resolver,
  type SchemaField,
  warnOnce,
} from '@nexuskit/core'
import {
  defaultTypeResolver,
  type GraphQLNamedType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql'
import { Run } from '../../live/run.js'
import { type Model, propertyOf } from '../../model/model.js'
import { familyOf } from '../../model/references.js'
import type { Key } from '../../model/values.js'
import { originOf } from '../../query/origin.js'
import { type Answer, areInScope } from '../../run/row-in-scope.js'
import type { Engine } from '../engine.js'
import { USES_SOURCE } from '../field.js'
import { FreshContexts } from './fresh-context.js'

const HIDDEN = Symbol('hidden')

/** The rows that an event has asked about. A batch names each by its place here, since it may have no key. */
const rowsOf = operationState((): object[] => [])

function isRowOf(model: Model, value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false
  const origin = originOf(value)
  if (origin) return familyOf(model).includes(origin.model)
  const isMember = (column: Model['columns'][number]): boolean => model.members.get(column.path) === column
  return model.columns.every((each) => !each.isSelectable || !isMember(each) || propertyOf(value, each) !== undefined)
}

export class PublishedRows {
  readonly #contexts: FreshContexts
  /** The coordinates of the fields through which an event first reaches a row. Below that, fields are as in a query. */
  readonly #checked = new Set<string>()
  /** The row that each context's stream has just let pass. */
  readonly #passed = new WeakMap<Context, object>()

  constructor(
    readonly engine: Engine,
    readonly schema: GraphQLSchema,
    readonly liveFields: ReadonlySet<string>,
  ) {
    this.#contexts = new FreshContexts(engine)
    engine.reader.sessionMakers.push((usual, info) => this.#contexts.sessionFor(usual, info))
    const root = schema.getSubscriptionType()
    // A Set's loop also visits what is added to it meanwhile.
    const wrappers = new Set(root ? [root] : [])
    for (const type of wrappers) {
      for (const field of Object.values(type.getFields())) {
        if (field.extensions[USES_SOURCE]) continue
        const named = getNamedType(field.type)
        if (this.#modelsOf(named).length > 0) this.#checked.add(`${type.name}.${field.name}`)
        for (const each of this.#typesOf(named).filter(isObjectType)) {
          if (!engine.catalog.named(each.name) && each !== schema.getQueryType()) wrappers.add(each)
        }
      }
    }
  }

  wrap({ coordinate, definition, stage }: SchemaField, next: Resolver): Resolver | undefined {
    if (stage === 'subscribe') return this.liveFields.has(definition.name) ? undefined : this.#wrapStream(next)
    if (!this.#checked.has(coordinate)) return undefined
    return (root, args, context, info) => {
      const result = next(root, args, context, info)
      if (info.operation.operation !== 'subscription' || info.rootValue instanceof Run) return result
      return andThen(result, async (value) => {
        const kept = await this.#withinScope(value, info.returnType, context, info)
        if (kept === HIDDEN && isNonNullType(info.returnType)) throw new ForbiddenError()
        return kept === HIDDEN ? null : kept
      })
    }
  }

  #typesOf(type: GraphQLNamedType): readonly GraphQLNamedType[] {
    return isAbstractType(type) ? this.schema.getPossibleTypes(type) : [type]
  }

  /** The models with a scope that a value of this type may be a row of. */
  #modelsOf(type: GraphQLNamedType): Model[] {
    const { catalog } = this.engine
    const isScoped = (model: Model): boolean => catalog.familyOf(model).some(({ scope = true }) => scope !== true)
    return this.#typesOf(type)
      .flatMap(({ name }) => catalog.named(name)?.model ?? [])
      .filter(isScoped)
  }

  /** An event that is itself a hidden row is left out, so that the subscriber does not even learn of it. */
  #wrapStream(subscribe: Resolver): Resolver {
    return (root, args, context, info) =>
      andThen(subscribe(root, args, context, info), (stream) => {
        const open = (stream as Partial<AsyncIterable<unknown>> | null | undefined)?.[Symbol.asyncIterator]
        if (typeof open !== 'function' || typeof context !== 'object' || context === null) return stream
        const events = open.call(stream)
        const next = async (): Promise<IteratorResult<unknown>> => {
          for (;;) {
            const result = await events.next()
            if (result.done || !(await this.#isHiddenEvent(result.value, context, info))) return result
          }
        }
        const checked: AsyncIterableIterator<unknown> = {
          [Symbol.asyncIterator]: () => checked,
          next: () => this.#contexts.between(context, next),
          return: async (value) => (await events.return?.(value)) ?? { done: true, value },
          throw: (error) => events.throw?.(error) ?? Promise.reject(error),
        }
        return checked
      })
  }

  async #isHiddenEvent(event: unknown, context: Context, info: GraphQLResolveInfo): Promise<boolean> {
    this.#passed.delete(context)
    const type = getNullableType(info.returnType)
    if (isListType(type) || !this.#checked.has(`${info.parentType.name}.${info.fieldName}`)) return false
    for (const model of this.#modelsOf(type as GraphQLNamedType)) {
      const row = [event, Object(event)[info.fieldName]].find((each) => isRowOf(model, each))
      if (!row || (isAbstractType(type) && !originOf(row))) continue
      // The event's resolver asks again, and reports the error.
      const answers = await areInScope(this.engine.reader.newSession(context, info), model, [row]).catch(
        () => undefined,
      )
      if (answers?.[0]) this.#passed.set(context, row)
      return answers !== undefined && !this.#maySend(answers[0], model, info)
    }
    return false
  }

  async #withinScope(
    given: unknown,
    type: GraphQLOutputType,
    ctx: Context,
    info: GraphQLResolveInfo,
  ): Promise<unknown> {
    const value = await given
    if (typeof value !== 'object' || value === null || value instanceof Error) return value
    const bare = getNullableType(type)
    if (isListType(bare)) {
      if (!(Symbol.iterator in value)) return value
      const within = (item: unknown): unknown => this.#withinScope(item, bare.ofType, ctx, info).catch(asError)
      const items = await Promise.all(Array.from(value as Iterable<unknown>, within))
      return items.filter((item) => item !== HIDDEN)
    }
    const name = isAbstractType(bare)
      ? await (bare.resolveType ?? defaultTypeResolver)(value, ctx, info, bare)
      : (bare as GraphQLNamedType).name
    const named = this.schema.getType(name ?? '')
    const [model] = named ? this.#modelsOf(named) : []
    return !model || (await this.#mayShow(model, value, ctx, info)) ? value : HIDDEN
  }

  async #mayShow(model: Model, row: object, context: Context, info: GraphQLResolveInfo): Promise<boolean> {
    const { reader } = this.engine
    const session = reader.session({ context, info })
    if (originOf(row)?.reading === session) return true
    if (this.#passed.get(context) === row) return this.#passed.delete(context)
    const rows = rowsOf(info)
    const rowAt = ([at]: Key): object => rows[at as number] as object
    const prepare = () => (places: Key[]) => areInScope(session, model, places.map(rowAt))
    const batch = { group: ['published', reader.idOf(model)], prepare }
    // A batch gives null for undefined.
    const answer = (await reader.batch(info, batch, [rows.push(row) - 1])) ?? undefined
    return this.#maySend(answer, model, info)
  }

  #maySend(answer: Answer, model: Model, { parentType, fieldName }: GraphQLResolveInfo): boolean {
    if (answer !== undefined || this.engine.catalog.isStrict) return answer === true
    warnOnce(
      'NEXUSKIT_EVENT_NOT_SCOPED',
      `${parentType.name}.${fieldName} sent a ${model.name} that is not in the database, and whose scope cannot be ` +
        'checked from its own values. Every subscriber gets such a row. Filter the stream yourself, or set `strict` to ' +
        'withhold it.',
    )
    return true
  }
}

/** The executor reports an error in a list at its own place. */
function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}
