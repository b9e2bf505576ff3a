export { memberName } from '../schema/column-types.js'
export type { Committed } from '../schema/committed.js'
