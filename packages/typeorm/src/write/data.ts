// Reads `data` into what a write must do, before anything is written.
import { ALWAYS, badInput, converted, type Filter, modelsIn, parseChoice } from '../filter.js'
import { type Column, type Holder, type Model, type Relation, relationsOf } from '../model/model.js'
import { entityValue } from '../model/values.js'
import type { Kit } from '../schema/kit.js'
import { localId } from '../schema/words.js'

export interface Value {
  readonly value: unknown
  /** Where it was sent, such as `data.posts.create[0].title`. */
  readonly path: string
}

export type Link =
  | { readonly action: 'create'; readonly path: string; readonly data: Data }
  | { readonly action: 'connect'; readonly path: string; readonly filter: Filter }
  /** With no filter, it is whatever a to-one relation has. */
  | { readonly action: 'disconnect'; readonly path: string; readonly filter: Filter | undefined }

export interface Data {
  readonly model: Model
  readonly path: string
  readonly values: Map<Column, Value>
  readonly links: Map<Relation, Link[]>
}

/** A row is unlinked before another takes its place. */
const ACTIONS = ['disconnect', 'connect', 'create'] as const

function entriesOf(sent: unknown, path: string): [string, unknown][] {
  if (sent === null) throw badInput(path, 'cannot be null. Give it a value, or leave it out.')
  if (typeof sent !== 'object' || Array.isArray(sent)) throw new TypeError(`${path} must be an object.`)
  return Object.entries(sent).filter(([, value]) => value !== undefined)
}

/** It takes any column or relation. The input types keep a client to the writable ones, and `resolve` may add others. */
export function parseData(kit: Kit, model: Model, sent: unknown, path: string): Data {
  const data: Data = { model, path, values: new Map(), links: new Map() }
  const fields = [...(kit.catalog.typeOf(model)?.fields.values() ?? [])]

  function read(holder: Holder, object: unknown, at: string): void {
    for (const [name, value] of entriesOf(object, at)) {
      const member = holder.members.get(name)
      const here = `${at}.${name}`
      if (!member)
        throw new TypeError(`${here} is no column or relation of ${model.name}. Take it out before \`next\`.`)
      if (member.is === 'embedded') read(member, value, here)
      else if (member.is === 'relation') data.links.set(member, parseLinks(kit, member, value, here))
      else {
        if (value === null && !member.meta.isNullable) throw badInput(here, 'cannot be null.')
        const idOf = fields.find((field) => field.member === member && field.idOf)?.idOf
        const own = idOf ? localId(value, idOf) : value
        data.values.set(member, { value: converted(here, () => entityValue(member, own)), path: here })
      }
    }
  }
  read(model, sent ?? {}, path)

  for (const [relation, [link]] of data.links) {
    const twin = relation.holder === 'source' && relation.near.map((column) => data.values.get(column)).find(Boolean)
    if (link && twin && relation.near.length === 1)
      throw badInput(link.path, `cannot be used with ${twin.path}. Give one of them.`)
  }
  return data
}

function parseLinks(kit: Kit, { target, isMany }: Relation, sent: unknown, path: string): Link[] {
  const given = new Map(entriesOf(sent, path))
  const unknown = [...given.keys()].find((key) => !ACTIONS.includes(key as never))
  if (unknown) throw new TypeError(`${path} takes ${ACTIONS.join(', ')}, and not ${unknown}.`)

  const links = ACTIONS.flatMap((action): Link[] => {
    const value = given.get(action)
    const at = `${path}.${action}`
    if (value === null) throw badInput(at, 'cannot be null. Give it a value, or leave it out.')
    if (value === undefined) return []
    if (!isMany && action === 'disconnect') return value === true ? [{ action, path: at, filter: undefined }] : []
    return [value].flat().map((item, index) => {
      const here = isMany ? `${at}[${index}]` : at
      if (action === 'create') return { action, path: here, data: parseData(kit, target, item, here) }
      return { action, path: here, filter: parseChoice(item, kit.words.filter(target), here) }
    })
  })
  if (!isMany && given.has('create') && given.has('connect')) throw badInput(path, 'takes create or connect, not both.')
  return links
}

/** The entities whose scopes a write needs. */
export function modelsOf({ model, values, links }: Data): Model[] {
  const referred = relationsOf(model).filter(
    ({ holder, near }) => holder === 'source' && near.some((column) => values.has(column)),
  )
  const linked = [...links].flatMap(([{ target }, list]) =>
    list.flatMap((link) =>
      link.action === 'create' ? modelsOf(link.data) : [target, ...modelsIn(link.filter ?? ALWAYS)],
    ),
  )
  return [model, ...referred.map(({ target }) => target), ...linked]
}
