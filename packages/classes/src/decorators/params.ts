// The decorators of parameters, which only the legacy dialect has.
import { mistake } from '../errors.js'
import { isReflectedAsPromise, reflect, reflectedType } from '../metadata/reflect.js'
import { decorator, type MemberSite } from '../metadata/site.js'
import { type ArgDeclaration, memberOf, type Param } from '../metadata/store.js'
import type { ArgOptions, ArgsOptions } from '../types/options.js'
import type { ParameterDecorator, ResolverData, ReturnTypeFunc, TopicPubSub } from '../types/public.js'
import { refuseChecks } from './stray-checks.js'

function paramDecorator(name: string, create: (site: MemberSite) => Param): ParameterDecorator {
  return decorator<MemberSite & { index: number }>(name, ['parameter'], (site) => {
    const member = memberOf(site.record, site.key)
    const { params } = member
    if (params.has(site.index)) {
      throw mistake(site.where, `two decorators give parameter #${site.index} its value. Keep one.`)
    }
    params.set(site.index, create(site))
    if (!isReflectedAsPromise(site)) member.awaited = (member.awaited ?? new Set<number>()).add(site.index)
  })
}

/** Reads `(type, options)` or `(options)`. `reflected` throws if it has no type to give. */
function typeAndOptions<Given extends object>(
  first: ReturnTypeFunc | Given | undefined,
  second: Given | undefined,
  reflected: ReturnTypeFunc,
): { type: ReturnTypeFunc; options: Partial<Given> } {
  if (typeof first === 'function') return { type: first as ReturnTypeFunc, options: second ?? {} }
  reflected()
  return { type: reflected, options: first ?? second ?? {} }
}

function argOf(
  site: MemberSite,
  name: string,
  first?: ReturnTypeFunc | ArgOptions,
  second?: ArgOptions,
): ArgDeclaration {
  return { name, ...typeAndOptions(first, second, reflect(site, `@Arg('${name}', () => String)`, name)) }
}

/** Declares an arg, and gives the parameter its value. */
export function Arg(name: string, options?: ArgOptions): ParameterDecorator
export function Arg(name: string, type: ReturnTypeFunc, options?: ArgOptions): ParameterDecorator
export function Arg(name: string, first?: ReturnTypeFunc | ArgOptions, second?: ArgOptions): ParameterDecorator {
  return paramDecorator('Arg', (site) => ({ from: 'arg', ...argOf(site, name, first, second) }))
}

/** Declares the args of an `@ArgsType` class, and gives the parameter an instance of it. */
export function Args(options?: ArgsOptions): ParameterDecorator
export function Args(type: ReturnTypeFunc, options?: ArgsOptions): ParameterDecorator
export function Args(first?: ReturnTypeFunc | ArgsOptions, second?: ArgsOptions): ParameterDecorator {
  return paramDecorator('Args', (site) => {
    const declared = typeAndOptions(first, second, reflect(site, '@Args(() => MyArgs)'))
    refuseChecks(site.where, '@Args', declared.options, ['validate', 'validateFn'])
    return { from: 'args', ...declared }
  })
}

/** The parent, or one of its properties. A plain object becomes an instance of the parameter's reflected class. */
export function Root(property?: string): ParameterDecorator {
  return paramDecorator('Root', (site) => ({ from: 'root', property, reflected: reflectedType(site) }))
}

/** The context, or one of its properties. */
export function Ctx(property?: string): ParameterDecorator {
  return paramDecorator('Ctx', () => ({
    from: 'data',
    read: ({ context }) => (property ? context[property] : context),
  }))
}

export function Info(): ParameterDecorator {
  return paramDecorator('Info', () => ({ from: 'data', read: ({ info }) => info }))
}

/** The rows that a `@Connection` or `@Paginated` method is asked for, such as `{ offset, limit }`. */
export function Page(): ParameterDecorator {
  return paramDecorator('Page', () => ({ from: 'page' }))
}

/** A pub/sub in the form of TypeGraphQL 2, such as Yoga's. */
export interface PubSub extends TopicPubSub {}

/** The schema's `pubSub`, or with a topic a function that publishes to it, as in TypeGraphQL 1. */
export function PubSub(topic?: string): ParameterDecorator {
  return paramDecorator('PubSub', () => ({ from: 'pubSub', topic }))
}

export interface CustomParameterOptions {
  /** Also declares this arg. */
  arg?: { name: string; typeFunc: ReturnTypeFunc; options?: ArgOptions }
}

/** Makes a decorator that gives a parameter what `read` returns, or resolves to. */
export function createParameterDecorator<Context = object>(
  read: (data: ResolverData<Context>) => unknown,
  { arg }: CustomParameterOptions = {},
): ParameterDecorator {
  return paramDecorator('createParameterDecorator', (site) => ({
    from: 'custom',
    read,
    ...(arg && { arg: argOf(site, arg.name, arg.typeFunc, arg.options) }),
  }))
}
