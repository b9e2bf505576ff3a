import { defaultFieldResolver, type GraphQLObjectType, type GraphQLSchema, isObjectType } from 'graphql'
import { type Build, buildError, type Installed } from './build.js'
import { checkPlugins, checkWrittenOptions, GUARDS } from './checks.js'
import { PHASES, type Resolver, type SchemaField } from './contract.js'
import { isNamespaced, markNamespaces } from './namespaces.js'
import { hasMissingTypes, restoreSubscribers } from './nexus-internals.js'
import { beginEvents } from './operation.js'
import { declarationsOf, settleOptions } from './options.js'
import { createRuntime } from './runtime.js'
import { declareOptions } from './typegen.js'
import { copyValue, sameValue } from './values.js'

/** The one pass over the built schema: it checks the config, and wraps every field for all plugins at once. */
export function finish(schema: GraphQLSchema, build: Build): void {
  const plugins = PHASES.flatMap((phase) => build.installed.filter(({ definition }) => definition.phase === phase))
  const optionNames = [...GUARDS, ...plugins.flatMap(({ definition }) => Object.keys(definition.options ?? {}))]
  checkPlugins(schema, build)
  checkWrittenOptions(schema, build, settleOptions(schema, optionNames))
  declareOptions(schema, build)
  // Nexus is about to fail the build with the cause, and what we found may be only its effect.
  if (hasMissingTypes(schema)) return

  restoreSubscribers(schema)
  markNamespaces(schema)
  const { runtime, startOperation } = createRuntime(schema, plugins)
  build.runtime = runtime
  for (const { hooks } of plugins) hooks.onSchema?.(schema)

  for (const field of schemaFields(schema)) {
    const original: Resolver = field.definition[field.stage] ?? defaultFieldResolver
    const wrapped = wrapPhases(plugins, field, original)
    const resolver = field.root ? startOperation(field, wrapped) : wrapped
    if (resolver === original) continue
    const outermost = field.root === 'subscription' ? beginEvents(resolver) : resolver
    field.definition[field.stage] = outermost as typeof defaultFieldResolver
  }
  if (build.problems.size > 0) throw buildError(build)
}

function rootOf(schema: GraphQLSchema, type: GraphQLObjectType): SchemaField['root'] {
  if (type === schema.getSubscriptionType()) return 'subscription'
  if (type === schema.getMutationType()) return 'mutation'
  return type === schema.getQueryType() ? 'query' : undefined
}

function* schemaFields(schema: GraphQLSchema): Generator<SchemaField> {
  for (const parentType of Object.values(schema.getTypeMap())) {
    // Every schema in the process shares the introspection types.
    if (!isObjectType(parentType) || parentType.name.startsWith('__')) continue
    const root = rootOf(schema, parentType)
    for (const definition of Object.values(parentType.getFields())) {
      const field: SchemaField = {
        schema,
        parentType,
        definition,
        coordinate: `${parentType.name}.${definition.name}`,
        root: root ?? (isNamespaced(parentType, definition) ? 'mutation' : undefined),
        stage: 'resolve',
        option: (name) => field.declarations(name)[0]?.value,
        declarations: (name, argName) => declarationsOf(parentType, definition.name, name, argName),
      }
      yield field
      if (root === 'subscription') yield { ...field, stage: 'subscribe' }
    }
  }
}

function wrapPhases(plugins: readonly Installed[], field: SchemaField, resolver: Resolver): Resolver {
  const wrap = (group: readonly Installed[], hook: 'wrapField' | 'wrapChangedArgs', inner: Resolver): Resolver =>
    group.reduceRight((next, { definition, hooks }) => {
      const wrapped: unknown = hooks[hook]?.(field, next) ?? next
      if (typeof wrapped === 'function') return wrapped as Resolver
      throw new TypeError(
        `Plugin "${definition.name}": ${hook} must return a function or nothing (${field.coordinate}).`,
      )
    }, inner)
  const inPhase = (phase: string): Installed[] => plugins.filter(({ definition }) => definition.phase === phase)
  const validators = inPhase('validate')
  const middleware = inPhase('middleware')
  const guards = plugins.filter((plugin) => !validators.includes(plugin) && !middleware.includes(plugin))

  const inner = wrap(middleware, 'wrapField', resolver)
  const onChange =
    validators.length > 0 && field.definition.args.length > 0 ? wrap(plugins, 'wrapChangedArgs', inner) : inner
  const validate = (next: Resolver): Resolver => wrap(validators, 'wrapField', next)
  return wrap(guards, 'wrapField', onChange === inner ? validate(inner) : watchArgs(validate, inner, onChange))
}

/** Runs validation, and then `changed` if the args that it passes on differ from those that it got. */
function watchArgs(validate: (next: Resolver) => Resolver, unchanged: Resolver, changed: Resolver): Resolver {
  // A copy is kept, since a validator may also change the args in place.
  const received = new WeakMap<object, unknown>()
  const compare: Resolver = (root, args, ctx, info) =>
    (sameValue(received.get(info), args) ? unchanged : changed)(root, args, ctx, info)
  const validated = validate(compare)
  if (validated === compare) return unchanged
  return (root, args, ctx, info) => {
    received.set(info, copyValue(args))
    return validated(root, args, ctx, info)
  }
}
