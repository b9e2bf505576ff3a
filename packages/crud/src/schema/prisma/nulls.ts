// Many clients send null for a variable that has no value. In a read, as in nexus-plugin-prisma, a null that cannot
// mean NULL is no condition. It is taken out before any resolver adds its own, where null must never widen a filter.
import { type Args, isPlainObject } from '@nexuskit/core'
import { canUnlink } from '../../model/links.js'
import type { Column, Leaf, Model } from '../../model/model.js'
import { LOGIC } from './where.js'

const FILTER_ARGS = ['where', 'after', 'before', 'cursor']

/** `keep` gives undefined for a key to leave out. */
function mapped(sent: unknown, keep: (key: string, value: unknown) => unknown): unknown {
  if (Array.isArray(sent)) return sent.map((item) => mapped(item, keep))
  if (!isPlainObject(sent)) return sent
  const entries = Object.entries(sent).map(([key, value]) => [key, keep(key, value)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

function mayBeNull(member: Leaf): boolean {
  if (member.isScoped) return !(member.is === 'relation' && member.isMany)
  if (member.is === 'column') return member.isNullable
  return !member.isMany && (member.holder === 'target' || canUnlink(member))
}

function inCondition(column: Column, condition: unknown): unknown {
  const isJson = column.kind === 'json'
  return mapped(condition, (name, value) => {
    if (value !== null) return name === 'not' && !isJson ? inCondition(column, value) : value
    return (name === 'equals' || name === 'not') && (mayBeNull(column) || isJson) && !column.isList ? null : undefined
  })
}

function inWhere(model: Model, where: unknown): unknown {
  return mapped(where, (key, value) => {
    const member = model.members.get(key) as Leaf | undefined
    if (value === null) return member && mayBeNull(member) ? null : undefined
    if (!member) return LOGIC.includes(key) ? inWhere(model, value) : value
    if (member.is === 'column') return inCondition(member, value)
    if (!member.isMany) return inWhere(member.target, value)
    return mapped(value, (_, inner) => (inner === null ? undefined : inWhere(member.target, inner)))
  })
}

export function withoutIdleNulls(model: Model, args: Args): Args {
  const sent = FILTER_ARGS.filter((name) => args[name] != null)
  if (sent.length === 0) return args
  return { ...args, ...Object.fromEntries(sent.map((name) => [name, inWhere(model, args[name])])) }
}
