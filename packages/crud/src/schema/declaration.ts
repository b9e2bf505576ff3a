import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { Declaration, Writable } from '../access/model-type.js'
import { SCOPE, WRITE_SCOPE } from '../access/scope-forms.js'
import { checkCustom } from './custom/config.js'

const isWritable = (value: unknown): value is Writable =>
  value === 'all' || (Array.isArray(value) && value.every((name) => typeof name === 'string'))

const WRITABLE_BY_ACTION: OptionCheck = {
  expected: 'an object that has one of those for `create` and `update`',
  test: (value) =>
    Object.prototype.toString.call(value) === '[object Object]' &&
    Object.entries(value as object).every(([key, list]) => (key === 'create' || key === 'update') && isWritable(list)),
}

function readWritable(given: unknown): Pick<Declaration, 'writable' | 'writableBy'> {
  if (given === undefined || isWritable(given)) return { writable: given }
  const { create = [], update = [] } = given as Partial<NonNullable<Declaration['writableBy']>>
  const writable = create === 'all' || update === 'all' ? 'all' : [...new Set([...create, ...update])]
  return { writable, writableBy: { create, update } }
}

const CHECKS: Record<string, OptionCheck> = {
  name: 'string',
  definition: 'function',
  scope: SCOPE,
  writeScope: WRITE_SCOPE,
  writable: ['strings', { expected: "'all'", test: (value) => value === 'all' }, WRITABLE_BY_ACTION],
  inputs: 'object',
  setOnCreate: 'object',
  filters: 'object',
  sorts: 'object',
  pathFilters: 'strings',
  onChange: 'function',
  softDelete: 'string',
  version: 'string',
}

const NEARLY = {
  scope: /^[scope]{5}[sd]?$/i,
  writeScope: /^(wr\w*[scope]{5}[sd]?|scopes?_?wr\w*)$/i,
  onChange: /^on_?chang\w{0,3}$/i,
  softDelete: /^soft_?delet\w*$/i,
  version: /^version(s|ed|ing|_?(column|field|key))?$/i,
}

interface Config<Block> extends Partial<Declaration> {
  readonly definition?: (t: Block) => void
  /** @nexuskit/classes says there what each embedded class shows. */
  readonly extensions?: { readonly nexuskitGroups?: Declaration['groups'] }
}

/** Checks the config of a model's type, and parts it from the `rest`, which is for `objectType`. */
export function readDeclaration<Block>(
  owner: string,
  { entity, entityName }: Pick<Declaration, 'entity' | 'entityName'>,
  given: object,
): { declaration: Declaration; definition: Config<Block>['definition']; rest: { extensions?: object } } {
  const {
    name = entityName,
    definition,
    scope,
    writeScope,
    writable,
    inputs,
    setOnCreate,
    onChange,
    softDelete,
    version,
    filters,
    sorts,
    pathFilters,
    ...rest
  } = given as Config<Block>
  // `scope: scopes.typo` must not quietly open every row.
  const required = Object.keys(NEARLY).filter((scope) => scope in given)
  const changes = { onChange, softDelete, version }
  checkOptions(
    owner,
    { name, definition, scope, writeScope, writable, inputs, ...changes, setOnCreate },
    CHECKS,
    required,
  )
  const custom = { filters, sorts, pathFilters }
  checkOptions(owner, custom, CHECKS)
  checkCustom(owner, custom)
  // Any other key may be another plugin's. One that is nearly a scope's would open every row.
  for (const [meant, pattern] of Object.entries(NEARLY)) {
    const misspelt = Object.keys(rest).find((key) => pattern.test(key))
    if (misspelt) throw new TypeError(`${owner}: \`${misspelt}\` is unknown. Did you mean ${meant}?`)
  }
  return {
    declaration: {
      entity,
      entityName,
      name,
      scope,
      writeScope,
      ...readWritable(writable),
      ...custom,
      groups: rest.extensions?.nexuskitGroups,
      ...changes,
      inputs,
      setOnCreate,
    },
    definition,
    rest,
  }
}
