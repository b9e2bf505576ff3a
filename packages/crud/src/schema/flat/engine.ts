import type { Engine, Spelling } from '../engine.js'
import type { Names } from './names.js'

export interface FlatSpelling extends Spelling {
  readonly names: Names
}

export type FlatEngine = Engine<FlatSpelling>
