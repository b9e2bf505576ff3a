import { run } from '@nexuskit/core/testing'
import { enumType, list, mutationType, objectType, queryType } from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { publicIf } from '../src/index.js'
import { ADA, ADMIN, ADMINS, ANONYMOUS, as, ask, build, outcome } from './_support.js'

/** `rules` has the `auth` of each type or field, by its name. */
function blog(rules = {}, wipe = () => true) {
  const post = { title: 'Hi', state: 'DRAFT', author: { name: 'Ada' } }
  return [
    objectType({ name: 'User', definition: (t) => t.string('name') }),
    objectType({
      name: 'Post',
      auth: rules.Post,
      definition(t) {
        t.string('title')
        t.field('state', { type: enumType({ name: 'State', members: ['DRAFT'] }) })
        t.field('author', { type: 'User', auth: rules.author })
        t.field('query', { type: 'Query', auth: 'public', resolve: () => ({}) })
      },
    }),
    queryType({
      auth: rules.Query,
      definition(t) {
        t.string('version', { auth: rules.version, resolve: () => '1' })
        t.field('posts', { type: list('Post'), auth: rules.posts, resolve: () => [post] })
      },
    }),
    mutationType({
      definition(t) {
        t.string('login', { auth: 'public', resolve: () => 'token' })
        t.boolean('wipe', { auth: rules.wipe, resolve: wipe })
      },
    }),
  ]
}

test('with no default, a field is open until it has a rule, and keeps its resolver', async () => {
  const wipe = () => true
  const schema = build(blog({ version: 'authenticated' }, wipe))
  expect(await ask(schema, '{ version posts { author { name } } }', ANONYMOUS)).toEqual(['version UNAUTHENTICATED'])
  expect(schema.getMutationType().getFields().wipe.resolve).toBe(wipe)
})

describe('the inverted mode', () => {
  const inverted = (rules?, wipe?) => build(blog(rules, wipe), { default: 'authenticated' })

  test('guards every root field', async () => {
    const query = '{ version posts { author { name } } }'
    expect(await ask(inverted(), query, ANONYMOUS)).toEqual(['version UNAUTHENTICATED', 'posts UNAUTHENTICATED'])
    expect(await ask(inverted(), query, ADA)).toEqual([])
  })

  test("a public field gives its object's scalars and enums, but no further object", async () => {
    const query = '{ posts { title state author { name } } }'
    const { data, errors } = await run(inverted({ posts: 'public' }), query, as(ANONYMOUS))
    expect(data).toEqual({ posts: [{ title: 'Hi', state: 'DRAFT', author: null }] })
    expect(errors).toHaveLength(1)
    expect(await ask(inverted({ posts: 'public', author: 'public' }), query, ANONYMOUS)).toEqual([])
    expect(await ask(inverted({ posts: 'public', Post: 'public' }), query, ANONYMOUS)).toEqual([])
  })

  test('a root field is guarded also where Query is reached further down', async () => {
    expect(await ask(inverted({ posts: 'public' }), '{ posts { query { version } } }', ANONYMOUS)).toEqual([
      'posts.0.query.version UNAUTHENTICATED',
    ])
  })

  test.each(['mutation { login wipe }', 'mutation { wipe login }', 'mutation { a: login login: wipe }'])(
    'only the public mutation runs in %s',
    async (source) => {
      const wipe = vi.fn()
      const { data } = await run(inverted({}, wipe), source, as(ANONYMOUS))
      expect(Object.values(data).sort()).toEqual([null, 'token'])
      expect(wipe).not.toHaveBeenCalled()
    },
  )

  test('a rule adds to the default, so a missing owner never equals a missing caller', async () => {
    const isOwner = (root, _args, ctx) => root.ownerId === ctx.user?.id
    for (const rules of [{ author: isOwner }, { Post: isOwner }]) {
      expect(await ask(inverted({ posts: 'public', ...rules }), '{ posts { author { name } } }', ANONYMOUS)).toEqual([
        'posts.0.author UNAUTHENTICATED',
      ])
    }
  })

  test("publicIf takes the default's place, for every caller", async () => {
    const options = { default: 'authenticated' }
    expect(
      await outcome(
        publicIf(() => true),
        ANONYMOUS,
        options,
      ),
    ).toBe('ok')
    expect(
      await outcome(
        publicIf(() => false),
        ADMIN,
        options,
      ),
    ).toBe('FORBIDDEN')
  })

  test('any rule can be the default', async () => {
    for (const rule of [ADMINS, (_root, _args, ctx) => ctx.user === ADMIN]) {
      expect(await outcome(undefined, ADMIN, { default: rule })).toBe('ok')
      expect(await outcome('authenticated', ADA, { default: rule })).toBe('FORBIDDEN')
      expect(await outcome('public', ANONYMOUS, { default: rule })).toBe('ok')
    }
  })

  test('scalars with no rule are not wrapped', () => {
    expect(inverted().getType('Post').getFields().title.resolve).toBe(
      build(blog()).getType('Post').getFields().title.resolve,
    )
  })
})

describe('the explicit mode', () => {
  const listed = (rules, options = {}) => {
    try {
      build(blog(rules), { default: 'explicit', ...options })
      return []
    } catch ({ message }) {
      return [...message.matchAll(/^- (\S+): it has no rule/gm)].map(([, coordinate]) => coordinate).sort()
    }
  }

  test('lists each root field and step that has no rule', () => {
    expect(listed({})).toEqual(['Mutation.wipe', 'Post.author', 'Query.posts', 'Query.version'])
  })

  test("a field's rule, its type's and the map's each count", () => {
    expect(listed({ Query: 'public', author: ADMINS })).toEqual(['Mutation.wipe'])
    expect(listed({ author: ADMINS }, { rules: { Mutation: { '*': ADMINS }, Query: { posts: 'public' } } })).toEqual([
      'Query.version',
    ])
  })

  test('once it builds, the rules alone decide', async () => {
    const schema = build(blog({ Query: 'public', author: ADMINS, wipe: () => true }), { default: 'explicit' })
    expect(await ask(schema, '{ posts { title author { name } } }', ADA)).toEqual(['posts.0.author FORBIDDEN'])
    expect(await ask(schema, 'mutation { wipe }', ANONYMOUS)).toEqual([])
  })
})
