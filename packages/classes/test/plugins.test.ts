import { authPlugin } from '@nexuskit/auth'
import {
  Arg,
  Authorized,
  BatchedField,
  buildSchemaSync,
  Connection,
  classesPlugin,
  classTypes,
  Directive,
  Field,
  FieldResolver,
  InputType,
  Int,
  InterfaceType,
  ObjectType,
  Page,
  Paginated,
  Query,
  Resolver,
  Root,
  UseMiddleware,
} from '@nexuskit/classes'
import { complexityPlugin } from '@nexuskit/complexity'
import { connectionPlugin } from '@nexuskit/connection'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { errorsPlugin, errorType } from '@nexuskit/errors'
import { directive, extensionsPlugin, printSdl } from '@nexuskit/extensions'
import { paginationPlugin } from '@nexuskit/pagination'
import { extendType, interfaceType, list, makeSchema, objectType, plugin, queryField, unionType } from 'nexus'
import { describe, expect, test } from 'vitest'
import { ask, sdlOf } from './_support.js'

@ObjectType()
class Post {
  @Field(() => Int) id: number
  authorId: number
}
const POSTS = [1, 2, 3, 4, 5].map((id) => ({ id, authorId: id % 2 }))

test('classes and Nexus types refer to each other', async () => {
  const Dated = interfaceType({ name: 'Dated', definition: (t) => t.int('year', { resolve: () => 2001 }) })
  const Tag = objectType({
    name: 'Tag',
    isTypeOf: (row) => 'label' in row,
    definition(t) {
      t.implements('Labelled')
      t.field('book', { type: 'Book', resolve: () => new Book() })
    },
  })
  @InterfaceType()
  class Labelled {
    @Field() label: string
  }
  @ObjectType({ implements: Dated })
  class Book {
    @Field(() => [Tag]) tags = [{ label: 'new' }]
  }
  @Resolver(() => Tag)
  class Tags {
    @FieldResolver() loud(@Root('label') label: string): string {
      return label.toUpperCase()
    }
    @Query(() => Labelled) labelled() {
      return { label: 'old' }
    }
  }
  const types = [
    classTypes([Tags, Book]),
    unionType({ name: 'Hit', definition: (t) => t.members('Book', 'Tag') }),
    extendType({ type: 'Book', definition: (t) => t.int('pages', { resolve: () => 9 }) }),
    queryField('hits', { type: list('Hit'), resolve: () => [new Book(), { label: 'x' }] }),
  ]
  const schema = makeSchema({ types, plugins: [classesPlugin()], nonNullDefaults: { output: true } })
  const source =
    '{ labelled { __typename } hits { ... on Book { year pages tags { loud } } ... on Tag { book { pages } } } }'
  expect(await ask(schema, source)).toEqual({
    labelled: { __typename: 'Tag' },
    hits: [{ year: 2001, pages: 9, tags: [{ loud: 'NEW' }] }, { book: { pages: 9 } }],
  })
})

test('classTypes needs no plugin, but for what Nexus cannot say', async () => {
  class Plain {
    @Query({ nullable: true }) hello(): string {
      return 'hi'
    }
  }
  class Directed {
    @Directive('@key') @Query() hello(): string {
      return 'hi'
    }
  }
  const schema = makeSchema({ types: classTypes([Plain]), nonNullDefaults: { output: true } })
  expect(sdlOf(schema)).toBe('type Query { hello: String }')
  expect(() => makeSchema({ types: classTypes([Directed]) })).toThrow(/Directed.hello: its @Directive .*classesPlugin/)
})

test('complexity is enforced', async () => {
  class Dear {
    @Query(() => Int, { complexity: ({ args }) => args.n }) work(@Arg('n', () => Int) n: number) {
      return n
    }
  }
  const schema = buildSchemaSync({ resolvers: [Dear], plugins: [complexityPlugin({ maxComplexity: 10 })] })
  expect(await ask(schema, '{ work(n: 10) }')).toEqual({ work: 10 })
  expect((await ask(schema, '{ work(n: 11) }')).errors).toEqual(['work QUERY_TOO_COMPLEX'])
})

test("`errors` returns a method's errors as data, and never a denial", async () => {
  class Gone extends Error {}
  class Posts {
    @Authorized() @Query(() => Post, { nullable: true, errors: [Gone] }) post(@Arg('id', () => Int) id: number) {
      if (id > 5) throw new Gone('No such post')
      return POSTS[id - 1]
    }
  }
  const options = { resolvers: [Posts], types: [errorType(Gone)], authChecker: ({ context }) => context.user }
  let calls = 0
  const globalMiddlewares = [({ info }, next) => (info.fieldName === 'post' ? ++calls && next() : next())]
  const schema = buildSchemaSync({ ...options, plugins: [errorsPlugin()], globalMiddlewares })
  const source = '{ a: post(id: 1) { ... on Post { id } } b: post(id: 9) { ... on Gone { message } } }'
  expect(await ask(schema, source, { user: true })).toEqual({ a: { id: 1 }, b: { message: 'No such post' } })
  expect((await ask(schema, source)).errors).toEqual(['a UNAUTHENTICATED', 'b UNAUTHENTICATED'])
  expect(calls).toBe(2)
  expect(() => buildSchemaSync(options)).toThrow(/Posts.post: its `errors` option .*errorsPlugin/)
})

test("any plugin's option reaches it from a field, an arg and an input field", () => {
  @InputType()
  class Filter {
    @Field({ tag: 'input field' }) text: string
  }
  class Tagged {
    @Query(() => Int, { tag: 'field' }) find(@Arg('filter', { tag: 'arg' }) _filter: Filter) {}
  }
  const seen = new Set()
  const note = ({ tag }) => void (tag && seen.add(tag))
  const tags = plugin({ name: 'tags', onAddOutputField: note, onAddArg: note, onAddInputField: note })
  buildSchemaSync({ resolvers: [Tagged], plugins: [tags] })
  expect([...seen].sort()).toEqual(['arg', 'field', 'input field'])
})

describe('@BatchedField', () => {
  @ObjectType()
  class Author {
    @Field(() => Int) id: number
  }
  const hideFirst = ({ root }, next) => (root.id === 0 ? null : next())
  @Resolver(() => Author)
  class Authors {
    @Query(() => [Author]) authors() {
      return [0, 1, 1, 7].map((id) => ({ id }))
    }

    @BatchedField(() => [Post], { key: (author) => author.id, by: (post) => post.authorId, args: { min: () => Int } })
    posts(ids, { min }, ctx) {
      ctx.calls.push([ids, min])
      return POSTS.filter((post) => post.id >= min)
    }

    @Authorized()
    @UseMiddleware(hideFirst)
    @BatchedField(() => Int, { nullable: true })
    async next(@Root() authors: Author[], @Arg('step', () => Int) step: number) {
      return authors.map(({ id }) => id + step)
    }
  }
  const build = (plugins) =>
    buildSchemaSync({ resolvers: [Authors], plugins, authChecker: ({ root }) => root.id !== 7 })

  test('loads once for each set of args', async () => {
    const ctx = { calls: [] }
    const { authors } = await ask(
      build([dataloaderPlugin()]),
      '{ authors { a: posts(min: 3) { id } b: posts(min: 5) { id } } }',
      ctx,
    )
    expect(authors.map(({ a }) => a.map(({ id }) => id))).toEqual([[4], [3, 5], [3, 5], []])
    expect(ctx.calls).toEqual([
      [[0, 1, 7], 3],
      [[0, 1, 7], 5],
    ])
  })

  test('runs guards and middleware for each parent', async () => {
    expect(await ask(build([dataloaderPlugin()]), '{ authors { next(step: 1) } }')).toEqual({
      authors: [null, 2, 2, null].map((next) => ({ next })),
      errors: ['authors.3.next UNAUTHENTICATED'],
    })
  })

  test('names its plugin', () => {
    expect(() => build([])).toThrow('Authors.posts: it needs t.loadableList. Add dataloaderPlugin()')
  })
})

describe('paging', () => {
  @ObjectType()
  class Blog {
    @Connection() @Field(() => [Post]) posts = POSTS
  }
  class Posts {
    @Query() blog(): Blog {
      return new Blog()
    }
    @Paginated({ defaultPageSize: 2 }) @Query(() => [Post]) all() {
      return POSTS
    }

    @Paginated({ rows: 'slice', totalCount: 'count' })
    @Query(() => [Post])
    sliced(@Arg('min', () => Int) min: number, @Page() { offset, limit }) {
      return POSTS.slice(min - 1).slice(offset, offset + limit)
    }
    count(min: number) {
      return POSTS.length - min + 1
    }

    @Connection({ rows: 'seek', cursorKey: (post) => post.id })
    @Query(() => [Post], { args: { odd: () => Boolean } })
    sought({ odd }, _ctx, { after = 0, limit }) {
      return POSTS.filter((post) => post.id > after && post.authorId === +odd).slice(0, limit)
    }

    @Authorized('admin') @Connection() @Query(() => [Post], { nullable: true }) drafts() {
      return POSTS
    }
  }
  const plugins = [connectionPlugin(), paginationPlugin(), authPlugin({ roles: () => [] })]
  const schema = buildSchemaSync({ resolvers: [Posts], plugins })
  const ids = (...all) => all.map((id) => ({ id }))

  test('@Paginated cuts all rows, or asks for a slice', async () => {
    const page = '{ results { id } pageInfo { totalCount } }'
    expect(await ask(schema, `{ all(page: 2) ${page} sliced(min: 2, page: 2, pageSize: 3) ${page} }`)).toEqual({
      all: { results: ids(3, 4), pageInfo: { totalCount: 5 } },
      sliced: { results: ids(5), pageInfo: { totalCount: 4 } },
    })
    expect(sdlOf(schema)).toContain('results: [Post!]! }')
    expect(sdlOf(schema)).toContain('): PaginatedPosts!')
  })

  test('@Connection pages a property or a method, behind its guard', async () => {
    const page = '{ edges { node { id } } pageInfo { endCursor } }'
    const { blog, sought, errors } = await ask(
      schema,
      `{ blog { posts(last: 1) ${page} } sought(odd: true, first: 2) ${page} drafts(first: 1) ${page} }`,
    )
    const rest = await ask(schema, `{ sought(odd: true, first: 2, after: "${sought.pageInfo.endCursor}") ${page} }`)
    expect([blog.posts, sought, rest.sought].map(({ edges }) => edges.map(({ node }) => node))).toEqual([
      ids(5),
      ids(1, 3),
      ids(5),
    ])
    expect(errors).toEqual(['drafts FORBIDDEN'])
  })
})

test('`define` hands a field to a method of `t`, and keeps its guard', async () => {
  class Custom {
    @Authorized()
    @Query(() => Int, { define: (t) => t.nonNull.int('answer', { resolve: () => 42 }) })
    answer: number
  }
  const schema = buildSchemaSync({ resolvers: [Custom], authChecker: ({ context }) => context.ok })
  expect(await ask(schema, '{ answer }', { ok: true })).toEqual({ answer: 42 })
  expect((await ask(schema, '{ answer }')).errors).toEqual(['answer UNAUTHENTICATED'])
})

test('a resolver class cannot replace a Nexus field, and its rule with it', () => {
  const Account = objectType({ name: 'Account', definition: (t) => t.string('email', { auth: () => false }) })
  @Resolver(() => Account)
  class Accounts {
    @Query(() => Account) account() {
      return {}
    }
    @FieldResolver() email(): string {
      return 'a@b.c'
    }
  }
  expect(() => buildSchemaSync({ resolvers: [Accounts], plugins: [authPlugin()] })).toThrow(
    'Account.email: both a resolver class',
  )
})

test('extensionsPlugin runs and checks @Directive', async () => {
  const upper = directive({
    name: 'upper',
    locations: ['FIELD_DEFINITION'],
    middleware:
      (_args, next) =>
      (...call) =>
        next(...call).toUpperCase(),
  })
  class Loud {
    @Directive('@upper') @Query() hello(): string {
      return 'hi'
    }
  }
  const schema = buildSchemaSync({ resolvers: [Loud], plugins: [extensionsPlugin({ directives: [upper] })] })
  expect(await ask(schema, '{ hello }')).toEqual({ hello: 'HI' })
  expect(printSdl(schema)).toContain('hello: String! @upper\n')
  expect(() => buildSchemaSync({ resolvers: [Loud], plugins: [extensionsPlugin()] })).toThrow('@upper is not defined')
})
