// Which columns of a row its selected fields need. Whenever code that we do not know may see the row, that is all.
import { factsOf, type Resolver, type Sight, sightOf } from '@nexuskit/core'
import {
  defaultFieldResolver,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  getNamedType,
  isAbstractType,
  isObjectType,
  isUnionType,
} from 'graphql'
import { type Column, columnsIn, type Member, type Model, type Relation } from '../model/model.js'
import type { Policy } from './policy.js'
import type { Assumption, Selections } from './selection.js'

export type Field = GraphQLField<unknown, unknown>

/** A place where rows are given to the executor: their type, and the nodes that select from them. */
export interface Place {
  readonly type: GraphQLObjectType
  readonly nodes: readonly FieldNode[]
}

/** Undefined where the user's code may see the rows on their way. */
export type Places = readonly Place[] | undefined

export interface Needs {
  readonly columns: Set<Column>
  /** Where the rows of each relation go. */
  readonly relations: Map<Relation, Places>
}

/** The extension of a field that has figures of a relation's rows. It holds a function that gives the relation. */
export const FIGURES_OF = 'nexuskitFiguresOf'

/** The fields of a connection, an edge or a page that have nothing of a row but its cursor. */
const BESIDE_ROWS = ['pageInfo', 'totalCount', 'cursor']

export function memberOf({ extensions }: Field): Member | undefined {
  const exposure = extensions.nexuskitEntityField as { member: Member } | undefined
  return exposure?.member ?? (extensions[FIGURES_OF] as (() => Member) | undefined)?.()
}

/** A tool may wrap a schema in place, after its first operation. */
function stays<Holder>(holder: Holder, key: keyof Holder): Assumption {
  const value = holder[key]
  return () => holder[key] === value
}

function merged(one: Places, other: Places): Places {
  return one && other && [...one, ...other]
}

export class NeedFinder {
  constructor(
    readonly policy: Policy,
    readonly selections: Selections,
  ) {}

  /** Where the rows of a generated field go. `paths` lead from the field to them. */
  placesOf(field: Field | undefined, nodes: readonly FieldNode[], paths: readonly (readonly string[])[]): Places {
    if (!field || this.sightOf(field).unknown) return undefined
    return this.#below(field, nodes, paths)
  }

  /** Undefined if the rows must be whole. */
  needsOf(model: Model, places: Places): Needs | undefined {
    if (!places) return undefined
    const needs: Needs = { columns: new Set(), relations: new Map() }
    for (const place of places) {
      for (const [field, nodes] of this.#fieldsAt(place)) if (!this.#add(needs, model, field, nodes)) return undefined
    }
    return needs
  }

  #below(field: Field, nodes: readonly FieldNode[], paths: readonly (readonly string[])[]): Places {
    const type = this.#resultOf(field)
    if (!isObjectType(type) || !this.#hasNoTest(type)) return undefined
    if (paths.some((path) => path.length === 0)) return [{ type, nodes }]
    let places: Places = []
    for (const [part, inner] of this.#fieldsAt({ type, nodes })) {
      const { select, unknown } = this.sightOf(part)
      if (select.length > 0 || (unknown && unknown !== defaultFieldResolver)) return undefined
      const rest = paths.filter(([name]) => name === part.name).map((path) => path.slice(1))
      if (rest.length > 0) places = merged(places, this.#below(part, inner, rest))
      else if (!BESIDE_ROWS.includes(part.name)) return undefined
    }
    return places
  }

  /**
   * The named type of a field's result, apart from the errors that the field lists. A list then has a wrapper, which the
   * errors plugin leaves out of the nodes that it gives the field.
   */
  #resultOf(field: Field): GraphQLNamedType {
    const type = getNamedType(field.type)
    const { errorTypes } = factsOf(field)
    if (!errorTypes || !isUnionType(type)) return type
    const [result, another] = type.getTypes().filter(({ name }) => !errorTypes.includes(name))
    if (!result || another) return type
    const { data } = result.getFields()
    if (!data || !factsOf(data).resultData) return result
    return this.#hasNoTest(result) && this.sightOf(data).unknown === defaultFieldResolver
      ? getNamedType(data.type)
      : type
  }

  /** False if the field may read any column. */
  #add({ columns, relations }: Needs, model: Model, field: Field, nodes: readonly FieldNode[]): boolean {
    const { select, unknown } = this.sightOf(field)
    const own = unknown ? this.#declared(model, field, unknown) : []
    if (!own) return false
    const member = unknown === defaultFieldResolver ? undefined : memberOf(field)
    if (member?.is === 'relation') {
      if (!field.extensions[FIGURES_OF] && !this.#hasKnownParts(field, nodes)) return false
      const places = unknown || member.isMany ? undefined : this.#below(field, nodes, [[]])
      relations.set(member, relations.has(member) ? merged(relations.get(member), places) : places)
      // Such a field may read the relation anew, though it was joined.
      if (!places || field.args.length > 0) for (const column of member.near) columns.add(column)
    }
    for (const path of [...select, ...own, ...(member && member.is !== 'relation' ? [member.path] : [])]) {
      // An embedded object may have code of its own, so it is read whole.
      const read = model.members.get(path.split('.')[0] as string)
      if (!read || read.is === 'relation') return false
      for (const column of columnsIn(read)) columns.add(column)
    }
    return true
  }

  /** A field that the user added to a connection gets the row that the connection belongs to. */
  #hasKnownParts(field: Field, nodes: readonly FieldNode[]): boolean {
    const type = this.#resultOf(field)
    if (!isObjectType(type) || this.policy.named(type.name)) return true
    return [...this.#fieldsAt({ type, nodes }).keys()].every((part) => {
      const { unknown } = this.sightOf(part)
      return !unknown || unknown === defaultFieldResolver
    })
  }

  /** What a field says that its own resolver reads. */
  #declared(model: Model, field: Field, resolver: Resolver): readonly string[] | undefined {
    const isOwn = resolver === defaultFieldResolver || this.policy.writtenResolvers.has(resolver)
    const select = this.policy.selectOf(field)
    if (select && isOwn && !this.#mayHandOn(model, getNamedType(field.type))) {
      return resolver === defaultFieldResolver && model.members.has(field.name) ? [field.name, ...select] : select
    }
    return resolver === defaultFieldResolver ? [field.name] : undefined
  }

  /** Whether a resolver's result could hold the row that it got, for fields that need other columns of it. */
  #mayHandOn(model: Model, start: GraphQLNamedType): boolean {
    const types = new Set([start])
    for (const type of types) {
      const shown = this.policy.named(type.name)?.model
      if (isAbstractType(type) || shown === model || shown?.bases.includes(model)) return true
      if (shown && model.bases.includes(shown)) return true
      if (!shown && isObjectType(type))
        for (const each of Object.values(type.getFields())) types.add(getNamedType(each.type))
    }
    return false
  }

  #fieldsAt({ type, nodes }: Place): Map<Field, FieldNode[]> {
    const fields = new Map<Field, FieldNode[]>()
    for (const node of this.selections.below(nodes, type.name)) {
      const field = type.getFields()[node.name.value]
      if (!field) continue
      if (!fields.has(field)) fields.set(field, [])
      fields.get(field)?.push(node)
    }
    return fields
  }

  /** With no resolver of its own, a field gets the one that was given to the executor. */
  sightOf(field: Field): Sight {
    this.selections.assume(stays(field, 'resolve'))
    return sightOf((field.resolve as Resolver | undefined) ?? ((): void => {}), this.selections.schema)
  }

  #hasNoTest(type: GraphQLObjectType): boolean {
    const { isTypeOf } = type
    this.selections.assume(stays(type, 'isTypeOf'))
    return !isTypeOf || !sightOf(isTypeOf as unknown as Resolver, this.selections.schema).unknown
  }
}
