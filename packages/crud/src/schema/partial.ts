import { withTypeFacts } from '@nexuskit/core'
import type { Purpose } from '../access/writable.js'

/** The extensions of a type of `data`. In an update, a validator must neither require nor fill in what was left out. */
export function dataExtensions(purpose: Purpose, extensions: Record<string, unknown> = {}): Record<string, unknown> {
  return purpose === 'Create' ? extensions : withTypeFacts({ isPartial: true }, extensions)
}
