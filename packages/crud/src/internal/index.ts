// What the two sources need of the engine. It is no public API: each source pins the exact version of this package.
export * from './released.js'
export * from './schema.js'
export * from './sql.js'
export * from './transactions.js'
export * from './writes.js'
