// One run of a plan. It waits on promises in as many steps as graphql-js does, since the order of resolvers' calls, the
// batches of loaders, and which of two failures is told all follow from that. test/jit.test.ts holds it to this.
import {
  defaultTypeResolver,
  type ExecutionResult,
  type GraphQLAbstractType,
  type GraphQLError,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  GraphQLString,
  getArgumentValues,
  isObjectType,
  locatedError,
  responsePathAsArray,
  TypeNameMetaFieldDef,
  versionInfo,
} from 'graphql'
import { isJsonLeaf, markAsJson } from '../json.js'
import type { Misfits } from './misfits.js'
import type { FieldPlan, Plan, Selection, Shape, Variables } from './plan.js'
import type { CompileRows } from './rows.js'

export interface Tools {
  readonly compileRows: CompileRows
  readonly misfit: Misfits
}

type Path = GraphQLResolveInfo['path']
type Data = Record<string, unknown>

/** Since 16.7, an object that has failed waits for the fields that it had started. */
const WAITS_FOR_SIBLINGS = versionInfo.minor >= 7
/** Since 16.13, a failure below a place that is null already is not told. */
const DROPS_LATE_ERRORS = versionInfo.minor >= 13

export class Run {
  private readonly errors: GraphQLError[] = []
  private nulled: Set<Path | undefined> | undefined
  /** Whether all data so far is plain JSON, so that it need not be copied. */
  private isJson = true

  constructor(
    private readonly plan: Plan,
    private readonly variables: Variables,
    private readonly context: unknown,
    private readonly tools: Tools,
  ) {}

  start(type: GraphQLObjectType): ExecutionResult | Promise<ExecutionResult> {
    const { errors } = this
    const answer = (data: unknown): ExecutionResult => {
      if (data && this.isJson) markAsJson(data)
      return errors.length > 0 ? { errors, data: data as Data } : { data: data as Data }
    }
    const fail = (error: unknown): ExecutionResult => answer(this.record(error as GraphQLError, undefined))
    try {
      const selection = this.plan.root(type, this.variables)
      const isMutation = this.plan.source.operation.operation === 'mutation'
      const data = isMutation ? this.inTurn(selection) : this.together(selection, undefined, undefined)
      return isThenable(data) ? data.then(answer, fail) : answer(data)
    } catch (error) {
      return fail(error)
    }
  }

  private newData({ hasProtoKey, blank }: Selection): Data {
    if (!hasProtoKey) return { ...blank }
    this.isJson = false
    return Object.create(null)
  }

  private inTurn(selection: Selection): unknown {
    const data = this.newData(selection)
    const step = (field: FieldPlan): unknown => {
      const store = (value: unknown): Data => {
        data[field.key] = value
        return data
      }
      const value = this.field(field, undefined, undefined)
      return isThenable(value) ? value.then(store) : store(value)
    }
    let done: unknown = data
    for (const field of selection.fields) done = isThenable(done) ? done.then(() => step(field)) : step(field)
    return done
  }

  private together(selection: Selection, source: unknown, path: Path | undefined): unknown {
    const data = this.newData(selection)
    let isPending = false
    try {
      for (const field of selection.fields) {
        const value = this.field(field, source, path)
        data[field.key] = value
        isPending ||= isThenable(value)
      }
    } catch (error) {
      const rethrow = (): never => {
        throw error
      }
      if (isPending && WAITS_FOR_SIBLINGS) return settled(data).finally(rethrow)
      abandon(Object.values(data))
      throw error
    }
    return isPending ? settled(data) : data
  }

  private field(field: FieldPlan, source: unknown, parentPath: Path | undefined): unknown {
    const { resolve, shape } = field
    let path: Path = { prev: parentPath, key: field.key, typename: field.parentType.name }
    // Plugins keep a root field's info, so it gets copies. Once V8 has seen the objects of a literal live long, it makes
    // all later ones in its old space, which doubles the time of a long list.
    if (!parentPath) path = { ...path }
    // Most leaves are plain properties, and nobody would see their info.
    let info = resolve || shape.kind !== 'leaf' ? this.infoOf(field, path) : undefined
    if (!parentPath && info) info = { ...info }
    try {
      const value = this.resolve(field, source, info, path)
      return typeof value === 'string' && shape.of === GraphQLString
        ? value
        : this.settle(field, shape, info, path, value)
    } catch (error) {
      return this.fail(field, shape, path, error)
    }
  }

  private resolve(field: FieldPlan, source: unknown, info: GraphQLResolveInfo | undefined, path: Path): unknown {
    const { resolve } = field
    const { name, args: declared } = field.definition
    const args = declared.length > 0 ? getArgumentValues(field.definition, field.nodes[0], this.variables) : undefined
    if (resolve) return resolve(source, args ?? noArgs(), this.context, info as GraphQLResolveInfo)
    if (typeof source !== 'function' && (typeof source !== 'object' || source === null)) return undefined
    const property = (source as Data)[name]
    if (typeof property !== 'function') return property
    const method = (source as Data)[name] as typeof property
    return method.call(source, args ?? noArgs(), this.context, info ?? this.infoOf(field, path))
  }

  private infoOf({ definition, nodes, parentType }: FieldPlan, path: Path): GraphQLResolveInfo {
    const { schema, fragments, operation } = this.plan.source
    return {
      fieldName: definition.name,
      fieldNodes: nodes,
      returnType: definition.type,
      parentType,
      path,
      schema,
      fragments,
      rootValue: undefined,
      operation,
      variableValues: this.variables,
    }
  }

  /** Completes the value of a field or of a list's item. The caller catches what this throws at once. */
  private settle(field: FieldPlan, shape: Shape, info: Info, path: Path, value: unknown): unknown {
    const completed = isThenable(value)
      ? value.then((resolved) => this.complete(field, shape, info, path, resolved))
      : this.complete(field, shape, info, path, value)
    if (!isThenable(completed)) return completed
    return completed.then(undefined, (error) => this.fail(field, shape, path, error))
  }

  private fail(field: FieldPlan, shape: Shape, path: Path, cause: unknown): null {
    const error = locatedError(cause, field.nodes, responsePathAsArray(path))
    if (shape.required) throw error
    return this.record(error, path)
  }

  private record(error: GraphQLError, path: Path | undefined): null {
    if (DROPS_LATE_ERRORS) {
      this.nulled ??= new Set()
      for (let at = path; at; at = at.prev) if (this.nulled.has(at)) return null
      if (this.nulled.has(undefined)) return null
      this.nulled.add(path)
    }
    this.errors.push(error)
    return null
  }

  private complete(field: FieldPlan, shape: Shape, info: Info, path: Path, value: unknown): unknown {
    if (value == null) {
      if (shape.required) throw this.tools.misfit.isNull(field)
      return null
    }
    if (value instanceof Error) throw value
    switch (shape.kind) {
      case 'leaf': {
        const serialized = shape.of.serialize(value)
        if (serialized == null) throw this.tools.misfit.isNotSerialized(shape.of, value, serialized)
        if (!isJsonLeaf(serialized)) this.isJson = false
        return serialized
      }
      case 'list':
        return this.list(field, shape.of, info, path, value)
      case 'object':
        return this.object(field, shape.of, info as GraphQLResolveInfo, path, value)
      case 'abstract':
        return this.member(field, shape.of, info as GraphQLResolveInfo, path, value)
    }
  }

  private list(field: FieldPlan, shape: Shape, info: Info, path: Path, value: unknown): unknown {
    const items = value as Iterable<unknown>
    if (typeof items !== 'object' || typeof items[Symbol.iterator] !== 'function') {
      throw this.tools.misfit.isNoList(field)
    }
    const compiled = shape.kind === 'object' && Array.isArray(items) && this.rows(field, shape.of, items)
    if (compiled) return compiled
    const results: unknown[] = []
    let isPending = false
    for (const item of items) {
      const itemPath: Path = { prev: path, key: results.length, typename: undefined }
      let result: unknown
      try {
        result = this.settle(field, shape, info, itemPath, item)
      } catch (error) {
        if (shape.required) abandon(results)
        result = this.fail(field, shape, itemPath, error)
      }
      isPending ||= isThenable(result)
      results.push(result)
    }
    return isPending ? Promise.all(results) : results
  }

  private rows(field: FieldPlan, type: GraphQLObjectType, rows: readonly unknown[]): unknown {
    // The first row ever to come by makes the selection, and has the error if that fails.
    const selection = field.selections?.get(type)
    return selection && this.tools.compileRows(selection, type, rows)
  }

  private member(
    field: FieldPlan,
    type: GraphQLAbstractType,
    info: GraphQLResolveInfo,
    path: Path,
    value: unknown,
  ): unknown {
    const { schema } = info
    const proceed = (named: unknown): unknown => {
      const found = typeof named === 'string' ? schema.getType(named) : undefined
      if (isObjectType(found) && schema.isSubType(type, found)) return this.object(field, found, info, path, value)
      throw this.tools.misfit.isNoMember(field, type, value, named, schema)
    }
    const named = (type.resolveType ?? defaultTypeResolver)(value, this.context, info, type)
    return isThenable(named) ? named.then(proceed) : proceed(named)
  }

  private object(
    field: FieldPlan,
    type: GraphQLObjectType,
    info: GraphQLResolveInfo,
    path: Path,
    value: unknown,
  ): unknown {
    const selection = this.plan.below(field, type, this.variables)
    if (!type.isTypeOf) return this.together(selection, value, path)
    const proceed = (fits: unknown): unknown => {
      if (!fits) throw this.tools.misfit.isOtherObject(field, type, value)
      return this.together(selection, value, path)
    }
    const fits = type.isTypeOf(value, this.context, info)
    return isThenable(fits) ? fits.then(proceed) : proceed(fits)
  }
}

/** Undefined only for a leaf. */
type Info = GraphQLResolveInfo | undefined

/** Whether args have a prototype depends on the release of graphql-js. */
const ARGS_ARE_BARE = !Object.getPrototypeOf(getArgumentValues(TypeNameMetaFieldDef, { arguments: [] } as never))

function noArgs(): Data {
  return ARGS_ARE_BARE ? Object.create(null) : {}
}

function isThenable(value: unknown): value is Promise<unknown> {
  // A look-up on a string is slow, and most values are.
  if (typeof value !== 'object' && typeof value !== 'function') return false
  return typeof (value as Partial<Promise<unknown>> | null | undefined)?.then === 'function'
}

function settled(data: Data): Promise<Data> {
  return Promise.all(Object.values(data)).then((values) => {
    for (const [i, key] of Object.keys(data).entries()) data[key] = values[i]
    return data
  })
}

/** Nothing is going to wait for these values, and a rejection that nobody handles would end the process. */
function abandon(values: readonly unknown[]): void {
  for (const value of values) if (isThenable(value)) value.then(undefined, () => {})
}
