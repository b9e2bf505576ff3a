import { andThen } from '@nexuskit/core'
import { run, subscribe, testSchema } from '@nexuskit/core/testing'
import {
  buildSchema,
  GraphQLDirective,
  GraphQLEnumType,
  GraphQLFloat,
  GraphQLInputObjectType,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLString,
  lexicographicSortSchema,
  specifiedDirectives,
  validateSchema,
} from 'graphql'
import {
  arg,
  core,
  enumType,
  inputObjectType,
  intArg,
  interfaceType,
  list,
  nonNull,
  objectType,
  queryField,
  scalarType,
  stringArg,
  subscriptionField,
  unionType,
} from 'nexus'
import { describe, expect, test, vi } from 'vitest'
import { directive, extensionsPlugin, printSdl } from '../src/index.js'

const EVERYWHERE =
  'SCHEMA OBJECT INTERFACE UNION ENUM ENUM_VALUE SCALAR INPUT_OBJECT FIELD_DEFINITION ARGUMENT_DEFINITION INPUT_FIELD_DEFINITION'.split(
    ' ',
  )
const build = (types, directives, config) => testSchema(types, [extensionsPlugin({ directives })], config)
const flat = (schema) => printSdl(schema).replace(/\s+/g, ' ')
const text = (config) => queryField('text', { type: 'String', resolve: () => 'x', ...config })

describe('in the SDL', () => {
  const at = directive({ name: 'at', description: 'Marks.', locations: EVERYWHERE, args: { n: nonNull(intArg()) } })
  const on = (n) => ({ directives: [at({ n })] })
  const Named = interfaceType({
    name: 'Named',
    extensions: on(1),
    resolveType: () => 'User',
    definition: (t) => t.string('name', on(2)),
  })
  const User = objectType({ name: 'User', ...on(3), definition: (t) => t.implements(Named) })
  const Role = enumType({
    name: 'Role',
    extensions: on(4),
    members: [{ name: 'A', ...on(5) }, { name: 'B', extensions: on(6) }, 'C'],
  })
  const Filter = inputObjectType({
    name: 'Filter',
    ...on(7),
    definition: (t) => t.list.field('roles', { type: nonNull(Role), ...on(8) }),
  })
  const types = [
    unionType({ name: 'Any', extensions: on(9), resolveType: () => 'User', definition: (t) => t.members(User) }),
    scalarType({ name: 'Url', extensions: on(10) }),
    queryField('user', { type: User, args: { filter: nonNull(arg({ type: Filter, ...on(11) })) }, ...on(12) }),
  ]
  const config = { extensions: on(13) }
  const PLACES = [
    '"""Marks.""" directive @at(n: Int!) on SCHEMA |',
    'interface Named @at(n: 1) { name: String @at(n: 2) }',
    'type User implements Named @at(n: 3) { name: String @at(n: 2) }',
    'enum Role @at(n: 4) { A @at(n: 5) B @at(n: 6) C }',
    'input Filter @at(n: 7) { roles: [Role!] @at(n: 8) }',
    'union Any @at(n: 9) = User',
    'scalar Url @at(n: 10)',
    'user(filter: Filter! @at(n: 11)): User @at(n: 12)',
    'extend schema @at(n: 13)',
  ]

  test('every place shows its use, in a copy of the schema too', () => {
    const schema = build(types, [at], config)
    expect([validateSchema(schema), validateSchema(buildSchema(printSdl(schema)))]).toEqual([[], []])
    for (const each of [schema, lexicographicSortSchema(schema)]) {
      for (const place of PLACES.slice(1)) expect(flat(each)).toContain(place)
    }
    expect(flat(schema)).toContain(PLACES[0])
    expect(flat(schema)).not.toContain('Nexuskit')
    expect([at.on(schema.getType('Role').getValue('A')), at.on(schema.getType('Role').getValue('C'))]).toEqual([
      [{ n: 5 }],
      [],
    ])
  })

  test("so does Nexus's file, unless the user prints it", async () => {
    const generate = (more) =>
      core.generateSchema.withArtifacts({
        types,
        outputs: false,
        plugins: [extensionsPlugin({ directives: [at] })],
        ...more,
      })
    expect((await generate()).schemaTypes).toContain('scalar Url @at(n: 10)')
    expect((await generate({ customPrintSchemaFn: () => 'mine' })).schemaTypes).toMatch(/mine$/)
  })

  test('introspection has the definition', async () => {
    const { data } = await run(build(types, [at]), '{ __schema { directives { name } } }')
    expect(data.__schema.directives.map(({ name }) => name)).toEqual([
      ...specifiedDirectives.map(({ name }) => name),
      'at',
    ])
  })

  test('a merged schema keeps its uses, once', () => {
    const inner = build(text(on(1)), [at])
    expect(flat(build(queryField('other', { type: 'Int' }), [at], { mergeSchema: { schema: inner } }))).toContain(
      'text: String @at(n: 1) other',
    )
  })

  test("other tools' entries stay", () => {
    const foreign = { cacheControl: { maxAge: 5 } }
    const directivesOf = (more) =>
      build(text({ extensions: { directives: foreign }, ...more }), [at])
        .getQueryType()
        .getFields().text.extensions.directives
    expect(directivesOf()).toBe(foreign)
    expect(directivesOf(on(1))).toEqual({ cacheControl: [{ maxAge: 5 }], at: [{ n: 1 }] })
  })

  test('a plain definition, a plain field and a use in SDL', () => {
    const Level = new GraphQLEnumType({ name: 'Level', values: { HIGH: { value: 2 } } })
    const args = { level: { type: new GraphQLNonNull(Level) }, weight: { type: GraphQLFloat } }
    const plain = new GraphQLDirective({ name: 'plain', locations: ['FIELD_DEFINITION'], args })
    const fields = { text: { type: GraphQLString, extensions: { directives: ['@plain(level: HIGH, weight: 1.5)'] } } }
    const schema = build(new GraphQLObjectType({ name: 'Query', fields }), [...specifiedDirectives, plain])
    expect(flat(lexicographicSortSchema(schema))).toContain('text: String @plain(level: HIGH, weight: 1.5)')
    expect(validateSchema(buildSchema(printSdl(schema)))).toEqual([])
  })
})

describe('middleware', () => {
  const marker = (name, more) =>
    directive({
      name,
      locations: EVERYWHERE,
      args: { with: stringArg({ default: '*' }) },
      middleware: (args, next, field) =>
        field.stage === 'subscribe' ? next : (...given) => andThen(next(...given), (value) => `${args.with}(${value})`),
      ...more,
    })
  const [once, many] = [marker('once'), marker('many', { isRepeatable: true })]

  test("a type's use covers its fields, and a field's takes its place unless it is repeatable", async () => {
    const Query = objectType({
      name: 'Query',
      directives: [once({ with: 'T' }), many({ with: 't' })],
      definition(t) {
        t.string('a', { resolve: () => 'x' })
        t.string('b', { directives: [once(), many({ with: '1' }), many({ with: '2' })], resolve: () => 'x' })
      },
    })
    expect((await run(build(Query, [once, many]), '{ a b }')).data).toEqual({ a: 'T(t(x))', b: 't(*(1(2(x))))' })
  })

  test("an interface's uses cover its fields in every implementation, once", async () => {
    const Named = interfaceType({
      name: 'Named',
      resolveType: (row) => row.kind,
      extensions: { directives: [many({ with: 'I' })] },
      definition: (t) => t.string('name', { extensions: { directives: [many({ with: 'f' })] } }),
    })
    const more = {
      A: () => {},
      B: (t) => t.string('name'),
      C: (t) => t.modify('name', { directives: [many({ with: 'm' })] }),
    }
    const types = Object.entries(more).map(([name, add]) =>
      objectType({
        name,
        definition(t) {
          t.implements(Named)
          t.string('kind')
          add(t)
        },
      }),
    )
    const all = queryField('all', {
      type: list(Named),
      resolve: () => Object.keys(more).map((kind) => ({ kind, name: 'x' })),
    })
    expect((await run(build([types, all], [many]), '{ all { name ... on A { kind } } }')).data.all).toEqual([
      { name: 'I(f(x))', kind: 'A' },
      { name: 'I(f(x))' },
      { name: 'I(f(m(x)))' },
    ])
  })

  test('a use on an arg or an input field finds what was sent for it', async () => {
    const seen = []
    const watch = directive({
      name: 'watch',
      locations: ['ARGUMENT_DEFINITION', 'INPUT_FIELD_DEFINITION'],
      middleware: (_, next, _field, place) => (root, args, ctx, info) => {
        seen.push([place.coordinate, place.sent(args)])
        return next(root, args, ctx, info)
      },
    })
    const Card = inputObjectType({ name: 'Card', definition: (t) => t.string('number', { directives: [watch()] }) })
    const resolve = () => 'y'
    const schema = build(
      [
        text({ args: { q: stringArg({ directives: [watch()] }), cards: list(Card) } }),
        queryField('other', { type: 'String', resolve }),
      ],
      [watch],
    )
    await run(schema, '{ text(q: "a", cards: [{}, { number: "1" }]) }')
    expect(seen).toEqual([
      ['Query.text(q:)', [{ path: ['q'], value: 'a' }]],
      ['Card.number', [{ path: ['cards', 1, 'number'], value: '1' }]],
    ])
    expect(schema.getQueryType().getFields().other.resolve).toBe(resolve)
  })

  test('a use is found through other inputs and circles, and a default does not count as sent', async () => {
    const seen = []
    const watch = directive({
      name: 'watch',
      locations: ['INPUT_FIELD_DEFINITION'],
      middleware: (_, next, _field, place) => (root, args, ctx, info) => {
        seen.push(place.sent(args).map(({ path }) => path.join('.')))
        return next(root, args, ctx, info)
      },
    })
    const Tag = inputObjectType({
      name: 'Tag',
      definition(t) {
        t.string('name', { default: 'none', directives: [watch()] })
        t.field('post', { type: 'Post' })
      },
    })
    const Post = inputObjectType({
      name: 'Post',
      definition(t) {
        t.list.list.field('tags', { type: Tag })
        t.field('main', { type: Tag, default: { name: 'first' } })
      },
    })
    const schema = build([text({ args: { post: Post } })], [watch])
    await run(schema, '{ text(post: { tags: [[{}, { name: null, post: { main: { name: "b" } } }]] }) }')
    expect(seen).toEqual([['post.tags.0.1.name', 'post.tags.0.1.post.main.name']])
  })

  test("the build reads an input type's fields as often with 50 other uses as with one", () => {
    const trim = directive({ name: 'trim', locations: ['INPUT_FIELD_DEFINITION'], middleware: (_, next) => next })
    function readsWith(uses) {
      const types = Array.from({ length: 51 }, (_, at) => {
        const directives = at > 0 && at <= uses ? [trim()] : []
        const input = inputObjectType({ name: `In${at}`, definition: (t) => t.string('text', { directives }) })
        return queryField(`save${at}`, { type: 'Int', args: { input } })
      })
      const getFields = vi.spyOn(GraphQLInputObjectType.prototype, 'getFields')
      build(types, [trim])
      const reads = getFields.mock.contexts.filter(({ name }) => name === 'In0').length
      getFields.mockRestore()
      return reads
    }
    expect(readsWith(1)).toBeGreaterThan(0)
    expect(readsWith(50)).toBe(readsWith(1))
  })

  test('no place is left without it', async () => {
    const seen = {}
    const watch = directive({
      name: 'watch',
      locations: EVERYWHERE,
      middleware: (_, next, field, place) => (root, args, ctx, info) => {
        const paths = place.sent(args).map(({ path }) => path.join('.'))
        seen[place.coordinate] = { ...seen[place.coordinate], [field.definition.name]: paths }
        return next(root, args, ctx, info)
      },
    })
    const directives = [watch()]
    const extensions = { directives }
    const Role = enumType({ name: 'Role', extensions, members: ['USER', { name: 'ADMIN', value: 0, directives }] })
    const Point = scalarType({ name: 'Point', extensions })
    const Grant = inputObjectType({
      name: 'Grant',
      directives,
      definition: (t) => t.list.field('roles', { type: Role }),
    })
    const Me = objectType({ name: 'Me', definition: (t) => t.field('role', { type: Role }) })
    const Found = unionType({ name: 'Found', extensions, resolveType: () => 'Me', definition: (t) => t.members(Me) })
    const found = queryField('found', { type: Found, resolve: () => ({ role: 0 }) })
    const schema = build([text({ args: { grants: list(Grant), at: Point } }), found, Me], [watch], { extensions })
    const source = '{ text(grants: [null, { roles: [USER, ADMIN] }], at: [1, 2]) found { ... on Me { role } } }'
    expect(await run(schema, source)).toEqual({ data: { text: 'x', found: { role: 'ADMIN' } } })
    expect(seen).toEqual({
      'The schema': { text: [], found: [] },
      Grant: { text: ['grants.1'] },
      Role: { text: ['grants.1.roles.0', 'grants.1.roles.1'], role: [] },
      'Role.ADMIN': { text: ['grants.1.roles.1'], role: [] },
      Point: { text: ['at'] },
      Found: { found: [] },
    })
  })

  test('it runs for each event of a subscription', async () => {
    async function* events() {
      yield* ['a', 'b']
    }
    const field = subscriptionField('text', {
      type: 'String',
      directives: [once()],
      subscribe: events,
      resolve: (event) => event,
    })
    expect((await subscribe(build(field, [once]), 'subscription { text }')).map(({ data }) => data.text)).toEqual([
      '*(a)',
      '*(b)',
    ])
  })
})

describe('mistakes', () => {
  const Range = inputObjectType({ name: 'Range', definition: (t) => t.nonNull.int('from') })
  const args = {
    max: nonNull(intArg()),
    note: stringArg(),
    kinds: list(nonNull(enumType({ name: 'Kind', members: ['A'] }))),
    range: Range,
  }
  const limit = directive({ name: 'limit', locations: ['FIELD_DEFINITION'], args })

  test.each([
    [[limit()], /in @limit, `max` is required/],
    [[limit({ max: null })], /`max` is required/],
    [[limit({ max: '1' })], /`max` must be of type Int/],
    [[limit({ max: 1.5 })], /`max` must be of type Int/],
    [[limit({ max: 1, note: 2 })], /`note` must be of type String/],
    [[limit({ max: 1, mx: 1 })], /`mx` is unknown\. It takes max, note/],
    [[limit({ max: 1, kinds: ['A', 'B'] })], /`kinds\.1` must be of type Kind/],
    [[limit({ max: 1, range: {} })], /`range\.from` is required/],
    [[limit({ max: 1, range: { from: 1, to: 2 } })], /`range\.to` is unknown/],
    [[limit(5)], /its args must be an object/],
    [[limit({ max: 1 }), limit({ max: 2 })], /it has @limit twice/],
    [[limit], /Call each directive/],
    [limit({ max: 1 }), /must be a list of uses/],
    [['@limit(max: "1")'], /`max` must be of type Int/],
    [['@limit(max: 1, mx: 1)'], /`mx` is unknown/],
    [['@limit(max: 1, range: { from: 1, to: 2 })'], /`range\.to` is unknown/],
    [['@limit(max: 1) type A'], /is no directive in SDL/],
    [['@limt'], /@limt is not defined/],
    [
      [directive({ name: 'other', locations: ['FIELD_DEFINITION'] })()],
      /@other is not defined\. Add it to the `directives`/,
    ],
  ])('a wrong use fails the build %#', (directives, message) => {
    expect(() => build(text({ directives }), [limit])).toThrow(new RegExp(`Query\\.text: .*${message.source}`))
  })

  const directives = [limit({ max: 1 })]
  test.each([
    [
      objectType({ name: 'A', directives, definition: (t) => t.int('n') }),
      /A: @limit is for FIELD_DEFINITION.*add OBJECT/,
    ],
    [text({ args: { a: intArg({ directives }) } }), /Query\.text\(a:\): @limit is for/],
    [enumType({ name: 'E', members: [{ name: 'V', directives }] }), /E\.V: @limit is for/],
    [enumType({ name: 'E', directives, members: ['V'] }), /E: `directives` has no effect here/],
  ])('a wrong place fails the build %#', (types, message) => {
    expect(() => build(types, [limit])).toThrow(message)
  })

  test('a wrong definition fails', () => {
    expect(() => directive({ name: '@a', locations: ['OBJECT'] })).toThrow(/without the @/)
    expect(() => directive({ name: 'a', locations: ['TYPE'] })).toThrow(/`locations`/)
    expect(() => extensionsPlugin({ directives })).toThrow(/what `directive` returns/)
    expect(() => build([], [directive({ name: 'skip', locations: ['OBJECT'] })])).toThrow(/@skip: .*defined already/)
    const broken = directive({ name: 'broken', locations: ['FIELD_DEFINITION'], middleware() {} })
    expect(() => build(text({ directives: [broken()] }), [broken])).toThrow(
      /Query\.text: the middleware `@broken` must return/,
    )
  })
})
