import {
  type Builder,
  checkOptions,
  definePlugin,
  type Hooks,
  type Plugin,
  withFacts,
  withTypeFacts,
} from '@nexuskit/core'
import {
  defaultTypeResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLTypeResolver,
  type GraphQLUnionType,
  isAbstractType,
} from 'graphql'
import { type core, interfaceType } from 'nexus'
import { classOf } from './error-type.js'
import { Failure, unwrapFailure } from './failure.js'
import type { ErrorClass, ErrorsPluginOptions } from './options.js'
import { findErrorTypes, type PlannedField, planUnions } from './plan.js'
import { listedIn, wrapResolve, wrapSubscribe } from './resolvers.js'
import { keepPlainTypes } from './typegen.js'
import { installUnions } from './unions.js'

/** Adds the field option `errors`, which makes the field's type a union of its result and those errors. */
export function errorsPlugin(options: ErrorsPluginOptions = {}): Plugin {
  checkOptions('errorsPlugin', options, { interfaceName: 'string' })
  return definePlugin({
    name: 'errors',
    // Early, so that its wrapper is outside those that authorize and validate, whose errors can be listed too.
    phase: 'context',
    options: {
      errors: {
        description: 'The classes of errors that the client gets as data, in a union with the result.',
        field: "import('@nexuskit/errors').FieldErrors",
      },
    },
    setup: (builder) => createHooks(builder, options.interfaceName ?? 'Error'),
  })
}

function createHooks(builder: Builder, interfaceName: string): Hooks {
  let errorTypes = new Map<ErrorClass, GraphQLObjectType>()
  let planned = new Map<string, PlannedField>()
  let isBuilt = false
  keepPlainTypes(builder, () => [...planned.values()])
  const isTaken = builder.hasType(interfaceName)

  return {
    onObjectDefinition(t, type) {
      if (!classOf(type)) return
      if (isTaken) {
        const fix = 'Rename yours, or give errorsPlugin another `interfaceName`.'
        builder.fail('errorsPlugin', `it generates the interface ${interfaceName}, but that name is taken. ${fix}`)
      }
      t.implements(interfaceName)
    },
    onMissingType: (name) => (name === interfaceName ? errorInterface(name) : undefined),
    onSchema(schema) {
      errorTypes = findErrorTypes(schema, builder)
      planned = planUnions(schema, errorTypes, builder)
      for (const { field, union } of planned.values()) {
        const facts = { errorTypes: union.errors.map(({ typeName }) => typeName), isListedError: listedIn(union) }
        field.extensions = withFacts(facts, field.extensions)
      }
    },
    wrapField(field, next) {
      // `sealSchema` wraps a field again, around a result that is the union's already.
      const union = isBuilt ? undefined : planned.get(field.coordinate)?.union
      if (field.stage === 'subscribe') return union && wrapSubscribe(field, union, next)
      const resolve = union ? wrapResolve(field, union, builder.runtime, next) : next
      return classOf(field.parentType) ? unwrapFailure(resolve) : resolve
    },
    afterWrap(schema) {
      isBuilt = true
      const unions = installUnions(schema, planned.values())
      const { abstractTypeStrategies, abstractTypeRuntimeChecks } = builder.getConfigOption('features') ?? {}
      if (abstractTypeStrategies?.isTypeOf && abstractTypeRuntimeChecks)
        supplyIsTypeOf(schema, errorTypes.values(), unions)
    },
  }
}

function errorInterface(name: string): core.NexusInterfaceTypeDef<string> {
  const resolveType: GraphQLTypeResolver<unknown, unknown> = (value, ...rest) =>
    value instanceof Failure ? value.typeName : defaultTypeResolver(value, ...rest)
  return interfaceType({
    name,
    description: 'An error that the client can act on.',
    extensions: withTypeFacts({ belongs: (field) => field === 'message' }),
    definition: (t) => t.nonNull.string('message'),
    ...{ resolveType },
  })
}

/**
 * With the `isTypeOf` strategy, Nexus wants one of every member of a union, though ours never ask. A type that another
 * union or interface would ask gets none, since it would claim every row there.
 */
function supplyIsTypeOf(
  schema: GraphQLSchema,
  errorTypes: Iterable<GraphQLObjectType>,
  unions: readonly GraphQLUnionType[],
): void {
  for (const type of errorTypes) type.isTypeOf = (value) => value instanceof Failure && value.typeName === type.name
  const asking = Object.values(schema.getTypeMap())
    .filter(isAbstractType)
    .filter(({ resolveType }) => !resolveType)
  for (const type of unions.flatMap((union) => union.getTypes())) {
    if (!asking.some((other) => schema.isSubType(other, type))) type.isTypeOf ??= () => true
  }
}
