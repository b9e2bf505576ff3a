import { type Context, UserInputError } from '@nexuskit/core'
import type { Model, Relation } from '../model/model.js'
import { ALWAYS, and, confined, exists, type Filter, live, NEVER, not, or } from '../query/filter.js'
import type { FieldScope, ScopeName, Scopes } from '../run/policy.js'
import { isInherited } from './inherit.js'
import type { Declaration } from './model-type.js'
import { type Scope, type ScopeFunction, scopeNamed } from './scope-forms.js'

export type ParseScope = (written: unknown, model: Model, path: string) => Filter

/** One caller's scopes. Each of the user's functions is asked once for a model, and equal scopes are one object. */
export class CallerScopes implements Scopes {
  readonly #known = new Map<Model, Map<unknown, Promise<Filter>>>()

  constructor(
    readonly typeOf: (model: Model) => Declaration | undefined,
    readonly parse: ParseScope,
    readonly context: Context,
  ) {}

  /** A row of a subclass is in that one's scope too, and in its base's. */
  of(model: Model, name: ScopeName): Promise<Filter> {
    const family = [model, ...model.bases, ...model.variants]
    const scopeOf = (each: Model, action: ScopeName): Scope | undefined => scopeNamed(this.typeOf(each) ?? {}, action)
    const isAsUpdate = name !== 'scope' && family.every((each) => scopeOf(each, name) === scopeOf(each, 'update'))
    return this.#once(model, isAsUpdate ? 'update' : name, async () => {
      const parts: Filter[] = []
      for (const each of family) {
        const path = `${this.typeOf(each)?.name}'s ${name === 'scope' ? name : 'writeScope'}`
        const filter = await this.filterOf(scopeOf(each, name) ?? true, each, path, name !== 'scope')
        if (filter === ALWAYS) continue
        parts.push(model.variants.includes(each) ? or([not({ op: 'variant', model: each }), filter]) : filter)
      }
      return and(parts)
    })
  }

  ofField(field: FieldScope): Promise<Filter> {
    const { model, where, scope } = field
    return this.#once(model, field, () => this.filterOf(scope as Scope, model, `${where}'s scope`))
  }

  /** The rows of a model that a scope admits. `path` names it in errors. */
  async filterOf(scope: Scope, model: Model, path: string, isForWrite = false): Promise<Filter> {
    if (typeof scope === 'boolean') return scope ? ALWAYS : NEVER
    if (!isInherited(scope)) return this.#ask(scope, model, path)
    const relation = model.members.get(scope.$inherit) as Relation
    const { target } = relation
    const visible = await this.of(target, 'scope')
    const writable = isForWrite ? await this.of(target, 'update') : ALWAYS
    const narrowed = scope.$narrow ? await this.#ask(scope.$narrow, model, path) : ALWAYS
    return and([exists(relation, and([live(target), visible, writable])), narrowed])
  }

  /** A scope is the server's own filter, so the relations that it crosses are not scoped in turn. */
  #ask(scope: ScopeFunction, model: Model, path: string): Promise<Filter> {
    return this.#once(model, scope, async () => {
      const written = await scope(this.context)
      if (typeof written === 'boolean') return written ? ALWAYS : NEVER
      if (isInherited(written)) {
        const fix = `Write inherit('${written.$inherit}') in the function's place, and any filter as its second argument.`
        throw new TypeError(`${path} cannot return \`inherit\`. ${fix}`)
      }
      try {
        return confined(this.parse(written, model, path), live)
      } catch (error) {
        // The client did not write it, and is not to see it.
        throw error instanceof UserInputError ? new TypeError(error.message) : error
      }
    })
  }

  #once(model: Model, key: unknown, find: () => Promise<Filter>): Promise<Filter> {
    const known = this.#known.get(model) ?? new Map<unknown, Promise<Filter>>()
    this.#known.set(model, known)
    if (!known.has(key)) known.set(key, find())
    return known.get(key) as Promise<Filter>
  }
}
