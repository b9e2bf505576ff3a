import { type Builder, type Context, definePlugin, type Plugin, type RequestScope } from '@nexuskit/core'
import { straightened } from '../../access/circles.js'
import { totalOrder } from '../../query/order.js'
import type { Source } from '../../source.js'
import { addCheckFacts } from '../check-facts.js'
import { finishCustom } from '../custom/rules.js'
import { sortsFinder } from '../custom/sorts.js'
import { createEngine } from '../engine.js'
import { engineHooks } from '../hooks.js'
import { Lookups } from '../lookups.js'
import type { CrudOptions } from '../options.js'
import { offerOutside } from '../outside-operation.js'
import type { FlatEngine, FlatSpelling } from './engine.js'
import { createEntities } from './entities.js'
import { type Operators, parseFilter } from './filter.js'
import { filterArgs, offerFilterTypes } from './filter-types.js'
import { addMethods } from './methods.js'
import { Names } from './names.js'
import { parseSorts } from './order.js'
import { declareEntities, type Typing } from './typegen.js'

export interface FlatPluginDefinition {
  readonly name: string
  readonly options: CrudOptions
  /** Makes the source of one schema. */
  source(builder: Builder): Source
  /** The name of what a user gave for an entity. */
  entityName(entity: unknown): string
  readonly typing: Typing
  readonly operators?: Operators
}

function spell(engine: FlatEngine, operators: Operators | undefined): FlatSpelling {
  const names = new Names(engine)
  return {
    names,
    parseScope: (scope, model, path) => parseFilter(scope, names.scope(model), path, operators),
    parseFilter: (where, model, path) => straightened(parseFilter(where, names.filter(model), path, operators), model),
    describe: operators?.describe,
    parseOrder(orderBy, model, call) {
      const findSorts = sortsFinder(engine, call, (given) => parseSorts(given, names.sort(model), model))
      return totalOrder(model, parseSorts(orderBy, names.sort(model), model, findSorts))
    },
    filterArgs: (type) => filterArgs(engine, type),
    offerTypes: (type) => offerFilterTypes(engine, type),
  }
}

/** A plugin that adds `t.entity`, `t.crud` and `ctx.entities`, and serves the types of `flatType`. */
export function flatPlugin<Entities extends object>(definition: FlatPluginDefinition): Plugin<{ entities: Entities }> {
  const { name, options, source, entityName, typing } = definition
  return definePlugin({
    name,
    phase: 'authorize',
    contextKeys: ['entities'],
    setup(builder) {
      const engine = createEngine(builder, source(builder), options, (each: FlatEngine) =>
        spell(each, definition.operators),
      )
      const hooks = engineHooks(engine)
      const findFieldTypes = addMethods(engine, typing.module)
      const entitiesOf = (context: Context, scope?: RequestScope): Entities =>
        createEntities(new Lookups(engine, context, scope), entityName) as Entities
      return {
        ...hooks,
        onBeforeBuild() {
          findFieldTypes()
          hooks.onBeforeBuild()
        },
        onSchema(schema) {
          hooks.onSchema(schema)
          finishCustom(engine, schema)
          addCheckFacts(engine, schema, { name })
          declareEntities(engine, typing)
          offerOutside(builder.runtime, 'entities', entitiesOf)
        },
        extendContext: (scope) => ({ entities: entitiesOf(scope.context, scope) }),
      }
    },
  })
}
