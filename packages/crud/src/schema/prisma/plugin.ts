import {
  type Context,
  definePlugin,
  type OptionCheck,
  type Plugin,
  type RequestScope,
  type Resolver,
} from '@nexuskit/core'
import { type core, nullable } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import type { Relation } from '../../model/model.js'
import type { Source } from '../../source.js'
import { addCheckFacts } from '../check-facts.js'
import { listOf } from '../column-types.js'
import { finishCustom } from '../custom/rules.js'
import { sortsFinder } from '../custom/sorts.js'
import { createEngine } from '../engine.js'
import { USES_SOURCE } from '../field.js'
import { engineHooks } from '../hooks.js'
import { Lookups } from '../lookups.js'
import { offerOutside } from '../outside-operation.js'
import { CrudFields } from './crud-fields.js'
import { describeTypes } from './declarations.js'
import type { PrismaEngine, PrismaFacts, PrismaOptions, PrismaSpelling } from './engine.js'
import { decoderOf } from './exposed.js'
import { COMPUTED_INPUTS } from './field.js'
import { uniqueInput, whereInput } from './filter-types.js'
import { lazyInput, useInput } from './input-types.js'
import { addMethods } from './methods.js'
import { noteWrittenField, shapeResolver } from './model-fields.js'
import { createModels } from './models.js'
import { checkName, inputNamed } from './names.js'
import { parseOrder, parseSorts } from './order.js'
import { orderInput } from './order-types.js'
import { reportProblems } from './problems.js'
import { isFieldRef } from './sent.js'
import { declareModels } from './typegen.js'
import { parseScope, parseWhere } from './where.js'
import { usualInput } from './write-types.js'

export interface PrismaPluginDefinition {
  /** The package that exports the types of `t.model` and `t.crud`. */
  readonly module: string
  readonly options: PrismaOptions
  /** A type's options are noted on its model, so a function gives each schema models of its own. */
  readonly source: Source | (() => Source)
  readonly facts: PrismaFacts
  /** A scalar or an enum to use where the schema has none of that name. */
  missingType(name: string): core.NexusScalarTypeDef<string> | core.NexusEnumTypeDef<string> | undefined
  /** Hears of each context that `modelsFor` makes. */
  onOutside?(context: Context): unknown
  /** What `ctx.models` has besides its reads and writes. `related` gives the resolver of a model's relation. */
  extendModels(context: Context, related: (model: string, path: string) => Resolver): object
}

const oneOf = (...values: string[]): OptionCheck => ({
  expected: values.map((value) => `'${value}'`).join(' or '),
  test: (value) => values.includes(value as string),
})

export const PRISMA_OPTIONS: Readonly<Record<string, OptionCheck>> = {
  compat: oneOf('nexus-plugin-prisma'),
  paginationStrategy: oneOf('relay', 'prisma'),
  atomicOperations: 'boolean',
  inputStyle: oneOf('prisma2', 'prisma7'),
  computedInputs: COMPUTED_INPUTS,
}

/** Prisma's filters take about two levels for each one of the flat spelling. */
const MAX_FILTER_DEPTH = 16

function offerTypes(engine: PrismaEngine, type: ModelType): void {
  const purposes = type.writable ? (['Create', 'Update', 'UpdateMany'] as const) : []
  const inputs = [whereInput, uniqueInput, orderInput].map((input) => input(engine, type))
  for (const input of [...inputs, ...purposes.map((purpose) => usualInput(engine, type, purpose))]) {
    engine.types.offer(...lazyInput(input))
  }
}

function spell(engine: PrismaEngine, { options, facts }: PrismaPluginDefinition): PrismaSpelling {
  const decode = decoderOf(engine)
  return {
    options,
    facts,
    typeNames: new Set(),
    chosenTypes: new Map(),
    omissions: new Map(),
    uniqueUses: new Map(),
    parseScope: (scope, model, path) => parseScope(model, scope, path),
    scopeContext: (context) => facts.hookContext(context),
    describe: (value) => (isFieldRef(value) ? [value.modelName, value.name] : undefined),
    parseFilter: (where, model, path) => parseWhere(decode, model, where, path),
    parseOrder: (orderBy, model, call) => parseOrder(orderBy, model, sortsFinder(engine, call, parseSorts)),
    filterArgs: (type) => ({
      where: nullable(useInput(engine, whereInput(engine, type))),
      orderBy: listOf(useInput(engine, orderInput(engine, type))),
    }),
    offerTypes: (type) => offerTypes(engine, type),
  }
}

function shapeResolvers(engine: PrismaEngine): (model: string, path: string) => Resolver {
  const resolvers = new Map<Relation, Resolver>()
  return (model, path) => {
    const relation = engine.catalog.modelOf(model)?.members.get(path)
    if (relation?.is !== 'relation') throw new TypeError(`The plugin's datamodel has no relation ${model}.${path}.`)
    if (!resolvers.has(relation)) resolvers.set(relation, shapeResolver(engine, relation))
    return resolvers.get(relation) as Resolver
  }
}

/** A plugin that adds `t.model`, `t.crud` and `ctx.models`, and serves the types of `prismaType`. */
export function prismaSpellingPlugin<Models extends object>(
  definition: PrismaPluginDefinition,
): Plugin<{ models: Models }> {
  const { module, facts } = definition
  const options = { ...definition.options, maxFilterDepth: definition.options.maxFilterDepth ?? MAX_FILTER_DEPTH }
  return definePlugin({
    name: 'prisma',
    phase: 'authorize',
    contextKeys: ['models'],
    setup(builder) {
      if ((builder.getConfigOption('plugins') ?? []).filter(({ config }) => config.name === 'prisma').length > 1) {
        const fix = 'Keep one. To serve two, put their models in one Prisma schema, or make a subgraph of each.'
        builder.fail(
          'prismaPlugin',
          `it is in \`plugins\` twice, but a GraphQL schema takes only one Prisma schema. ${fix}`,
        )
      }
      const source = typeof definition.source === 'function' ? definition.source() : definition.source
      const engine = createEngine<PrismaSpelling>(builder, source, options, (each) => spell(each, definition))
      const hooks = engineHooks(engine)
      const crud = new CrudFields(engine)
      const findFieldTypes = addMethods(engine, crud, module)
      const related = shapeResolvers(engine)
      // `computedInputs` are for the args of a field, and the server's own writes have none.
      const parser = { engine, decode: decoderOf(engine), computed: () => undefined, isServers: true }
      function modelsOf(context: Context, scope?: RequestScope): Models {
        const lookups = new Lookups(engine, context, scope)
        return createModels(definition.extendModels(context, related), lookups, { ...parser, context }) as Models
      }
      return {
        ...hooks,
        onBeforeBuild() {
          findFieldTypes()
          hooks.onBeforeBuild()
        },
        onAddOutputField(field) {
          if (
            engine.generatedFields.has(`${field.parentType}.${field.name}`) ||
            engine.catalog.named(field.parentType)
          ) {
            checkName(
              builder,
              `${field.parentType}.${field.name}`,
              field.name,
              'Give the field an `alias`, or rename it',
            )
          }
          hooks.onAddOutputField(field)
          noteWrittenField(engine, field)
          return (
            facts.relationOf(field.resolve) && { ...field, extensions: { ...field.extensions, [USES_SOURCE]: true } }
          )
        },
        onAddInputField(field) {
          checkName(builder, `${field.parentType}.${field.name}`, field.name)
          hooks.onAddInputField(field)
        },
        onMissingType(name, lens) {
          checkName(builder, name, name)
          return definition.missingType(name) ?? hooks.onMissingType(name, lens) ?? inputNamed(engine, name, lens)
        },
        onSchema(schema) {
          hooks.onSchema(schema)
          finishCustom(engine, schema)
          reportProblems(engine, schema)
          crud.check()
          declareModels(crud)
          offerOutside(builder.runtime, 'models', (context) => {
            definition.onOutside?.(context)
            return modelsOf(context)
          })
          describeTypes(engine, schema)
          const { compat, inputStyle = 'prisma2', paginationStrategy = 'relay', atomicOperations = true } = options
          const settings = { ...(compat && { compat }), inputStyle, paginationStrategy, atomicOperations }
          addCheckFacts(engine, schema, {
            name: 'prisma',
            settings,
            computed: Object.keys(options.computedInputs ?? {}),
          })
        },
        extendContext: (scope) => ({ models: modelsOf(scope.context, scope) }),
      }
    },
  })
}
