import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { Declaration } from '../access/model-type.js'

const CHECKS: Record<string, OptionCheck> = {
  name: 'string',
  definition: 'function',
  scope: 'function',
  writable: ['strings', { expected: "'all'", test: (value) => value === 'all' }],
  inputs: 'object',
  setOnCreate: 'object',
}

interface Config<Block> extends Partial<Declaration> {
  readonly definition?: (t: Block) => void
  readonly extensions?: object
}

/** Checks the config of a model's type, and parts it from the `rest`, which is for `objectType`. */
export function readDeclaration<Block>(
  owner: string,
  { entity, entityName }: Pick<Declaration, 'entity' | 'entityName'>,
  given: object,
): { declaration: Declaration; definition: Config<Block>['definition']; rest: { extensions?: object } } {
  const { name = entityName, definition, scope, writable, inputs, setOnCreate, ...rest } = given as Config<Block>
  // `scope: scopes.typo` must not quietly open every row.
  const required = 'scope' in given ? ['scope'] : []
  checkOptions(owner, { name, definition, scope, writable, inputs, setOnCreate }, CHECKS, required)
  // Any other key may be another plugin's. One that is nearly `scope` would open every row.
  const misspelt = Object.keys(rest).find((key) => /^[scope]{5}[sd]?$/i.test(key))
  if (misspelt) throw new TypeError(`${owner}: \`${misspelt}\` is unknown. Did you mean scope?`)
  return { declaration: { entity, entityName, name, scope, writable, inputs, setOnCreate }, definition, rest }
}
