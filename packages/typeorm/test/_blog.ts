import { DataSource, EntitySchema } from 'typeorm'

const id = { type: Number, primary: true, generated: true }
const text = { type: String }
const maybe = (column) => ({ ...column, nullable: true })

export function blog() {
  const User = new EntitySchema({
    name: 'User',
    columns: {
      id,
      name: text,
      email: maybe({ ...text, unique: true }),
      first_name: maybe(text),
      order: maybe({ type: Number }),
      role: { ...text, default: 'member' },
      salary: { type: Number, default: 0 },
      tenant: { type: Number, default: 1 },
      secret: maybe({ ...text, select: false }),
    },
    relations: {
      posts: { type: 'one-to-many', target: 'Post', inverseSide: 'author' },
      profile: { type: 'one-to-one', target: 'Profile', inverseSide: 'user' },
      // Its join column has no property.
      boss: { type: 'many-to-one', target: 'User', onDelete: 'SET NULL' },
    },
  })
  const Profile = new EntitySchema({
    name: 'Profile',
    columns: { id, bio: text },
    relations: {
      user: { type: 'one-to-one', target: 'User', inverseSide: 'profile', joinColumn: true, onDelete: 'CASCADE' },
    },
  })
  const Post = new EntitySchema({
    name: 'Post',
    columns: {
      id,
      title: text,
      tenant: { type: Number, default: 1 },
      authorId: maybe({ type: Number }),
      deletedAt: { type: Date, deleteDate: true, nullable: true },
    },
    relations: {
      author: { type: 'many-to-one', target: 'User', inverseSide: 'posts' },
      tags: { type: 'many-to-many', target: 'Tag', inverseSide: 'posts', joinTable: true },
    },
  })
  const Tag = new EntitySchema({
    name: 'Tag',
    columns: { name: { ...text, primary: true }, tenant: { type: Number, default: 1 } },
    relations: { posts: { type: 'many-to-many', target: 'Post', inverseSide: 'tags', onDelete: 'CASCADE' } },
  })
  return { User, Profile, Post, Tag }
}

/** The same, for a test that only builds schemas. */
export function offline(entities = blog()) {
  return { ...entities, dataSource: new DataSource({ type: 'sqljs', entities: Object.values(entities) }) }
}

/** Replaces all rows. A row has the id of its place in its list, from 1. */
export async function fill({ dataSource, clear, type }, { users = [], posts = [], tags = [], profiles = [] }) {
  await clear('post_tags_tag', 'Post', 'Tag', 'Profile', 'User')
  for (const table of ['user', 'post', 'profile']) {
    if (type === 'postgres') await dataSource.query(`ALTER SEQUENCE ${table}_id_seq RESTART`)
    else if (type === 'mariadb') await dataSource.query(`ALTER TABLE ${table} AUTO_INCREMENT = 1`)
    else await dataSource.query('DELETE FROM sqlite_sequence')
  }
  for (const [entity, rows] of Object.entries({ User: users, Tag: tags, Post: posts, Profile: profiles })) {
    for (let start = 0; start < rows.length; start += 1000) {
      const values = structuredClone(rows.slice(start, start + 1000))
      await dataSource.createQueryBuilder().insert().into(entity).values(values).updateEntity(false).execute()
    }
  }
  for (const [index, { tags: names }] of posts.entries()) {
    if (names)
      await dataSource
        .createQueryBuilder()
        .relation('Post', 'tags')
        .of(index + 1)
        .add(names)
  }
}

export const times = (length, make) => Array.from({ length }, (_, index) => make(index + 1))
