// What the guards along a field's way add up to. Only a mark on the member itself ever takes the place of another.
import { mistake } from '../errors.js'
import { chainOf, findRecord, type Guard, type Marks } from '../metadata/store.js'
import type { AnyClass } from '../types/public.js'
import { declarerOf, type FieldModel, type FieldSource, membersOf, placeOf, recordsOf, sourcesOf } from './field.js'

export interface Access {
  /** All of these and of `rules` must allow. */
  readonly guards: readonly Guard[]
  /** The values of `auth` options. */
  readonly rules: readonly unknown[]
  /** Where `@Public()` stands. It counts only if nothing closes the field. */
  readonly opened: 'member' | 'class' | undefined
}

const guardsOf = (holders: readonly Pick<Access, 'guards'>[]): Guard[] => holders.flatMap(({ guards }) => guards)

const isMarked = ({ guards, isPublic }: Marks): boolean => isPublic || guards.length > 0

function sum(parts: readonly Access[]): Access {
  const guards = [...new Set(guardsOf(parts))]
  const rules = [...new Set(parts.flatMap((part) => part.rules))]
  const opened = (['member', 'class'] as const).find((place) => parts.some((part) => part.opened === place))
  return { guards, rules, opened: guards.length + rules.length > 0 ? undefined : opened }
}

/** For a member with no mark of its own: its classes' guards, and that of the member which it hides. */
function unmarkedGuards(source: FieldSource): Guard[] {
  const classes = recordsOf(source.lineage)
  const ancestors = chainOf(declarerOf(source)).slice(1)
  const hidden = membersOf(ancestors, source.declaration.key).find(isMarked)
  const above = classes.some(isMarked) ? undefined : recordsOf(ancestors).find(({ guards }) => guards.length > 0)
  return [...guardsOf(classes), ...(hidden?.guards ?? []), ...(hidden?.guards.length ? [] : (above?.guards ?? []))]
}

function accessAt(source: FieldSource): Access {
  const { lineage, declaration, overrides = [] } = source
  const { auth } = declaration.options
  const rules = auth == null || auth === 'public' ? [] : [auth]
  const markOn = (target: AnyClass): Marks | undefined => membersOf([target], declaration.key).find(isMarked)
  const marked = lineage.find(markOn) ?? (auth === 'public' ? declarerOf(source) : undefined)
  const mark = marked && markOn(marked)
  if (mark?.isPublic && mark.guards.length + rules.length > 0) {
    throw mistake(placeOf(source), 'it is both @Public() and guarded. Keep one, or write `auth: publicIf(rule)`.')
  }
  // A mark stands in for the guard of its own class, and not for that of a subclass.
  const below = marked ? guardsOf(recordsOf(lineage.slice(0, lineage.indexOf(marked)))) : []
  if (marked && !mark?.guards.length) return sum([{ guards: below, rules, opened: 'member' }])

  const inherited = sum(overrides.map(accessOf))
  return sum([
    {
      guards: mark ? [...below, ...mark.guards] : [...unmarkedGuards(source), ...inherited.guards],
      rules: auth == null ? inherited.rules : rules,
      opened: lineage.some((target) => findRecord(target)?.isPublic) ? 'class' : undefined,
    },
  ])
}

/** The guards of classes, and of their members of this name, whether or not those are fields. */
export function hostGuards(hosts: readonly AnyClass[], key: string): Guard[] {
  const classes = [...new Set(hosts.flatMap(chainOf))]
  return guardsOf([...recordsOf(classes), ...membersOf(classes, key)])
}

/** A property's guards and its resolver's add up. */
export function accessOf(field: FieldModel): Access {
  const { hosts = [], served, declaration } = field
  return sum([
    ...sourcesOf(field).reverse().map(accessAt),
    ...(served ? [accessOf(served)] : []),
    { guards: hostGuards(hosts, declaration.key), rules: [], opened: undefined },
  ])
}
