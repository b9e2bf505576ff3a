import { type GraphQLSchema, isObjectType, isSchema } from 'graphql'
import { TRIAL } from '../facts/access.js'
import type { Starter } from '../operation/start.js'
import { andThen } from '../util/promise.js'
import { type Build, buildError } from './build.js'
import { checkAddedField } from './checks.js'
import type { Resolver, Runtime, SchemaField } from './contract.js'
import { copySchema, restoreExtensions } from './copy-schema.js'
import { afterStart, type Entrance, entranceOf, guardField, resolverOf, setResolver } from './entrance.js'
import { markNamespaces } from './namespaces.js'
import type { Phases, Wrap } from './phases.js'
import { attachRuntime, isGateway, runtimeOf } from './runtime.js'
import { forEachField, schemaField } from './schema-fields.js'

/** What a build leaves for the schemas that are derived from its own. */
interface OriginalBuild {
  readonly original: GraphQLSchema
  readonly build: Build
  readonly phases: Phases
  readonly starter: Starter
  onSealed(schema: GraphQLSchema): void
}

// The copy of this package that finished the build does the sealing, whichever copy is asked.
const SEAL = Symbol.for('nexuskit.seal')

type Sealable = Runtime & { readonly [SEAL]?: (derived: GraphQLSchema) => GraphQLSchema }

/**
 * Guards a schema that another tool derived from one of ours, such as `applyMiddleware`, `extendSchema`, `mapSchema`
 * or `buildSubgraphSchema`. In the copy that it returns, the operation starts before anything else runs, and the
 * fields that the tool added are wrapped like any other. Call it last.
 *
 * `original` is what `makeSchema` returned. It is needed where the tool keeps no `extensions`.
 */
export function sealSchema(schema: GraphQLSchema, original?: GraphQLSchema): GraphQLSchema {
  if (!isSchema(schema) || (original !== undefined && !isSchema(original))) {
    throw new TypeError('sealSchema takes a GraphQLSchema, and optionally the one that it was derived from.')
  }
  if (delegates(schema)) {
    throw new Error(
      'sealSchema got a gateway, as stitchSchemas and wrapSchema make. Each schema behind it guards itself: seal ' +
        'those, and bound the whole operation at the gateway, as the README of @nexuskit/complexity shows.',
    )
  }
  const runtime: Sealable | undefined = runtimeOf(original ?? schema)
  if (!runtime) {
    throw new Error(
      original
        ? "sealSchema's second argument must be what makeSchema returned, with a Nexuskit plugin in `plugins`."
        : 'sealSchema found no Nexuskit plugin in this schema. If a tool rebuilt it, pass what makeSchema returned ' +
            'too: sealSchema(derived, original).',
    )
  }
  if (!runtime[SEAL]) {
    throw new Error("The schema's plugins all use an older @nexuskit/core, which cannot seal. Update one of them.")
  }
  return runtime[SEAL](schema)
}

/** graphql-tools gives this resolver to each field that it answers from another schema's result. */
function delegates(schema: GraphQLSchema): boolean {
  const isMerged = ({ resolve }: SchemaField['definition']): boolean => resolve?.name === 'defaultMergedResolver'
  return (
    isGateway(schema) ||
    Object.values(schema.getTypeMap()).some(
      (type) => isObjectType(type) && Object.values(type.getFields()).some(isMerged),
    )
  )
}

export function allowSealing(runtime: Runtime, built: OriginalBuild): void {
  Object.defineProperty(runtime, SEAL, { value: (derived: GraphQLSchema) => seal(derived, runtime, built) })
}

function seal(derived: GraphQLSchema, runtime: Runtime, built: OriginalBuild): GraphQLSchema {
  const { original, build, phases, starter } = built
  const schema = copySchema(derived)
  restoreExtensions(schema, original)
  markNamespaces(schema, build.replacedResolvers)
  attachRuntime(schema, runtime)

  build.problems.clear()
  forEachField(schema, (field) => {
    const entrance = entranceOf(field.definition, field.stage)
    if (entrance) keepGuards(field, entrance, phases.guards)
    if (!entrance && !isIn(original, field)) {
      checkAddedField(build, field)
      guardField(field, phases, starter)
    } else if (field.root && resolverOf(field) !== entrance?.resolver) {
      setResolver(field, afterStart(starter, field, resolverOf(field)))
    }
  })
  if (build.problems.size > 0) throw buildError(build)
  built.onSealed(schema)
  return schema
}

function isIn(schema: GraphQLSchema, { parentType, definition }: SchemaField): boolean {
  const type = schema.getType(parentType.name)
  return isObjectType(type) && definition.name in type.getFields()
}

/**
 * A tool's function may call ours, or stand in its place, as a cache or a mock does. Only a call tells which. So a
 * result that did not come through ours goes through the guards before it is sent.
 */
function keepGuards(field: SchemaField, entrance: Entrance, guards: Wrap): void {
  const theirs: Resolver | undefined = field.definition[field.stage]
  if (!theirs) setResolver(field, entrance.resolver)
  if (!theirs || theirs === entrance.resolver) return

  const results = new WeakMap<object, unknown>()
  const handOver: Resolver = (_root, _args, _ctx, info) => results.get(info.path)
  const guard = guards(schemaField(entrance.schema, entrance.parentType, entrance.definition, entrance.stage), handOver)
  if (guard === handOver) return
  entrance.reached ??= new WeakSet()
  const { reached } = entrance

  setResolver(field, (root, args, ctx, info) =>
    andThen(theirs(root, args, ctx, info), (result) => {
      // A trial is not sent to anyone, and its caller asks the guards itself.
      if (TRIAL in info) return result
      if (reached.has(info.path) || result === undefined || result === null || result instanceof Error) return result
      // An outer seal of the same field has nothing more to ask.
      reached.add(info.path)
      results.set(info.path, result)
      return guard(root, args, ctx, info)
    }),
  )
}
