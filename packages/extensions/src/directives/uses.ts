// Finds the uses of directives in a schema, checks them, and writes them where graphql-tools and `printSdl` look.
import { type Builder, isPlainObject, optionsOf } from '@nexuskit/core'
import { type ConstDirectiveNode, type GraphQLDirective, type GraphQLSchema, Kind, parse } from 'graphql'
import type { Element } from '../types.js'
import { fillArgs, readArgs, UseMistake } from './args.js'
import { type DirectiveLocation, SETTLED, type Settled, settledIn, USE } from './directive.js'
import type { EnumMembers } from './enum-members.js'
import { type Place, placesOf } from './places.js'

export interface Use {
  readonly directive: GraphQLDirective
  /** As written, which is how the SDL shows them. */
  readonly given: object
  readonly args: object
  readonly location: DirectiveLocation
  readonly coordinate: string
}

/** The uses on each element that has any, with those that it inherits. */
export type Uses = ReadonlyMap<Element, readonly Use[]>

type Defined = ReadonlyMap<string, GraphQLDirective>

interface Entry {
  readonly name: string
  readonly args?: unknown
  readonly node?: ConstDirectiveNode
}

/** A use of a directive that is not repeatable takes the place of any that is further away. */
export function nearestUses(farthestFirst: readonly Use[]): Use[] {
  const uses = [...new Set(farthestFirst)]
  return uses.filter(
    (use) => use.directive.isRepeatable || uses.findLast((other) => other.directive === use.directive) === use,
  )
}

/** A merged schema has been through this before. */
function writtenIn({ extensions: { directives } }: Element): unknown {
  const settled = settledIn(directives)
  return settled ? settled.written : directives
}

/** Other tools write `{ name: args }` or `[{ name, args }]`. */
function listOf(directives: unknown): unknown[] {
  if (!isPlainObject(directives)) return Array.isArray(directives) ? directives : []
  if (USE in directives) return [directives]
  return Object.entries(directives).flatMap(([name, uses]) => [uses].flat().map((args) => ({ name, args })))
}

function isOurs(entry: unknown, defined: Defined): boolean {
  if (typeof entry === 'string') return entry.startsWith('@')
  if (typeof entry === 'function') return 'config' in entry
  return isPlainObject(entry) && (USE in entry || defined.has(String(entry.name)))
}

function parseUses(text: string): Entry[] {
  try {
    const [only, ...others] = parse(`scalar Place ${text}`, { noLocation: true }).definitions
    const nodes = only?.kind === Kind.SCALAR_TYPE_DEFINITION && others.length === 0 ? (only.directives ?? []) : []
    if (nodes.length > 0) return nodes.map((node) => ({ name: node.name.value, node }))
  } catch {
    // Reported below.
  }
  throw new UseMistake(`${JSON.stringify(text)} is no directive in SDL. Write it as '@name(arg: 1)'.`)
}

function entriesOf(value: unknown): Entry[] {
  if (typeof value === 'string') return parseUses(value)
  if (isPlainObject(value) && typeof value.name === 'string') return [{ name: value.name, args: value.args }]
  throw new UseMistake('`directives` must be a list of uses. Call each directive, as in `[upper()]`.')
}

function toUse({ name, args = {}, node }: Entry, { location, coordinate }: Place, defined: Defined): Use {
  const directive = defined.get(name)
  if (!directive) throw new UseMistake(`@${name} is not defined. Add it to the \`directives\` of extensionsPlugin.`)
  if (!directive.locations.some((allowed) => allowed === location)) {
    const places = directive.locations.join(', ')
    throw new UseMistake(`@${name} is for ${places}. Move it, or add ${location} to its \`locations\`.`)
  }
  try {
    const given = node ? readArgs(node, directive.args) : args
    return { directive, args: fillArgs(given, directive.args), given: given as object, location, coordinate }
  } catch (error) {
    throw error instanceof UseMistake ? new UseMistake(`in @${name}, ${error.message}`) : error
  }
}

function ownUses(place: Place, option: unknown, defined: Defined): Use[] {
  const written = writtenIn(place.element)
  // Nexus hands an inherited field its interface's extensions.
  const isInherited = place.sources.some((source) => writtenIn(source) === written)
  const listed = [
    ...(option == null ? [] : Array.isArray(option) ? option : [undefined]),
    ...(isInherited ? [] : listOf(written).filter((entry) => isOurs(entry, defined))),
  ]
  const uses = listed.flatMap(entriesOf).map((entry) => toUse(entry, place, defined))
  const nearest = nearestUses(uses)
  const repeated = uses.find((use) => !nearest.includes(use))?.directive
  if (repeated) throw new UseMistake(`it has ${repeated} twice. Keep one, or give the directive \`isRepeatable\`.`)
  return uses
}

function write(element: Element, uses: readonly Use[], defined: Defined): void {
  const written = writtenIn(element)
  const others = listOf(written).filter((entry): entry is Entry => isPlainObject(entry) && !isOurs(entry, defined))
  const directives: Record<string, unknown[]> = Object.create(null)
  for (const { name, args = {} } of [
    ...others,
    ...uses.map((use) => ({ name: use.directive.name, args: use.given })),
  ]) {
    directives[name] = [...(directives[name] ?? []), args]
  }
  const settled: Settled = { written, uses: uses.map(({ directive: { name }, args }) => ({ name, args })) }
  Object.defineProperty(directives, SETTLED, { value: settled })
  Object.assign(element, { extensions: { ...element.extensions, directives } })
}

export function settleUses(schema: GraphQLSchema, defined: Defined, enums: EnumMembers, builder: Builder): Uses {
  const places = [...placesOf(schema)]
  const own = new Map<Element, Use[]>()
  for (const place of places) {
    // The schema's `extensions.nexuskit` is its runtime, which has no such key.
    const option =
      place.location === 'ENUM_VALUE' ? enums.directivesOf(place.coordinate) : optionsOf(place.element).directives
    if (option == null && place.element.extensions.directives == null) continue
    try {
      own.set(place.element, ownUses(place, option, defined))
    } catch (error) {
      if (!(error instanceof UseMistake)) throw error
      builder.report(place.coordinate, error.message)
    }
  }

  const all = new Map<Element, Use[]>()
  for (const { element, sources } of own.size > 0 ? places : []) {
    const uses = nearestUses([...sources, element].flatMap((source) => own.get(source) ?? []))
    if (uses.length === 0) continue
    all.set(element, uses)
    write(element, uses, defined)
  }
  return all
}
