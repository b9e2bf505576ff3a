export type { Datamodel } from './datamodel.js'
export { $settings } from './shapes/relations.js'
export { type EnumShape, enumShape, type FieldShape, type ModelShape, modelShape } from './shapes/shapes.js'
