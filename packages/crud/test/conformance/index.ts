// The tests that every source must pass, on each of its databases. They speak the flat spelling.
//
// Each suite takes a subject, and registers its tests. The subject's models are these:
//
//   User     id, name, email? (unique), first_name?, order?, role = 'member', salary = 0, tenant = 1,
//            posts, profile?, boss? (a User)
//   Profile  id, bio, user?
//   Post     id, title, tenant = 1, authorId?, author?, tags (many to many), and optionally deletedAt?
//   Tag      name (its key), tenant = 1, posts
//
// Text must sort and compare by its bytes. A subject has:
//
//   User, Post, Tag, Profile   what `entityType` takes for each
//   entityType(entity, config)
//   api(types, { query, mutation, plugins, ...options })   the `clientOf` a schema
//   type                       'postgres' if NULL sorts last
//   searchesIgnoreCase         whether `contains` and its like do, as SQLite's LIKE does
//   hasSoftDeletes             whether Post has `deletedAt`
//   fill({ users, posts, tags, profiles })   replaces all rows. Each gets the id of its place in its list, from 1. A
//                              user's boss is `boss: { id }`, and a post's tags are a list of names.
//   everything()               all rows of User, Post and Tag, read by the ORM alone
//   ownPosts(id)               a list of that post with its author, read by the ORM alone
//   statements(work)           the statements that `work` causes
//   everyRow                   optional: a `query` for `next` that tries to match every row
export { clientOf } from './client.js'
export { concurrencySuite } from './concurrency.js'
export { limitsSuite } from './limits.js'
export { readsSuite } from './reads.js'
export { safetySuite } from './safety.js'
export { writesSuite } from './writes.js'
