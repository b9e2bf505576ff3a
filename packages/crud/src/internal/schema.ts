export type { Committed } from '../schema/committed.js'
