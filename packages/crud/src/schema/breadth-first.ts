// graphql-js collects a schema's types by recursion, which stops only at the types that it was handed. Nexus hands it
// those that it has built by then, and generated inputs are otherwise built later, as the recursion meets them. Nested
// writes chain the inputs of all related models, so in a large schema that overflows the stack.
import type { Builder } from '@nexuskit/core'
import { GraphQLBoolean } from 'graphql'
import { core, inputObjectType } from 'nexus'
import type { ModelType } from '../access/model-type.js'
import type { LazyTypes } from './lazy-types.js'

let instances = 0

/** Up to this many relations, the recursion takes a small part of the stack. */
const FEW_RELATIONS = 200
/** At least as many as are generated for a model, or for one side of a relation. */
const TYPES_EACH = 12

interface Typed {
  readonly type: unknown
  readonly args?: core.ArgsRecord | null | undefined
}

/** The named types that a field and its args have. */
function typesUsedBy({ type, args }: Typed): (string | core.AllNexusNamedTypeDefs)[] {
  const argTypes = Object.values(args ?? {}).map((arg) => core.normalizeArgWrapping(arg).value.type)
  return [type, ...argTypes].map((used) => core.unwrapNexusDef(used as string).namedType as string)
}

/** Nexus would run an input's definition again after building it, to look for types. That takes as long again. */
function withoutWalk(type: core.AllNexusNamedTypeDefs): core.AllNexusNamedTypeDefs {
  if (!core.isNexusInputObjectTypeDef(type)) return type
  const runs = [type.value.definition]
  return inputObjectType({ ...type.value, definition: (t) => runs.pop()?.(t) })
}

/**
 * Has Nexus build the generated types early, in the order in which fields refer to them. For each added name that has
 * no definition, Nexus asks `onMissingType`, and builds whatever that gives. So each slot builds the next type.
 */
export class BreadthFirst {
  /** A schema may have the plugins of two sources. */
  readonly #prefix = `NexuskitSlot${instances++}_`
  readonly #referred = new Set<string>()
  readonly #queue = this.#referred.values()
  #isOn = false

  constructor(
    readonly builder: Builder,
    readonly types: LazyTypes,
  ) {}

  /** Adds the types that generated fields define in place. Nexus has looked for such types already. */
  addTypesOf(fields: readonly Typed[]): void {
    for (const used of fields.flatMap(typesUsedBy)) {
      if (typeof used === 'string') this.#referred.add(used)
      else this.builder.addType(used)
    }
  }

  /** Runs once all object types are added, so that they are built first. */
  reserve(shown: readonly ModelType[]): void {
    const relations = shown.reduce((sum, { model }) => sum + model.relations.length, 0)
    // A type that only `extendType` defines is built after the slots, and its inputs cannot be made before it.
    this.#isOn = relations > FEW_RELATIONS && shown.every(({ name }) => this.builder.hasType(name))
    const count = this.#isOn ? TYPES_EACH * (relations + shown.length) : 0
    for (let slot = 0; slot < count; slot++) this.builder.addType({ name: this.#prefix + slot } as never)
  }

  note(field: Typed): void {
    for (const used of this.#isOn ? typesUsedBy(field) : []) if (typeof used === 'string') this.#referred.add(used)
  }

  /** Undefined if the name is not that of a slot. One that is left over gets a type that every schema has. */
  fill(name: string): core.AllNexusNamedTypeDefs | undefined {
    if (!name.startsWith(this.#prefix)) return undefined
    for (let next = this.#queue.next(); !next.done; next = this.#queue.next()) {
      const isInput = /(Input|Envelope|RelationFilter)$/.test(next.value)
      const type = isInput && !this.builder.hasType(next.value) ? this.types.create(next.value) : undefined
      if (type) return withoutWalk(type)
    }
    return GraphQLBoolean as never
  }
}
