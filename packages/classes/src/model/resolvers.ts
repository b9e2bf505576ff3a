// The fields that a schema's resolver classes declare.
import { isDeepStrictEqual } from 'node:util'
import { mistake } from '../errors.js'
import { chainOf, entryOf, findRecord, type RootName } from '../metadata/store.js'
import type { AnyClass, ReturnTypeFunc } from '../types/public.js'
import { accessOf } from './access.js'
import { declarerOf, type FieldModel, type FieldSource, nameOf, placeOf, recordsOf } from './field.js'

export type Fields = Map<string, FieldModel>

/** By a root type's name, or by what `@Resolver` names. */
export type ResolverFields = Map<RootName | unknown, Fields>

export const isClass = (value: unknown): boolean =>
  findRecord(value) !== undefined || /^class\b/.test(Function.prototype.toString.call(value))

function parentOf(source: FieldSource): unknown {
  if (source.declaration.on !== 'resolver') return source.declaration.on
  const declarer = declarerOf(source)
  const candidates = recordsOf([declarer, ...source.lineage, ...chainOf(declarer)])
  const serves = candidates.find((record) => record.serves)?.serves
  const parent = typeof serves === 'function' && !isClass(serves) ? (serves as ReturnTypeFunc)() : serves
  if (parent) return parent
  throw new Error(`No provided object type in '@Resolver' decorator for class '${declarer.name}!'`)
}

function fieldsOf(resolver: AnyClass): ResolverFields {
  const found: ResolverFields = new Map()
  const chain = chainOf(resolver)
  for (const declarer of chain.toReversed()) {
    const lineage = chain.slice(0, chain.indexOf(declarer) + 1)
    for (const declaration of findRecord(declarer)?.declarations ?? []) {
      if (declaration.on === 'field') continue
      const fields = entryOf(found, parentOf({ declaration, lineage }), (): Fields => new Map())
      const name = nameOf(declaration)
      const overrides = [...fields.values()].filter(
        (field) => field.name === name || (field.declaration.key === declaration.key && declarerOf(field) !== declarer),
      )
      const source = { declaration, lineage, overrides }
      fields.set(name, { ...source, name, resolver: source })
    }
  }
  return found
}

/** Of two resolver classes with one field, the one that extends the other. */
function nearer(first: FieldModel, second: FieldModel): FieldModel {
  const extendsOther = (a?: AnyClass, b?: AnyClass): boolean => a?.prototype instanceof (b as AnyClass)
  if (first.declaration === second.declaration)
    return extendsOther(second.lineage[0], first.lineage[0]) ? second : first
  if (extendsOther(declarerOf(second), declarerOf(first))) return second
  if (extendsOther(declarerOf(first), declarerOf(second))) return first
  throw mistake(placeOf(second), `${placeOf(first)} resolves the field "${first.name}" too. Rename or remove one.`)
}

/** Two classes may inherit one field, but the guard of the class that loses it must not be lost too. */
function winner(first: FieldModel, second: FieldModel): FieldModel {
  const kept = nearer(first, second)
  const lost = kept === first ? second : first
  const [keeper, loser] = [kept.lineage[0], lost.lineage[0]] as [AnyClass, AnyClass]
  if (chainOf(keeper).includes(loser)) return kept
  const { guards } = accessOf(kept)
  const shared = accessOf({ ...lost, lineage: [declarerOf(lost)], overrides: [] }).guards
  const own = accessOf(lost).guards.filter((guard) => !shared.includes(guard))
  if (own.every((guard) => guards.some((other) => isDeepStrictEqual(guard, other)))) return kept
  throw mistake(
    `${loser.name}.${lost.declaration.key}`,
    `${keeper.name} has the field "${kept.name}" too, without this guard. Move it to a class that only one of them extends.`,
  )
}

export function resolverFields(resolvers: readonly AnyClass[]): ResolverFields {
  const all: ResolverFields = new Map()
  for (const [parent, fields] of resolvers.flatMap((resolver) => [...fieldsOf(resolver)])) {
    const known = entryOf(all, parent, (): Fields => new Map())
    for (const [name, field] of fields) {
      const other = known.get(name)
      known.set(name, other ? winner(other, field) : field)
    }
  }
  return all
}
