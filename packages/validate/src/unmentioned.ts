// An object schema of zod or valibot drops the keys that it does not mention. Those that the GraphQL schema declares
// are put back. A key that the schema or one of its transforms has seen is the schema's to keep or to remove.
import { isPlainObject, type SchemaPart, schemaPartOf } from '@nexuskit/core'
import { type GraphQLInputType, getNullableType, isInputObjectType } from 'graphql'
import { ownValue, type Values } from './values.js'

/** The args of a field, or the fields of an input type. */
export type Members = Readonly<Record<string, { readonly type: GraphQLInputType }>>

export function membersOf(type: GraphQLInputType | undefined): Members | undefined {
  const nullable = getNullableType(type)
  return isInputObjectType(nullable) ? nullable.getFields() : undefined
}

function membersBelow(members: Members, name: string): Members | undefined {
  return Object.hasOwn(members, name) ? membersOf(members[name]?.type) : undefined
}

/** For a schema that we cannot look into: a copy of an input object that notes which of its keys are read. */
export class WatchedInput {
  readonly value: Values = {}
  readonly read: Record<string, WatchedInput | undefined> = Object.create(null)

  constructor(sent: Values, members: Members) {
    for (const [name, member] of Object.entries(sent)) {
      const below = membersBelow(members, name)
      const watched = below && isPlainObject(member) ? new WatchedInput(member, below) : undefined
      let current = watched?.value ?? member
      const get = (): unknown => {
        this.read[name] = watched
        return current
      }
      const set = (next: unknown): void => {
        current = next
      }
      Object.defineProperty(this.value, name, { get, set, enumerable: true, configurable: true })
    }
  }
}

/** A schema, and the value that it got. */
interface Use {
  readonly schema: unknown
  readonly input: unknown
}

type Reader = Extract<SchemaPart, { kind: 'object' }> & { readonly input: Values }

/** The object schemas that may have been the first to read the input. */
function readersOf({ schema, input }: Use): Reader[] {
  if (!isPlainObject(input)) return []
  if (schema instanceof WatchedInput) return [{ kind: 'object', members: { ...schema.read }, dropsOthers: true, input }]
  const part = schemaPartOf(schema, input)
  if (part?.kind === 'object') return [{ ...part, input }]
  if (part?.kind === 'wrapper') return readersOf({ schema: part.inner, input })
  if (part?.kind === 'choice') return part.options.flatMap((option) => readersOf({ schema: option, input }))
  return part?.kind === 'preprocess' ? readersOf({ schema: part.inner, input: part.outputs.get(input) }) : []
}

function isDroppedUnseen(readers: readonly Reader[], name: string): boolean {
  return readers.every(
    ({ members, dropsOthers, input }) => dropsOthers && !Object.hasOwn(members, name) && Object.hasOwn(input, name),
  )
}

/** The usual case: every key is still there, and none has more below it. */
function isComplete(output: Values, input: unknown): boolean {
  for (const name in output) {
    const value = output[name]
    if (value === undefined || isPlainObject(value)) return false
  }
  if (!isPlainObject(input)) return true
  for (const name in input) if (!Object.hasOwn(output, name)) return false
  return true
}

/** Not in a list, which the schema may have sorted, nor in a JSON scalar, whose keys the client chose. */
export function keepUnmentioned(uses: readonly Use[], output: unknown, members: Members): unknown {
  if (!isPlainObject(output)) return output
  if (uses.every(({ schema, input }) => isComplete(output, input) && !(schema instanceof WatchedInput))) return output
  const readers = uses.flatMap(readersOf)
  const sent = readers[0]?.input ?? {}
  const kept: Values = {}
  for (const name of Object.keys(sent)) {
    if (!Object.hasOwn(members, name)) continue
    // A key of the output keeps its place among the others.
    if (Object.hasOwn(output, name)) kept[name] = undefined
    else if (isDroppedUnseen(readers, name)) kept[name] = sent[name]
  }
  const result = { ...kept, ...output }
  for (const name of Object.keys(output)) {
    const value = result[name]
    const below = typeof value === 'object' && membersBelow(members, name)
    if (value === undefined) delete result[name]
    else if (below) result[name] = keepUnmentioned(usesBelow(readers, name), value, below)
  }
  return result
}

function usesBelow(readers: readonly Reader[], name: string): Use[] {
  return readers.map(({ members, input }) => ({ schema: ownValue(members, name), input: ownValue(input, name) }))
}
