// The fields of `t.crud`.

import { didYouMean } from '../../access/suggestions.js'
import { noteGenerated } from '../check-facts.js'
import { type FieldConfig, fieldConfig } from '../field.js'
import { withPayload } from '../payload.js'
import { checkRestorable, ofDeletedRows, softDeleteHint } from '../soft-deletes.js'
import { type CrudMember, crudMembers, longNames } from './crud-names.js'
import { rowTypeOf } from './declarations.js'
import type { PrismaEngine } from './engine.js'
import { finished, type PrismaSite } from './field.js'
import { isWrite, mutationProblems, noteOmissions, writeField } from './mutation-fields.js'
import { readField } from './read-fields.js'

export class CrudFields {
  #members: Map<string, CrudMember> | undefined
  readonly #checks = new Map<string, () => Iterable<string>>()

  constructor(readonly engine: PrismaEngine) {}

  get members(): Map<string, CrudMember> {
    const { catalog } = this.engine
    this.#members ??= crudMembers(
      catalog.models.filter(({ key }) => key.length > 0),
      (model) => catalog.typeOf(model) !== undefined,
    )
    return this.#members
  }

  note(site: PrismaSite, name: string): void {
    const { model, method } = this.#member(site, name)
    const type = this.engine.catalog.typeOf(model)
    if (type && isWrite(method)) noteOmissions(this.engine, site, type, method)
  }

  make(given: PrismaSite, name: string): FieldConfig {
    const { engine } = this
    const { model, method } = this.#member(given, name)
    // These give something else than rows, so `type` is about their rows, or about that.
    const isPaged = method === 'connection' || method === 'page'
    const { type: _, ...untyped } = given.config
    const site = isPaged ? { ...given, config: untyped } : given
    const main =
      isWrite(method) || method === 'aggregate' || method === 'groupBy' ? engine.catalog.typeOf(model) : undefined
    const type = main ?? rowTypeOf(engine, given, model)
    checkRestorable(engine, site, type, method)
    const plain = isWrite(method)
      ? writeField(engine, site, type, method)
      : method === 'findDeleted'
        ? ofDeletedRows(readField(engine, site, type, 'findMany'))
        : readField(engine, site, type, method)
    const generated = withPayload(engine, site, type, method, plain)
    if (isWrite(method)) this.#checks.set(site.where, () => mutationProblems(engine, site, type, method))
    noteGenerated(engine, site, type, method)
    const takes = [...(generated.takes ?? []), 'alias'] as const
    return finished(engine, site, generated, fieldConfig(site, { ...generated, takes }, engine.builder.report))
  }

  /** Runs once the schema is built. */
  check(): void {
    for (const [where, problems] of this.#checks) {
      for (const problem of problems()) this.engine.builder.report(where, problem)
    }
  }

  #member({ where }: PrismaSite, name: string): CrudMember {
    const fix = (): string => {
      const names = longNames(name, this.engine.catalog.models).filter((each) => this.members.has(each))
      if (names.length > 0) return `Use ${names.map((each) => `t.crud.${each}`).join(' or ')}, with an \`alias\`.`
      return softDeleteHint(name) ?? didYouMean(name, this.members.keys(), 'Correct it, or run `prisma generate`.')
    }
    return (
      this.members.get(name) ?? this.engine.builder.fail(where, `t.crud.${name} belongs to no single model. ${fix()}`)
    )
  }
}
