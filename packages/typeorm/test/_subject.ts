import { entityType } from '../src/index.js'
import { blog, fill } from './_blog.js'
import { eachDatabase } from './_database.js'

/** Runs a suite of the engine's on each database. */
export function onBlog(suite) {
  eachDatabase(blog, (db) => {
    const { User, Post, Tag, dataSource } = db
    suite({
      ...db,
      entityType,
      hasSoftDeletes: true,
      fill: (rows) => fill(db, rows),
      everything: () => Promise.all([User, Post, Tag].map((entity) => dataSource.manager.find(entity))),
      ownPosts: (id) => dataSource.manager.find(Post, { where: { id }, relations: { author: true } }),
      everyRow: (query) => query.where('1 = 0').orWhere('1 = 1'),
    })
  })
}
