// The schema that is being checked, and what its generated parts stand for.
import {
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isObjectType,
} from 'graphql'
import type { Exposure, ModelType } from '../access/model-type.js'
import type { Holder, Leaf, Member, Model } from '../model/model.js'
import type { Engine } from '../schema/engine.js'
import type { InputFacts } from '../schema/lazy-types.js'
import type { SqlModel } from '../sql/model.js'
import type { SandboxSource } from '../sql/sandbox.js'

export type Field = GraphQLField<unknown, unknown>

/** A field of a model's type that shows a column or a to-one relation. */
export interface Shown {
  readonly type: ModelType
  /** More than one for a column of an embedded group. */
  readonly names: readonly string[]
  readonly leaf: Leaf
  readonly exposure: Exposure
  readonly field: Field
}

/** What a generated field does. */
export interface Generated {
  readonly model: Model
  readonly method: string
}

interface Facts extends Partial<InputFacts> {
  readonly plugin?: string
}

export function factsOf(type: GraphQLNamedType): Facts {
  return (type.extensions.nexuskit as { crud?: Facts } | undefined)?.crud ?? {}
}

/** The model, and the subclasses that share its table. */
export const withVariants = (model: Model): Model[] => [model, ...model.variants]

export const rootOf = (model: Model): Model => model.bases.find(({ bases }) => bases.length === 0) ?? model

export class Subject {
  readonly engine: Engine
  readonly source: SandboxSource
  /** One for each table. */
  readonly models: readonly SqlModel[]
  /** Those of the engine's that this schema has. */
  readonly types: readonly ModelType[]
  readonly shown: readonly Shown[]

  constructor(
    readonly schema: GraphQLSchema,
    plugin: string,
  ) {
    const own = Object.values(schema.getTypeMap()).find((type) => factsOf(type).plugin === plugin)
    const engineOf = own?.extensions.nexuskitEngine as (() => Engine) | undefined
    if (!engineOf) {
      const fix = `Pass the schema that makeSchema built with ${plugin}Plugin.`
      throw new TypeError(`checkIsolation: no type of this schema shows a model of @nexuskit/${plugin}. ${fix}`)
    }
    this.engine = engineOf()
    this.source = this.engine.source as SandboxSource
    const { models, allTypes } = this.engine.catalog
    this.models = models.filter(({ bases, key }) => bases.length === 0 && key.length > 0) as SqlModel[]
    this.types = allTypes.filter(({ name }) => isObjectType(schema.getType(name)))
    this.shown = this.types.flatMap((type) => {
      const fields = (schema.getType(type.name) as GraphQLObjectType).getFields()
      return [...type.fields].flatMap(([name, exposure]) => shownBy(type, [name], exposure, fields[name]))
    })
  }

  typeNamed(name: string | undefined): ModelType | undefined {
    return this.types.find((type) => type.name === name)
  }

  /** By the name of its type, or its own. */
  modelNamed(name: string): Model | undefined {
    const { catalog } = this.engine
    return catalog.named(name)?.model ?? catalog.models.find((model) => model.name === name)
  }

  nameOf(model: Model): string {
    return this.engine.catalog.nameOf(model)
  }

  /** Undefined for a field that the user wrote. */
  generated(parent: GraphQLObjectType, { name }: Field): Generated | undefined {
    const facts = this.engine.generatedFields.get(`${parent.name}.${name}`)
    const model = facts && this.modelNamed(facts.type)
    return model && { model, method: facts.method }
  }

  /** What a key of a filter or a sort is about, be it `name`, `name_gt` or `shop_name_ASC`. Undefined for the user's own. */
  memberOf(holder: Holder, key: string): Member | undefined {
    const type = holder.is === 'model' ? this.engine.catalog.typeOf(holder) : undefined
    const own = { ...type?.filters, ...type?.sorts }
    for (let name = key; name; name = name.slice(0, Math.max(0, name.lastIndexOf('_')))) {
      if (Object.hasOwn(own, name)) return undefined
      const member = type?.fields.get(name)?.member ?? holder.members.get(name)
      if (member) return member
    }
    return undefined
  }
}

function shownBy(type: ModelType, names: string[], exposure: Exposure, field: Field | undefined): Shown[] {
  const { member } = exposure
  if (!field || (member.is === 'relation' && member.isMany)) return []
  if (member.is !== 'embedded') return [{ type, names, leaf: member, exposure, field }]
  const group = getNamedType(field.type)
  const fields = isObjectType(group) ? group.getFields() : {}
  return [...member.members].flatMap(([name, inner]) =>
    shownBy(type, [...names, name], { ...exposure, member: inner, type: undefined }, fields[name]),
  )
}
