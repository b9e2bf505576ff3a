// What `nexuskit check` reads from `extensions.nexuskit.crud`, to say which option removed a field or an arg.

import { type GraphQLSchema, isObjectType } from 'graphql'
import type { ModelType } from '../access/model-type.js'
import { scopeNamed } from '../access/scope-forms.js'
import { isSetByServer, leavesOf, writableOf } from '../access/writable.js'
import { canUpdate, columnsSetBy, overlap } from '../model/links.js'
import { isSelectable, type Leaf, type Member } from '../model/model.js'
import type { Engine } from './engine.js'
import type { Site } from './field.js'

interface Plugin {
  readonly name: string
  /** Those of its own options that change what clients see. */
  readonly settings?: object
  /** The names that its `computedInputs` fills in. */
  readonly computed?: readonly string[]
}

interface Element {
  extensions: { readonly nexuskit?: { readonly crud?: object } | undefined; readonly [name: string]: unknown }
}

function addFacts(element: Element | null | undefined, facts: object): void {
  if (!element) return
  const { extensions } = element
  const crud = Object.defineProperties({ ...extensions.nexuskit?.crud }, Object.getOwnPropertyDescriptors(facts))
  element.extensions = { ...extensions, nexuskit: { ...extensions.nexuskit, crud } }
}

function whyNotSearchable(type: ModelType, member: Member): string | undefined {
  if (member.is === 'relation' ? member.isSelectable === false : !isSelectable(member)) return 'skip'
  const showing = [...type.fields.values()].filter((field) => field.member === member)
  if (showing.some(({ isSearchable }) => isSearchable)) return undefined
  if (showing.length === 0) return 'unexposed'
  return showing.some(({ isDirect }) => !isDirect) ? 'resolve' : 'searchable'
}

function whyNotWritable(type: ModelType, member: Member, computed: readonly string[]): string | undefined {
  const leaves = leavesOf(member)
  const filled = computed.flatMap((name) => (type.model.members.get(name) as Leaf | undefined) ?? [])
  if (leaves.some((leaf) => filled.some((other) => other === leaf || overlap(other, leaf)))) return 'computedInputs'
  if (leaves.some((leaf) => writableOf(type, 'Create').has(leaf) || writableOf(type, 'Update').has(leaf)))
    return undefined
  if (leaves.some((leaf) => isSetByServer(type, leaf))) return 'setOnCreate'
  const canSet = (leaf: Leaf): boolean => canUpdate(leaf) || columnsSetBy(leaf).every(({ canCreate }) => canCreate)
  return leaves.some(canSet) ? 'writable' : 'generated'
}

function modelFacts({ catalog }: Engine, type: ModelType, { name: plugin, computed = [] }: Plugin): object {
  const { model } = type
  const family = [model, ...model.bases].flatMap((each) => catalog.typeOf(each) ?? [])
  function factsOf(member: Member): object {
    const notSearchable = whyNotSearchable(type, member)
    const notWritable = whyNotWritable(catalog.typeOf(model) ?? type, member, computed)
    const isKey = member.is === 'column' && member.isKey
    return {
      kind: member.is,
      ...(notSearchable && { notSearchable }),
      ...(notWritable && { notWritable }),
      ...(isKey && { key: true }),
    }
  }
  return {
    plugin,
    model: model.name,
    scope: family.some(({ scope }) => scope !== undefined),
    writeScope: family.some((each) => scopeNamed(each, 'update') !== undefined),
    // A server never asks.
    get members() {
      return Object.fromEntries([...model.members].map(([name, member]) => [name, factsOf(member)]))
    },
  }
}

export function addCheckFacts(engine: Engine, schema: GraphQLSchema, plugin: Plugin): void {
  const { maxFilterDepth = 8, maxFilterSize = 1000, maxRows = 100_000 } = engine.options
  addFacts(schema, { [plugin.name]: { maxRows, maxFilterDepth, maxFilterSize, ...plugin.settings } })
  for (const type of engine.catalog.allTypes) addFacts(schema.getType(type.name), modelFacts(engine, type, plugin))
  // For `checkIsolation`. Tools that derive a schema keep the extensions of its types, and leave a function as it is.
  for (const { name } of engine.catalog.allTypes) {
    const type = schema.getType(name)
    if (type) type.extensions = { ...type.extensions, nexuskitEngine: () => engine }
  }
  for (const [name, facts] of engine.types.facts()) addFacts(schema.getType(name), facts)
  for (const [coordinate, facts] of engine.generatedFields) {
    const [typeName = '', name = ''] = coordinate.split('.')
    const parent = schema.getType(typeName)
    if (isObjectType(parent)) addFacts(parent.getFields()[name], facts)
  }
}

/** Notes a field that reads or writes rows of a type. */
export function noteGenerated(engine: Engine, { where, config }: Site, type: ModelType, method: string): void {
  engine.generatedFields.set(where, { type: type.name, method, resolve: config.resolve !== undefined })
}
