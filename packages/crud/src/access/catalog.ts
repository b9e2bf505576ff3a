import { type Builder, type Context, nexusConfigOf } from '@nexuskit/core'
import { core } from 'nexus'
import { type Column, type Model, memberAt, type Relation } from '../model/model.js'
import type { Policy } from '../run/policy.js'
import type { Source } from '../source.js'
import { FieldScopes } from './field-scopes.js'
import { keepColumns } from './kept-columns.js'
import type { Declaration, ModelType } from './model-type.js'
import { CallerScopes, type ParseScope } from './scope.js'
import { writableOf } from './writable.js'

/** The types of one schema that show models. */
export class Catalog implements Policy {
  readonly fields: FieldScopes = new FieldScopes((name) => this.named(name))
  readonly writtenResolvers = new WeakSet<object>()
  readonly #declarations = new Map<string, Declaration>()
  readonly #byName = new Map<string, ModelType>()
  readonly #byModel = new Map<Model, ModelType>()
  readonly #toOne = new Map<string, ReturnType<Policy['toOneFields']>>()
  #models: readonly Model[] | undefined

  constructor(
    readonly builder: Builder,
    readonly source: Source,
    readonly parseScope: ParseScope,
    readonly isStrict: boolean,
  ) {}

  declare(declaration: Declaration): void {
    if (this.#declarations.has(declaration.name)) return
    this.#declarations.set(declaration.name, declaration)
    // A `where` is made after Nexus has looked for the types that are defined in place.
    for (const { type } of Object.values(declaration.filters ?? {})) {
      const { namedType } = core.unwrapNexusDef(type as string)
      if (typeof namedType !== 'string') this.builder.addType(namedType as core.AllNexusNamedTypeDefs)
    }
    if (this.#models) this.#add(declaration)
  }

  isDeclared(name: string): boolean {
    return this.#declarations.has(name)
  }

  /** Read once Nexus has found the types, since their entities may be all that is known of the source's. */
  get models(): readonly Model[] {
    if (!this.#models) {
      const declarations = [...this.#declarations.values()]
      this.#models = this.source.models(declarations.map(({ entity }) => entity))
      for (const declaration of declarations) this.#add(declaration)
    }
    return this.#models
  }

  /** The main type of each model that has one. */
  get types(): ModelType[] {
    return this.models.flatMap((model) => this.#byModel.get(model) ?? [])
  }

  /** Secondary types too. */
  get allTypes(): ModelType[] {
    return this.models && [...this.#byName.values()]
  }

  named(name: string): ModelType | undefined {
    return this.models && this.#byName.get(name)
  }

  typeOf(model: Model): ModelType | undefined {
    return this.#byModel.get(model)
  }

  modelOf(entity: unknown): Model | undefined {
    return this.models && this.source.modelOf(entity)
  }

  /** The types whose scopes hold for its rows: its own, and those of its subclasses and bases. */
  familyOf(model: Model): ModelType[] {
    return [model, ...model.variants, ...model.bases].flatMap((each) => this.typeOf(each) ?? [])
  }

  /** Whether a row of it can be hidden from a caller. */
  mayHide(model: Model): boolean {
    return model.deletedAt !== undefined || this.familyOf(model).some(({ scope = true }) => scope !== true)
  }

  nameOf(model: Model): string {
    return this.typeOf(model)?.name ?? model.name
  }

  scopesOf(context: Context): CallerScopes {
    return new CallerScopes((each) => this.typeOf(each), this.parseScope, context)
  }

  staysWritable(model: Model): boolean {
    return this.familyOf(model).some(({ writeScope }) => typeof writeScope === 'function')
  }

  checksLinks(model: Model): boolean {
    return this.isStrict || !this.staysWritable(model)
  }

  /** Only scopes in their first form, a plain function, were documented as letting a cascade through. */
  confinesCascade(model: Model): boolean {
    const family = this.familyOf(model)
    const scopes = family.flatMap(({ scope = true, writeScope = true }) => [scope, writeScope])
    if (this.isStrict || family.some(({ softDelete }) => softDelete)) return true
    return (
      scopes.every((scope) => scope === true) || scopes.some((scope) => scope !== true && typeof scope !== 'function')
    )
  }

  serverValues(model: Model): ReturnType<Policy['serverValues']> {
    const entries = Object.entries(this.typeOf(model)?.setOnCreate ?? {})
    return new Map(entries.map(([path, provide]) => [memberAt(model, path) as Column, provide]))
  }

  isClients(relation: Relation): boolean {
    const type = this.typeOf(relation.source)
    return type !== undefined && writableOf(type, 'Create').has(relation)
  }

  /** Whether another plugin declares an option of this name for fields. */
  isOthersOption(name: string): boolean {
    const typings = (this.builder.getConfigOption('plugins') ?? []).map(({ config }) => config.fieldDefTypes)
    return new RegExp(`\\b${name}\\??:`).test(JSON.stringify(typings))
  }

  selectOf(field: { readonly extensions?: unknown }): readonly string[] | undefined {
    const { select } = nexusConfigOf(field)
    return Array.isArray(select) && !this.isOthersOption('select') ? select : undefined
  }

  toOneFields(typeName: string): ReturnType<Policy['toOneFields']> {
    let toOne = this.#toOne.get(typeName)
    if (!toOne) {
      const entries = [...(this.named(typeName)?.fields ?? [])].flatMap(([name, { member, isDirect }]) =>
        member.is === 'relation' && !member.isMany && isDirect
          ? [[name, { relation: member, typeName: this.nameOf(member.target) }] as const]
          : [],
      )
      toOne = new Map(entries)
      this.#toOne.set(typeName, toOne)
    }
    return toOne
  }

  #add(declaration: Declaration): void {
    const { entity, entityName, name, isSecondary } = declaration
    const model = this.source.modelOf(entity)
    if (!model) {
      this.builder.fail(name, `${entityName} is not an entity of the data source. Add it to its \`entities\`.`)
    }
    if (model.key.length === 0) this.builder.fail(name, 'its entity has no primary column. Mark the unique ones.')
    const type = { ...declaration, model, fields: new Map() }
    this.#byName.set(name, type)
    if (isSecondary) return
    const other = this.#byModel.get(model)
    if (other) {
      const fix = 'Keep one, and guard its fields with rules.'
      this.builder.fail(name, `${other.name} is the type of this entity already. ${fix}`)
    }
    this.#byModel.set(model, type)
    const problem = keepColumns(type)
    if (problem) this.builder.fail(name, problem)
  }
}
