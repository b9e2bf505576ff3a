// Reads `data` into what a write must do, before anything is written.
import type { Column, Holder, Model, Relation } from '../../model/model.js'
import { decisive, type Filter } from '../../query/filter.js'
import { badInput, present } from '../../query/input-errors.js'
import { assign, type Data, type Link, unambiguous } from '../../query/write.js'
import type { Engine } from '../engine.js'
import { localId } from '../searchable.js'

/** A row is unlinked before another takes its place. */
const ACTIONS = ['set', 'disconnect', 'connect', 'create'] as const

export const INCREMENT = '_increment'

function entriesOf(sent: unknown, path: string): [string, unknown][] {
  if (typeof present(path, sent) !== 'object' || Array.isArray(sent)) throw new TypeError(`${path} must be an object.`)
  return Object.entries(sent as object).filter(([, value]) => value !== undefined)
}

function incremented({ members }: Holder, name: string): Column | undefined {
  const member = name.endsWith(INCREMENT) ? members.get(name.slice(0, -INCREMENT.length)) : undefined
  return member?.is === 'column' ? member : undefined
}

/** It takes any column or relation. The input types keep a client to the writable ones, and `resolve` may add others. */
export function parseData(engine: Engine, model: Model, sent: unknown, path: string, isNew: boolean): Data {
  const data: Data = { model, path, values: new Map(), links: new Map() }
  const fields = [...(engine.catalog.typeOf(model)?.fields.values() ?? [])]

  function read(holder: Holder, object: unknown, at: string): void {
    for (const [name, value] of entriesOf(object, at)) {
      const member = holder.members.get(name)
      const here = `${at}.${name}`
      if (member?.is === 'embedded') read(member, value, here)
      else if (member?.is === 'relation') data.links.set(member, parseLinks(engine, member, value, here))
      else if (member) {
        const idOf = fields.find((field) => field.member === member && field.idOf)?.idOf
        assign(data, member, 'set', idOf ? localId(value, idOf) : value, here)
      } else {
        const column = isNew ? undefined : incremented(holder, name)
        if (!column)
          throw new TypeError(`${here} is no column or relation of ${model.name}. Take it out before \`next\`.`)
        assign(data, column, 'increment', value, here)
      }
    }
  }
  read(model, sent ?? {}, path)
  return unambiguous(data)
}

function parseLinks(engine: Engine, { target, isMany }: Relation, sent: unknown, path: string): Link[] {
  const given = new Map(entriesOf(sent, path))
  const actions = ACTIONS.filter((action) => isMany || action !== 'set')
  const unknown = [...given.keys()].find((key) => !actions.includes(key as never))
  if (unknown) throw new TypeError(`${path} takes ${actions.join(', ')}, and not ${unknown}.`)
  const choose = (where: unknown, at: string): Filter =>
    decisive(engine.spelling.parseFilter(where ?? {}, target, at), at)

  const links = actions.flatMap((action): Link[] => {
    const at = `${path}.${action}`
    const value = present(at, given.get(action))
    if (value === undefined) return []
    if (!isMany && action === 'disconnect') return value === true ? [{ action, path: at, filter: undefined }] : []
    const items = [value].flat().map((item, index) => ({ item, path: isMany ? `${at}[${index}]` : at }))
    if (action === 'set') {
      return [{ action, path: at, rows: items.map(({ item, path }) => ({ path, filter: choose(item, path) })) }]
    }
    return items.map(({ item, path }) =>
      action === 'create'
        ? { action, path, data: parseData(engine, target, item, path, true) }
        : { action, path, filter: choose(item, path) },
    )
  })
  if (isMany || !given.has('create') || !given.has('connect')) return links
  throw badInput(path, 'takes create or connect, not both.')
}
