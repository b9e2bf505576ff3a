// The mistakes that only this spelling can have.
import { hasOwnResolver } from '@nexuskit/core'
import { type GraphQLField, type GraphQLSchema, isObjectType } from 'graphql'
import type { ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Leaf } from '../../model/model.js'
import type { PrismaEngine } from './engine.js'
import { isSkipped } from './model-fields.js'
import { ACTIONS, actionsOf, leavesNamed } from './writable.js'

function* typeProblems(engine: PrismaEngine, type: ModelType): Generator<[string, string]> {
  const { model, writable = [], inputs = {} } = type
  for (const leaf of writable === 'all' ? [] : leavesNamed(model, writable)) {
    if (isSkipped(leaf)) {
      yield [
        leaf.path,
        'it is marked `@skip`, so no input may have it. Remove it from `writable`, and set it in `resolve`.',
      ]
    } else if (
      leaf.is === 'relation' &&
      engine.catalog.typeOf(leaf.target) &&
      actionsOf(engine, type, leaf, 'Update').length === 0
    ) {
      const fix = `Give ${leaf.target.name} a \`writable\`, expose its id, or remove this from \`writable\`.`
      yield [
        leaf.path,
        `it is writable, but a client can neither create a ${leaf.target.name} there nor connect one. ${fix}`,
      ]
    }
  }
  for (const [path, options] of Object.entries(inputs)) {
    const { actions } = options as { actions?: unknown }
    if (actions === undefined) continue
    if (model.members.get(path)?.is !== 'relation') yield [path, '`actions` is for a relation. Remove it.']
    else if (actions !== 'all' && !(Array.isArray(actions) && actions.every((action) => ACTIONS.includes(action)))) {
      yield [path, `\`actions\` must be 'all', or a list of ${ACTIONS.join(', ')}.`]
    }
  }
}

/** A field with no resolver gives the row's property of its name. */
function showsSkipped(type: ModelType, field: GraphQLField<unknown, unknown>): boolean {
  const shown =
    type.fields.get(field.name)?.member ?? (hasOwnResolver(field) ? undefined : type.model.members.get(field.name))
  return shown !== undefined && isSkipped(shown as Leaf)
}

function reportOutputs({ builder, catalog, spelling }: PrismaEngine, schema: GraphQLSchema): void {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  for (const name of spelling.typeNames) {
    const [type, built] = [catalog.named(name) as ModelType, schema.getType(name)]
    if (!isObjectType(built)) continue
    if (roots.includes(built)) {
      builder.report(
        name,
        `a root type cannot show a model. Rename it: modelType('${type.model.name}', { name: '${name}Model' }).`,
      )
    }
    for (const field of Object.values(built.getFields()).filter((each) => showsSkipped(type, each))) {
      builder.report(
        `${name}.${field.name}`,
        'it shows a field that is marked `@skip`. Remove it, or give it a `resolve`.',
      )
    }
  }
}

export function reportProblems(engine: PrismaEngine, schema: GraphQLSchema): void {
  const { builder, catalog, spelling } = engine
  reportOutputs(engine, schema)
  for (const type of catalog.types) {
    for (const [path, problem] of typeProblems(engine, type)) builder.report(`${type.name}.${path}`, problem)
  }
  const fields = new Set(catalog.models.flatMap(({ members }) => [...members.keys()]))
  for (const name of Object.keys(spelling.options.computedInputs ?? {}).filter((each) => !fields.has(each))) {
    builder.report('prismaPlugin', `\`computedInputs\` names ${name}, which no model has. ${didYouMean(name, fields)}`)
  }
}
