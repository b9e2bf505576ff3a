// The fields that show a column or a relation only on the rows within a scope.
import { andThen, type MaybePromise, nexusConfigOf, type Resolver, type SchemaField } from '@nexuskit/core'
import { type GraphQLSchema, isInterfaceType, isNonNullType, isObjectType } from 'graphql'
import { familyOf, membersInside } from '../access/field-scopes.js'
import { isInherited } from '../access/inherit.js'
import { isScope, mapScope, type Scope } from '../access/scope-forms.js'
import type { Embedded, Member, Model, Row } from '../model/model.js'
import type { Call } from '../run/reader.js'
import type { Engine } from './engine.js'
import type { Site } from './field.js'

/** Notes a field's scope. Call it before the field is made, whose type depends on it. */
export function declareFieldScope({ catalog, spelling }: Engine, site: Site, model: Model, member: Member): void {
  const written = site.config.scope
  if (written === undefined || written === true) return
  const { scopeContext } = spelling
  const scope = scopeContext ? mapScope(written, (given) => (context) => given(scopeContext(context))) : written
  catalog.fields.declare(model, member, site.where, written, scope)
  const family = familyOf(model)
  const isNear = (other: Model): boolean =>
    family.includes(other) ||
    other.relations.some(({ target }) => family.includes(target)) ||
    model.relations.some(({ target }) => familyOf(target).includes(other))
  for (const each of catalog.models.filter(isNear)) {
    for (const leaf of [...each.columns, ...each.relations]) leaf.isScoped ||= catalog.fields.mayHide(each, leaf)
  }
}

/** A group whose hidden parts are null. The row's own object stays as it is. */
function withoutParts(value: unknown, group: Embedded, hidden: readonly Member[]): unknown {
  if (typeof value !== 'object' || value === null) return value
  const copy: Row = Object.assign(Object.create(Object.getPrototypeOf(value)), value)
  for (const [name, member] of group.members) {
    if (hidden.includes(member)) Object.defineProperty(copy, name, { value: null, enumerable: true })
    else if (member.is === 'embedded') copy[name] = withoutParts(copy[name], member, hidden)
  }
  return copy
}

/** `next` runs only for a row on which the member shows. */
export function whereShown({ reader }: Engine, model: Model, member: Member, next: Resolver): Resolver {
  return (source, args, context, info) => {
    const shows = reader.shows({ source, context, info }, model, member)
    if (typeof shows === 'boolean') return shows ? next(source, args, context, info) : null
    return andThen(shows, (isShown) => (isShown ? next(source, args, context, info) : null))
  }
}

/** The resolver of a group that has parts with scopes of their own. What a `resolve` makes of it could hold any part. */
function withParts(engine: Engine, model: Model, group: Embedded, isDirect: boolean, next: Resolver): Resolver {
  const { fields } = engine.catalog
  const own = fields.conditionsOf(model, group)
  const parts = membersInside(group).filter((part) => fields.conditionsOf(model, part) !== own)
  if (parts.length === 0) return next
  function hiddenOn(call: Omit<Call, 'args'>): MaybePromise<Member[]> {
    const answers = parts.map((part) => engine.reader.shows(call, model, part))
    const known = answers.every((answer) => typeof answer === 'boolean') ? answers : Promise.all(answers)
    return andThen(known, (shown) => parts.filter((_, at) => !shown[at]))
  }
  return (source, args, context, info) =>
    andThen(hiddenOn({ source, context, info }), (hidden) => {
      if (hidden.length === 0) return next(source, args, context, info)
      return isDirect ? andThen(next(source, args, context, info), (value) => withoutParts(value, group, hidden)) : null
    })
}

/** Wraps each field that shows a member with a scope, on any of the model's types. */
export function wrapScoped(
  engine: Engine,
  { parentType, definition }: SchemaField,
  next: Resolver,
): Resolver | undefined {
  const { catalog } = engine
  if (catalog.fields.isEmpty || !catalog.fields.scopedFields(parentType.name).has(definition.name)) return undefined
  const type = catalog.named(parentType.name)
  const member = type && catalog.fields.memberOf(type, definition.name)
  if (!member) return undefined
  const isDirect = type.fields.get(definition.name)?.isDirect ?? false
  const resolve = member.is === 'embedded' ? withParts(engine, type.model, member, isDirect, next) : next
  return whereShown(engine, type.model, member, resolve)
}

function inheritProblem({ catalog }: Engine, model: Model, scope: Scope): string | undefined {
  if (!isInherited(scope)) return undefined
  const name = scope.$inherit
  const relation = model.members.get(name)
  if (relation?.is !== 'relation') return `its scope is inherit('${name}'), but ${model.name} has no such relation.`
  const { target } = relation
  if ([target, ...target.bases].some((each) => catalog.typeOf(each)?.scope !== undefined)) return undefined
  return `its scope is inherit('${name}'), but ${catalog.nameOf(target)} has no scope to inherit. Give it one.`
}

/** Nexus drops the options that it does not know, so the scope of a field that the user wrote would hide nothing. */
function reportIgnored({ builder, catalog }: Engine, schema: GraphQLSchema): void {
  if (catalog.isOthersOption('scope')) return
  for (const type of Object.values(schema.getTypeMap())) {
    for (const field of isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : []) {
      if (!isScope(nexusConfigOf(field).scope)) continue
      const fix =
        'Give it to a column or a relation: a field of t.model or t.entity, or a property of a @FromEntity class.'
      builder.report(`${type.name}.${field.name}`, `\`scope\` has no effect on a field that you wrote yourself. ${fix}`)
    }
  }
}

export function reportFieldScopes(engine: Engine, schema: GraphQLSchema): void {
  const { builder, catalog } = engine
  const { fields } = catalog
  reportIgnored(engine, schema)
  if (fields.isEmpty) return
  for (const { model, where, scope } of fields.all) {
    const problem = inheritProblem(engine, model, scope as Scope)
    if (problem) builder.report(where, problem)
  }
  for (const type of catalog.allTypes) {
    const { model, name } = type
    for (const column of model.key) {
      for (const { scope } of fields.conditionsOf(model, column)) {
        const problem = `its scope would have to hide ${model.name}.${column.path}, which is part of the primary key`
        const fix = `Give ${catalog.nameOf(model)} a \`scope\` in its place, or a primary key of its own.`
        builder.report(scope.where, `${problem} and so is in each cursor and id. ${fix}`)
      }
    }
    for (const { scope } of model.version ? fields.conditionsOf(model, model.version) : []) {
      builder.report(scope.where, `it is ${name}'s \`version\`, which each update must name. Remove its \`scope\`.`)
    }
    const built = schema.getType(name)
    for (const field of isObjectType(built) ? Object.values(built.getFields()) : []) {
      const member = fields.memberOf(type, field.name)
      if (!member || !isNonNullType(field.type) || !fields.mayHide(model, member)) continue
      const [cause] = member.is === 'relation' ? fields.conditionsBeyond(member) : []
      const where = (fields.conditionsOf(model, member)[0] ?? cause)?.scope.where
      builder.report(`${name}.${field.name}`, `the scope of ${where} makes it null on some rows. Make it nullable.`)
    }
  }
}
