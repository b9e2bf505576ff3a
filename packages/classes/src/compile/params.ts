// A method's parameters: the args that they declare, and how each gets its value.
import { type Args, andThen, type Context, isPromiseLike, oncePerArgs } from '@nexuskit/core'
import { arg, core } from 'nexus'
import { MissingPubSubError, mistake } from '../errors.js'
import { type ArgDeclaration, findRecord, type Marks, type Options, type Param } from '../metadata/store.js'
import { declarerOf, type FieldModel, type FieldSource, membersOf, pagingOf, placeOf } from '../model/field.js'
import { isClass } from '../model/resolvers.js'
import { type Check, checkOf } from '../run/class-validator.js'
import { asInstance, eachItem } from '../run/instances.js'
import { type Reader, readAll } from '../run/readers.js'
import { isSchema, optional } from '../run/schemas.js'
import type { ArgsOptions } from '../types/options.js'
import type { AnyClass, ResolverData, ReturnTypeFunc, Untyped } from '../types/public.js'
import { ruleOf } from './access.js'
import type { Compilation } from './compilation.js'
import { classesIn, converterOf, inputConfig, inputFields, instanceMaker, refuseLostSchema } from './inputs.js'
import { refuseLeftovers } from './leftovers.js'
import { scalarOf, typeRef } from './type-refs.js'

export interface Signature {
  readonly args: Record<string, Untyped>
  readonly readers: readonly Reader[]
  /** The readers that may refuse an arg. */
  readonly checks: readonly Reader[]
}

interface Method {
  readonly compilation: Compilation
  readonly source: FieldSource
  readonly args: Map<string, Options>
  readonly checks: Reader[]
}

const plain = (read: Reader['read']): Reader => ({ read, mayWait: false })

type ReadArgs = (args: Args) => unknown

function validated(value: unknown, outcome: unknown): unknown {
  return isPromiseLike(outcome) ? andThen(outcome, () => value) : value
}

/** For work that copies the args. A field below a list gets the same args from each parent. */
function shared(work: ReadArgs): (data: ResolverData) => unknown {
  const once = oncePerArgs(work)
  return ({ args, context, info }) => once(args, context as Context, info)
}

/** `makesInstances` says that `read` copies the args, and does not only pick one. */
function checked({ checks }: Method, read: ReadArgs, makesInstances: boolean, check: Check | undefined): Reader {
  const readValue = makesInstances ? shared(read) : ({ args }: ResolverData) => read(args)
  if (!check) return plain(readValue)
  const reader: Reader = {
    mayWait: true,
    read:
      'ofValue' in check
        ? shared((args) => {
            const value = read(args)
            return validated(value, check.ofValue(value))
          })
        : (data) => {
            const value = readValue(data)
            return validated(value, check.ofCall(value, data))
          },
  }
  checks.push(reader)
  return reader
}

/** Two parameters may read one arg, but the second must not undo the first's guard. */
function addArg({ args, source }: Method, name: string, config: Options): void {
  const earlier = args.get(name)
  if (earlier && [earlier, config].some(({ auth, validate }) => auth || validate)) {
    throw mistake(placeOf(source), `it declares the arg "${name}" twice. Keep one.`)
  }
  args.set(name, config)
}

function oneArg(method: Method, { name, type, options }: ArgDeclaration, marks: Marks | undefined): Reader {
  const { compilation, source } = method
  const where = `${placeOf(source)}(${name}:)`
  const { nullable, defaultValue } = options
  const typed = { type, nullable, defaultValue, owner: declarerOf(source), key: source.declaration.key }
  const ref = typeRef(compilation, { ...typed, argName: name }, 'input')
  const [schema, settings] = isSchema(options.validate) ? [options.validate, undefined] : [undefined, options.validate]
  const access = { guards: marks?.guards ?? [], rules: options.auth == null ? [] : [options.auth], opened: undefined }
  const auth = ruleOf(compilation, access, where)
  const element = { ...marks, where, options: { ...options, validate: schema }, auth }
  addArg(method, name, inputConfig(compilation, element, ref, options.defaultValue))

  const convert = converterOf(compilation, ref)
  const classes = convert ? classesIn(compilation, ref.item as AnyClass, 'input') : []
  if (classes.length === 0 && typeof settings === 'object') {
    throw mistake(where, '`validate` is no schema, and class-validator checks only classes. Give a zod or yup schema.')
  }
  const check = checkOf({ where, type: ref.item, classes }, { ...options, validate: settings }, compilation.options)
  const sent: ReadArgs = (args) => (Object.hasOwn(args, name) ? args[name] : undefined)
  return checked(method, convert ? (args) => convert(sent(args)) : sent, convert !== undefined, check)
}

function argsClass(method: Method, type: ReturnTypeFunc, options: ArgsOptions): Reader {
  const { compilation, source } = method
  const where = placeOf(source)
  const target = type() as AnyClass
  if (!findRecord(target)?.types.args) {
    throw new Error(
      `The value used as a type of '@Args' for '${source.declaration.key}' of '${declarerOf(source).name}' ` +
        "is not a class decorated with '@ArgsType' decorator!",
    )
  }
  if (isSchema(options.validate)) {
    throw mistake(where, "@Args takes no schema. Put `validate` on the method's decorator, or on the class's fields.")
  }
  if (!source.declaration.options.validate) {
    refuseLostSchema(target, `Give ${where} a \`validate\` of its own.`)
  }
  refuseLeftovers([target])
  for (const [name, config] of inputFields(compilation, target, 'args')) addArg(method, name, config)
  const make = instanceMaker(compilation, target, 'args')
  const subject = { where, type: target, classes: classesIn(compilation, target, 'args') }
  return checked(method, make, true, checkOf(subject, options, compilation.options))
}

function rootReader({ compilation }: Method, property: string | undefined, reflected: unknown): Reader {
  const read = ({ root }: ResolverData): unknown => (property ? root?.[property] : root)
  if (!reflected || !isClass(reflected) || scalarOf(compilation, reflected)) return plain(read)
  const convert = eachItem((row) => asInstance(reflected as AnyClass, row))
  return plain((data) => {
    const value = read(data)
    return value instanceof Promise ? value.then(convert) : convert(value)
  })
}

function pubSubReader({ compilation: { pubSub }, source }: Method, topic: string | undefined): Reader {
  if (!pubSub) throw new MissingPubSubError(placeOf(source), 'a @PubSub() parameter')
  const publish = async (payload: unknown): Promise<unknown> => pubSub.publish(topic as string, payload)
  return plain(() => (topic ? publish : pubSub))
}

function readerOf(method: Method, param: Param | undefined, marks: Marks | undefined): Reader {
  const declared = param?.from === 'arg' ? param : param?.from === 'custom' ? param.arg : undefined
  if (marks && !declared) {
    throw mistake(placeOf(method.source), 'a parameter that is no @Arg is decorated like one. Move that decorator.')
  }
  const ofArg = declared && oneArg(method, declared, marks)
  switch (param?.from) {
    case 'args':
      return argsClass(method, param.type, param.options)
    case 'root':
      return rootReader(method, param.property, param.reflected)
    case 'page':
      return plain((_data, page) => page)
    case 'pubSub':
      return pubSubReader(method, param.topic)
    case 'data':
      return plain(param.read)
    case 'custom': {
      const { read } = param
      return { mayWait: true, read: (data) => (ofArg ? andThen(ofArg.read(data), () => read(data)) : read(data)) }
    }
    default:
      return ofArg ?? plain(() => undefined)
  }
}

/** The object of args that the `args` option describes. */
function argsOption(method: Method): Reader {
  const { args = {} } = method.source.declaration.options
  if (typeof args === 'function') return argsClass(method, args, {})
  const readers = Object.entries(args).map(([name, given]) => {
    const options = typeof given === 'function' ? { type: given } : given
    if (typeof options?.type !== 'function') {
      throw mistake(
        `${placeOf(method.source)}(${name}:)`,
        'it has no type. Write () => String, or { type: () => String }.',
      )
    }
    return oneArg(method, { name, type: options.type, options: options as Options }, undefined)
  })
  const names = Object.keys(args)
  const toObject = (values: unknown[]): object =>
    Object.fromEntries(names.map((name, i) => [name, values[i]]).filter(([, value]) => value !== undefined))
  return { mayWait: true, read: (data) => readAll(readers, data, undefined, toObject) }
}

function positional(method: Method, isPaged: boolean): Reader[] {
  const { on } = method.source.declaration
  return [
    ...(on === 'resolver' || on === 'Subscription' ? [plain(({ root }) => root)] : []),
    argsOption(method),
    plain(({ context }) => context),
    ...(isPaged ? [plain((_data, page) => page)] : []),
    plain(({ info }) => info),
  ]
}

function readersOf(method: Method, isPaged: boolean): Reader[] {
  const { source } = method
  const { key, options, isStandard, isBatched } = source.declaration
  const member = findRecord(declarerOf(source))?.members.get(key)
  const indexes = [...(member?.params.keys() ?? []), ...(member?.paramMarks.keys() ?? [])]
  // As in TypeGraphQL, a legacy method that asks for nothing gets nothing.
  if (indexes.length === 0) return isStandard || isBatched || options.args ? positional(method, isPaged) : []
  if (options.args) throw mistake(placeOf(source), 'it has both `args` and parameter decorators. Keep one of the two.')
  return Array.from({ length: Math.max(...indexes) + 1 }, (_, index) => {
    const reader = readerOf(method, member?.params.get(index), member?.paramMarks.get(index))
    return member?.awaited?.has(index) && !reader.mayWait ? { ...reader, mayWait: 'promise' } : reader
  })
}

/** The parameters of a method that overrides another count only if it is declared again. */
function refuseUnreadChecks({ lineage, declaration }: FieldSource): void {
  for (const target of lineage.slice(0, -1)) {
    const isChecked = membersOf([target], declaration.key).some(
      ({ params, paramMarks }) =>
        [...paramMarks.values()].some(({ guards }) => guards.length > 0) ||
        [...params.values()].some((param) => {
          const options: Options = 'options' in param ? param.options : {}
          return options.auth || options.validate || options.validateFn
        }),
    )
    if (!isChecked) continue
    throw mistake(
      `${target.name}.${declaration.key}`,
      'the checks on its parameters would have no effect. Give it the @Query, @Field or the like of the method that it overrides.',
    )
  }
}

/** An arg keeps the guard and the schema of its namesake on an overridden field, unless it has its own. */
function inheritChecks({ compilation, args }: Method, overridden: readonly FieldModel[]): void {
  // The types of those args do not join the schema.
  const aside: Compilation = { ...compilation, reached: new Map(), returned: new Set(), converters: new Map() }
  for (const field of args.size > 0 ? overridden : []) {
    for (const [name, { auth, validate, type }] of methodOf(aside, field).args) {
      const own = args.get(name)
      if (!own) continue
      const isLoosened = core.isNexusNonNullTypeDef(type) && !core.isNexusNonNullTypeDef(own.type)
      const schema = isLoosened ? optional(validate) : validate
      args.set(name, { ...(auth && { auth }), ...(schema && { validate: schema }), ...own })
    }
  }
}

function methodOf(compilation: Compilation, field: FieldModel): Method & Pick<Signature, 'readers'> {
  const source = field.resolver ?? field
  const method: Method = { compilation, source, args: new Map(), checks: [] }
  const readers = readersOf(method, pagingOf(field) !== undefined)
  const served = source.declaration === field.declaration ? field.served : { ...field, resolver: undefined }
  inheritChecks(method, [...(source.overrides ?? []), ...(served ? [served] : [])])
  return { ...method, readers }
}

export function signatureOf(compilation: Compilation, field: FieldModel): Signature {
  refuseUnreadChecks(field.resolver ?? field)
  const { args, readers, checks } = methodOf(compilation, field)
  return {
    args: Object.fromEntries([...args].map(([name, config]) => [name, arg(config as Untyped)])),
    readers,
    checks,
  }
}
