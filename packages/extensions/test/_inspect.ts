import { getExtensions } from '../src/index.js'

/** What a resolver of this field would get from `getExtensions`. */
export function viewAt(schema, coordinate) {
  const [typeName, fieldName] = coordinate.split('.')
  return getExtensions({ parentType: schema.getType(typeName), fieldName })
}
