import { checkOptions, type NoInfer, withTypeFacts } from '@nexuskit/core'
import { type core, objectType } from 'nexus'
import type { ErrorClass, ErrorTypeConfig } from './options.js'

// By name, since under Jest the classes of Node's own errors are those of another realm.
const CATCH_ALLS = ['Error', 'GraphQLError', 'TypeError', 'RangeError', 'SyntaxError', 'ReferenceError', 'Object']

interface Config {
  readonly name?: string
  readonly definition?: (t: core.ObjectDefinitionBlock<string>) => void
  readonly extensions?: object
}

export function isClass(value: unknown): value is ErrorClass {
  return typeof value === 'function' && typeof value.prototype === 'object'
}

/** The class behind a type that `errorType` made, or behind its config. */
export function classOf(type: { readonly extensions?: object | null | undefined }): ErrorClass | undefined {
  return (type.extensions as { nexuskitErrorClass?: ErrorClass } | null | undefined)?.nexuskitErrorClass
}

/** The object type that stands for a class of errors. It has `message`, and what `definition` adds. */
export function errorType<Instance extends Error, Name extends string = string>(
  errorClass: ErrorClass<Instance>,
  config?: { /** Default: the name of the class. */ readonly name?: Name } & ErrorTypeConfig<
    NoInfer<Instance>,
    NoInfer<Name>
  >,
): core.NexusObjectTypeDef<Name>
export function errorType(errorClass: ErrorClass, config: object = {}): core.NexusObjectTypeDef<string> {
  if (!isClass(errorClass)) {
    throw new TypeError('errorType takes a class of errors. If it is undefined, look for a circular import.')
  }
  const owner = `errorType(${errorClass.name})`
  if (CATCH_ALLS.includes(errorClass.name)) {
    throw new TypeError(
      `${owner} would send clients the message of failures that nobody expected. Define a class of your own.`,
    )
  }
  const { name = errorClass.name, definition, ...rest } = config as Config
  checkOptions(owner, { name, definition }, { name: 'string', definition: 'function' })

  return objectType({
    ...rest,
    name,
    extensions: {
      ...withTypeFacts({ belongs: (field) => field === 'message' }),
      ...rest.extensions,
      nexuskitErrorClass: errorClass,
    },
    definition(t) {
      t.nonNull.string('message')
      definition?.(t)
    },
  })
}
