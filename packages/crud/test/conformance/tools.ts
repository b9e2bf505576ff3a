import { createRequire } from 'node:module'

const { applyMiddleware } = createRequire(import.meta.url)('graphql-middleware')

/** A copy of a schema, in which graphql-middleware refuses one field. */
export function denying(schema, type, field) {
  return applyMiddleware(schema, { [type]: { [field]: () => Promise.reject(new Error('Denied')) } })
}
