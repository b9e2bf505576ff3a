// A model's `version`: raising it, and refusing a write that was made from an older one.
import type { Model, Row } from '../model/model.js'
import type { Source } from '../source.js'
import type { Draft } from './draft.js'
import { StaleError } from './failures.js'
import type { Policy } from './policy.js'

/** Makes a change raise the version too. The database does the sum. */
export function raisingVersion({ version }: Model, draft: Draft): Draft {
  if (version) draft.values.set(version, { op: 'increment', value: version.codec.toRow(1), path: version.path })
  return draft
}

/** Throws unless a locked row has the version that the caller saw. With none, any will do. */
export function checkVersion(
  { source, policy }: { readonly source: Source; readonly policy: Policy },
  model: Model,
  row: Row,
  seen: bigint | undefined,
): void {
  if (seen === undefined || !model.version) return
  const name = policy.nameOf(model)
  const [held] = source.keyOf(row, [model.version]) ?? []
  if (held == null) throw new TypeError(`${name}.${model.version.path} is its \`version\`. Do not omit it from rows.`)
  if (BigInt(held as string) === seen) return
  throw new StaleError(`The ${name} has changed since you read it, and nothing was written. Read it again.`, {
    invalidArgs: ['version'],
  })
}
