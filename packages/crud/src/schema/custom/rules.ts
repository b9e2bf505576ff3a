// A type's own filter or sort gives away what it reads, so the caller must pass the rule of each field that shows that.
import { type AccessTarget, ForbiddenError, leavesOut } from '@nexuskit/core'
import { type GraphQLSchema, getNamedType, isObjectType } from 'graphql'
import type { Catalog } from '../../access/catalog.js'
import { demandAccess } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import { columnsSetBy } from '../../model/links.js'
import type { Leaf, Model } from '../../model/model.js'
import type { Caller } from '../../query/custom.js'
import type { Engine } from '../engine.js'
import { reportPathFilters } from './config.js'

/** A column or a relation that is read. */
export interface Read {
  readonly model: Model
  readonly member: Leaf
}

/** An operation may run on a part of the schema, which lacks fields that have rules. */
const wholeSchemas = new WeakMap<Catalog, GraphQLSchema>()

export function finishCustom(engine: Engine, schema: GraphQLSchema): void {
  wholeSchemas.set(engine.catalog, schema)
  for (const type of engine.catalog.types) reportPathFilters(engine, type)
}

/** The fields along these names, as far as the schema has them. */
function fieldsAlong(schema: GraphQLSchema, typeName: string, [name, ...rest]: readonly string[]): AccessTarget[] {
  const type = schema.getType(typeName)
  const field = name !== undefined && isObjectType(type) ? type.getFields()[name] : undefined
  return field ? [{ type: typeName, field: name }, ...fieldsAlong(schema, getNamedType(field.type).name, rest)] : []
}

/** Those that show a member, or a group that it is in. One that the user wrote shows the member of its name. */
function fieldsShowing(schema: GraphQLSchema, { name, fields, groups }: ModelType, { path }: Leaf): AccessTarget[] {
  // The class of a group may give a member's field another name.
  const steps = path.split('.').map((step, at, all) => groups?.[all.slice(0, at).join('.')]?.[step]?.field ?? step)
  const generated = [...fields]
    .filter(([, { member }]) => `${path}.`.startsWith(`${member.path}.`))
    .map(([field, { member }]) => [field, ...steps.slice(member.path.split('.').length)])
  const all = fields.has(steps[0] as string) ? generated : [...generated, steps]
  return all.flatMap((names) => fieldsAlong(schema, name, names))
}

function targetsOf(catalog: Catalog, { model, member }: Read): AccessTarget[] {
  const schema = wholeSchemas.get(catalog) as GraphQLSchema
  const showing = (leaf: Leaf): AccessTarget[] => {
    const types = model.members.has(leaf.path.split('.')[0] as string)
      ? [catalog.typeOf(model) ?? []].flat()
      : catalog.familyOf(model)
    return types.flatMap((type) => fieldsShowing(schema, type, leaf))
  }
  const own = showing(member)
  if (member.is === 'relation') {
    const target = catalog.typeOf(member.target)
    return target ? [...own, { type: target.name }] : own
  }
  // A foreign key with no field of its own tells what its relation does.
  const links = model.relations.filter((each) => each.holder === 'source' && columnsSetBy(each).includes(member))
  return own.length > 0 || member.isKey ? own : links.flatMap(showing)
}

/** `path` is where the filter or the sort was sent. */
export async function demandReads(
  { catalog, builder }: Engine,
  reads: readonly Read[],
  { context, operation }: Caller,
  path: string,
): Promise<void> {
  if (!operation) return
  const targets = reads.flatMap((read) => targetsOf(catalog, read))
  for (const target of new Map(targets.map((each) => [`${each.type}.${each.field}`, each])).values()) {
    if (leavesOut(operation.schema, target)) throw new ForbiddenError(`${path} reads what this schema does not have.`)
    await demandAccess(builder.runtime, target, path, context, operation)
  }
}
