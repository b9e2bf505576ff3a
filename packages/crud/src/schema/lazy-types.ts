import type { Builder } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { core } from 'nexus'

/** What `nexuskit check` is told of a generated input. */
export interface InputFacts {
  /** The object type whose members it names, or that has the relation. */
  readonly type: string
  readonly role: 'where' | 'unique' | 'orderBy' | 'create' | 'update' | 'relation'
  readonly relation?: string
  /** The field whose options chose its fields. */
  readonly narrowedBy?: string
}

export interface LazyType {
  readonly facts?: InputFacts | undefined
  /** What it is generated for. Two things that get one name are a mistake. */
  readonly subject: unknown
  readonly where: string
  readonly create: () => core.AllNexusNamedTypeDefs
  /** Whether a type of the user's with this name will do. */
  readonly accepts?: ((schema: GraphQLSchema) => boolean) | undefined
  /** What to do about one that will not. Default: rename or remove it. */
  readonly fix?: ((schema: GraphQLSchema) => string | undefined) | undefined
  isCreated?: boolean
}

/**
 * Types that are made when Nexus first misses them. By then it has built every object type, so what each exposes is
 * known, and a type that nothing refers to stays out of the schema.
 */
export class LazyTypes {
  #entries = new Map<string, LazyType>()
  #used = new Set<string>()
  #possible: ReadonlyMap<string, LazyType> | undefined

  constructor(
    readonly builder: Builder,
    readonly showsModel: (name: string) => boolean,
  ) {}

  /** For a type that we refer to. Returns the name. */
  use(name: string, entry: LazyType): string {
    // Nexus would stop at once, and only say that it is no input.
    if (!this.#possible && /(Filter|Input)$/.test(name) && this.showsModel(name)) {
      this.builder.fail(
        name,
        `a generated input has this name too. Give the model's type another: { name: '${name}Model' }.`,
      )
    }
    this.#used.add(name)
    this.offer(name, entry)
    return name
  }

  /** For a type that the user's own fields may refer to. */
  offer(name: string, entry: LazyType): void {
    const known = this.#entries.get(name)
    if (!known) this.#entries.set(name, entry)
    else if (known.subject !== entry.subject) {
      this.builder.report(entry.where, `it generates the type ${name}, and so does ${known.where}. Rename one of them.`)
    }
  }

  create(name: string): core.AllNexusNamedTypeDefs | undefined {
    const entry = this.#entries.get(name)
    if (entry) entry.isCreated = true
    return entry?.create()
  }

  created(): [string, LazyType][] {
    return [...this.#entries].filter(([, { isCreated }]) => isCreated)
  }

  facts(): [string, InputFacts][] {
    return [...this.#entries].flatMap(([name, { isCreated, facts }]) => (isCreated && facts ? [[name, facts]] : []))
  }

  /**
   * The types on offer, and all that their fields would lead to. It runs each input's definition with a block that
   * keeps nothing, and reports none of their mistakes, since few of them will be in the schema.
   */
  get possible(): ReadonlyMap<string, LazyType> {
    if (this.#possible) return this.#possible
    const [entries, used, { report }] = [this.#entries, this.#used, this.builder]
    const block: unknown = new Proxy(() => {}, { get: () => block })
    this.#possible = this.#entries = new Map(entries)
    this.#used = new Set()
    Object.assign(this.builder, { report() {} })
    try {
      for (const [name, { create }] of this.#entries) {
        const type = /^\w+$/.test(name) ? create() : undefined
        if (core.isNexusInputObjectTypeDef(type)) type.value.definition(block as never)
      }
    } finally {
      this.#entries = entries
      this.#used = used
      Object.assign(this.builder, { report })
    }
    return this.#possible
  }

  /** A type of the user's must not stand in for one of ours, since its fields would have no guards. */
  check(schema: GraphQLSchema): void {
    for (const [name, { where, isCreated, accepts, fix }] of this.#entries) {
      if (isCreated || !this.#used.has(name) || !schema.getType(name) || accepts?.(schema)) continue
      const advice = fix?.(schema) ?? 'Rename or remove your type.'
      this.builder.report(where, `it generates the type ${name}, but that name is taken. ${advice}`)
    }
  }
}
