// Which object types show which models.
import type { GraphQLSchema } from 'graphql'
import type { Declaration, ModelType } from '../../access/model-type.js'
import { mapScopes, type ScopeFunction } from '../../access/scope-forms.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Model } from '../../model/model.js'
import { isCompat, type PrismaEngine } from './engine.js'
import { chosenTypeName, type PrismaSite } from './field.js'

export function modelNamed({ catalog, builder }: PrismaEngine, name: unknown, where: string): Model {
  const model = catalog.modelOf(name)
  if (model?.key.length === 0)
    builder.fail(
      where,
      `${model.name} has no \`@id\` or required \`@unique\`. Give it one, with no \`@ignore\` on any of its fields.`,
    )
  if (model) return model
  const fix = didYouMean(
    String(name),
    catalog.models.map((each) => each.name),
    'Run `prisma generate`.',
  )
  return builder.fail(where, `the Prisma schema has no model ${String(name)}. ${fix}`)
}

/** A type of `modelType`. Its functions get the client of the transaction that they may run in. */
export function declareMain(engine: PrismaEngine, declaration: Declaration): void {
  const { catalog, spelling } = engine
  const { name, entity, onChange, setOnCreate = {} } = declaration
  modelNamed(engine, entity, name)
  const joining = (hook: ScopeFunction): ScopeFunction =>
    typeof hook === 'function' ? (context) => hook(spelling.facts.hookContext(context)) : hook
  spelling.typeNames.add(name)
  catalog.declare({
    ...declaration,
    ...mapScopes(declaration, joining),
    onChange: onChange && ((change) => onChange({ ...change, ctx: spelling.facts.hookContext(change.ctx) })),
    setOnCreate: Object.fromEntries(Object.entries(setOnCreate).map(([path, provide]) => [path, joining(provide)])),
  })
}

/** Any other object type. It is the model's main one if it has the model's name, and no `modelType` is. */
export function declarePlain(engine: PrismaEngine, name: string, model: Model, where: string): ModelType {
  const { catalog, spelling, builder } = engine
  const isSecondary = name !== model.name || catalog.typeOf(model) !== undefined
  catalog.declare({ entity: model.name, entityName: model.name, name, isSecondary })
  spelling.typeNames.add(name)
  const type = catalog.named(name) as ModelType
  if (type.model === model) return type
  return builder.fail(where, `${name} shows the model ${type.model.name}, and cannot show ${model.name} too.`)
}

/** An object type that is named for a model shows it, as in nexus-plugin-prisma, unless it says that it shows another. */
export function declareNamesakes(engine: PrismaEngine, isObjectType: (name: string) => boolean): void {
  for (const model of engine.catalog.models) {
    const { name, key } = model
    if (/^(Query|Mutation|Subscription)$/.test(name)) continue
    if (key.length > 0 && isObjectType(name) && !engine.catalog.named(name)) declarePlain(engine, name, model, name)
  }
}

/** nexus-plugin-prisma named inputs for the model. Only one of a model's types can have those names. */
export function nameInputs(engine: PrismaEngine): void {
  const { catalog } = engine
  for (const type of isCompat(engine) ? catalog.allTypes : []) {
    const { model } = type
    const main = catalog.typeOf(model)
    const isFirst = main ? main === type : catalog.allTypes.every((other) => other === type || other.model !== model)
    if (isFirst && !catalog.named(model.name)) type.inputName = model.name
  }
}

/** The type that a field gives a model's rows: the one that it chose, or else the main one. */
export function rowTypeOf(engine: PrismaEngine, site: PrismaSite, model: Model): ModelType {
  const chosen = chosenTypeName(site)
  if (chosen) return declarePlain(engine, chosen, model, site.where)
  const fix = `Add modelType('${model.name}') to \`types\`, or give the field a \`type\`.`
  return engine.catalog.typeOf(model) ?? engine.builder.fail(site.where, `the model ${model.name} has no type. ${fix}`)
}

/** A type is defined before its datamodel is known, so it gets its model's comment last. */
export function describeTypes({ catalog, spelling }: PrismaEngine, schema: GraphQLSchema): void {
  for (const { name, model } of catalog.types) {
    const type = schema.getType(name)
    if (type) type.description ??= spelling.facts.documentationOf(model)
  }
}
