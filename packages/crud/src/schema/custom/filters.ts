// A type's own `filters`: their input fields, and what a use of one stands for.
import { UserInputError } from '@nexuskit/core'
import { type core, nullable } from 'nexus'
import { marked, RELATION_WEIGHT } from '../../access/guard.js'
import { type FilterConfig, type ModelType, perType } from '../../access/model-type.js'
import type { Column, Model } from '../../model/model.js'
import { type Caller, type Custom, CustomUse } from '../../query/custom.js'
import { ALWAYS, and, type Filter, leavesIn, NEVER, withLeaves } from '../../query/filter.js'
import { badInput, present } from '../../query/input-errors.js'
import { TRUE } from '../../sql/fragment.js'
import type { SqlModel } from '../../sql/model.js'
import type { SqlCondition } from '../../sql/statement.js'
import { UserSql } from '../../sql/user-sql.js'
import type { TypeRef } from '../column-types.js'
import type { Engine } from '../engine.js'
import { fieldOptions } from './config.js'
import { demandReads, type Read } from './rules.js'

/** Each use runs the user's function and may be a subquery, so it weighs what a relation does. */
export function addCustomFilter(t: core.InputDefinitionBlock<string>, name: string, config: FilterConfig): void {
  const { extensions, ...options } = fieldOptions(config)
  const mark = marked({ weight: RELATION_WEIGHT }, extensions as object | undefined)
  t.field(name, { ...options, type: nullable(config.type as TypeRef), extensions: mark })
}

function standIn({ key }: Model, condition: unknown): Filter {
  return { op: 'native', column: key[0] as Column, condition }
}

/** Only a filter's function may give SQL. Anywhere else, the session's look at it throws. */
class Unplaced extends CustomUse<Filter> {
  constructor(written: UserSql, path: string) {
    const refuse = async (): Promise<never> => {
      throw new TypeError(`${path} is SQL, which only a function in a type's \`filters\` may give.`)
    }
    super({ isTrusted: false }, written, path, refuse)
  }
}

/** The filter for SQL that stands where a filter object could. Undefined for anything else. */
export function sqlFilter(model: Model, sent: unknown, path: string): Filter | undefined {
  return sent instanceof UserSql ? standIn(model, new Unplaced(sent, path)) : undefined
}

/** The columns that some SQL reads. `owner` names the filter or the sort that gave it. */
export function columnsRead(written: UserSql, model: Model, { isTrusted }: Custom, owner: string): Column[] {
  if (written.hasSubquery && !isTrusted) {
    const fix = 'Use a filter on a relation, or else limit the subquery yourself and set `trusted: true`.'
    throw new TypeError(`${owner}: its SQL has a subquery, which no scope would limit. ${fix}`)
  }
  return written.columnsOf(model as SqlModel)
}

function placed(written: UserSql, model: Model, columns: readonly Column[]): Filter {
  const expression = written.expressionOn(model as SqlModel)
  const leaf = (column: Column, condition: SqlCondition): Filter => ({
    op: 'native',
    column,
    condition,
    isSqlOnly: true,
  })
  return and([
    // A session makes each of these false where its column is hidden.
    ...columns.filter(({ isScoped }) => isScoped).map((column) => leaf(column, () => TRUE)),
    leaf(model.key[0] as Column, (_ref, statement, alias) => expression(statement, alias)),
  ])
}

function parseGiven({ spelling }: Engine, model: Model, given: unknown, owner: string, path: string): Filter {
  if (typeof given === 'boolean') return given ? ALWAYS : NEVER
  if (typeof given !== 'object' || given === null) {
    throw new TypeError(`${owner} returned ${String(given)}. Return a filter, SQL, true or false.`)
  }
  try {
    return spelling.parseFilter(given, model, owner)
  } catch (error) {
    // Its message names columns that the client may not know of.
    throw error instanceof UserInputError ? badInput(path, 'has a value that cannot be used.') : error
  }
}

const customs = perType<string, Custom>()

/** The filter for a key of a `where`. Undefined if the model's type has no filter of that name. */
export function customFilter(
  engine: Engine,
  model: Model,
  name: string,
  sent: unknown,
  path: string,
): Filter | undefined {
  const type = engine.catalog.typeOf(model) as ModelType
  if (!type?.filters || !Object.hasOwn(type.filters, name)) return undefined
  const config = type.filters[name] as FilterConfig
  const custom = customs(type, name, () => ({ isTrusted: config.trusted === true }))
  const value = present(path, sent)
  const owner = `${type.name}'s filters.${name}`

  async function expand(caller: Caller): Promise<Filter> {
    const context = engine.spelling.scopeContext?.(caller.context) ?? caller.context
    const filter = parseGiven(engine, model, await config.where(value, context), owner, path)
    const reads: Read[] = []
    const fragments = new Map<Filter, Filter>()
    for (const { leaf, model: holder } of leavesIn(filter, model)) {
      const use = leaf.op === 'native' && leaf.condition instanceof CustomUse ? leaf.condition : undefined
      if (use instanceof Unplaced) {
        const columns = columnsRead(use.value as UserSql, holder, custom, owner)
        fragments.set(leaf, placed(use.value as UserSql, holder, columns))
        reads.push(...columns.map((member) => ({ model: holder, member })))
      } else if (use) {
        throw new TypeError(`${use.path} is one of \`filters\` too, whose rule would be skipped. Call its function.`)
      } else if (leaf.op === 'exists' || 'column' in leaf) {
        reads.push({ model: holder, member: leaf.op === 'exists' ? leaf.relation : leaf.column })
      }
    }
    if (!custom.isTrusted) await demandReads(engine, reads, caller, path)
    return withLeaves(filter, (leaf) => fragments.get(leaf) ?? leaf)
  }
  return standIn(model, new CustomUse(custom, value, path, expand))
}
