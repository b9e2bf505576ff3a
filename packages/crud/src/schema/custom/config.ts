// Checks what a user wrote in `filters`, `sorts` and `pathFilters`.
import { checkOptions, type OptionCheck } from '@nexuskit/core'
import { core } from 'nexus'
import type { Declaration, ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import { memberAt } from '../../model/model.js'
import { SORT_KINDS } from '../../query/custom.js'
import type { Engine } from '../engine.js'

const FILTER: Record<string, OptionCheck> = { type: ['string', 'object'], where: 'function', trusted: 'boolean' }

const SORT: Record<string, OptionCheck> = {
  by: 'function',
  filter: 'string',
  kind: { expected: "'number', 'text' or 'time'", test: (value) => SORT_KINDS.includes(value as never) },
  trusted: 'boolean',
}

/** These would do nothing here, though they look like guards or like the other kind's options. */
const MISPLACED = ['scope', 'default', 'resolve', ...Object.keys(FILTER), ...Object.keys(SORT)]

function checkEach(owner: string, all: object, checks: Record<string, OptionCheck>, required: string[]): void {
  for (const [name, config] of Object.entries(all)) {
    const where = `${owner}.${name}`
    if (!/^(?!__)[a-z_]\w*$/i.test(name)) throw new TypeError(`${where}: GraphQL refuses that name. Rename it.`)
    const entries = typeof config === 'object' && config !== null && Object.entries(config)
    const own = entries ? Object.fromEntries(entries.filter(([key]) => MISPLACED.includes(key))) : config
    checkOptions(where, own, checks, required)
  }
}

export function checkCustom(owner: string, { filters = {}, sorts = {} }: Pick<Declaration, 'filters' | 'sorts'>): void {
  checkEach(`${owner} filters`, filters, FILTER, ['type', 'where'])
  checkEach(`${owner} sorts`, sorts, SORT, ['by'])
  for (const [name, { type }] of Object.entries(filters)) {
    if (core.unwrapNexusDef(type as string).wrapping.at(-1) !== 'NonNull') continue
    throw new TypeError(
      `${owner} filters.${name}: every \`where\` would have to have it. Take \`nonNull\` off its type.`,
    )
  }
  for (const [name, { filter }] of Object.entries(sorts)) {
    if (filter === undefined || Object.hasOwn(filters, filter)) continue
    const fix = didYouMean(filter, Object.keys(filters), 'Add it there.')
    throw new TypeError(`${owner} sorts.${name}: \`filter\` names ${filter}, which is not in \`filters\`. ${fix}`)
  }
}

/** The options that are for the input field, such as `description` and those of other plugins. */
export function fieldOptions(config: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(config).filter(([key]) => !MISPLACED.includes(key)))
}

export function reportTaken({ builder }: Engine, type: ModelType, option: 'filters' | 'sorts', name: string): void {
  builder.report(`${type.name}.${name}`, `\`${option}\` has it, but a generated one has that name. Rename yours.`)
}

export function reportPathFilters({ builder }: Engine, type: ModelType): void {
  for (const path of type.pathFilters ?? []) {
    const column = memberAt(type.model, path)
    const isShown = [...type.fields.values()].some(({ member, isSearchable }) => member === column && isSearchable)
    if (column?.is !== 'column' || column.kind !== 'json' || column.isList) {
      builder.report(`${type.name}.${path}`, '`pathFilters` names it, but it is no JSON column. Remove it.')
    } else if (!isShown) {
      const fix = 'Expose it, with `searchable: true` if it has a `resolve`.'
      builder.report(`${type.name}.${path}`, `\`pathFilters\` names it, but clients cannot filter by it. ${fix}`)
    }
  }
}
