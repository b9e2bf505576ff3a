import { beforeAll, describe, expect, test } from 'vitest'
import { app, type Result, schemaFrom } from './_app.js'

const check = (old: string, now: string, files: object): Promise<Result> =>
  app({ 'old.graphql': old, 'schema.js': schemaFrom(now), ...files }).check(
    ...'schema.js --against old.graphql --operations web/**/*'.split(' '),
  )

/** Writes `§` for a backtick, and `%{` for the start of an interpolation. */
const code = (text: string): string => text.replaceAll('§', '`').replaceAll('%{', '${')

describe('finding operations', () => {
  const SDL = 'type Query { user(id: Int, name: String): User } type User { id: Int, gone: Int }'
  const FILES = {
    'web/tag.ts': code("import tag from 'graphql-tag'\nexport const q = tag§query A { user { gone } }§"),
    'web/pages/[id].tsx': code('const A = () => <b />\nconst q = graphql(§\n  query B {\n    user { gone }\n  }\n§)'),
    'web/comment.js': code('const q = /* GraphQL */ §{ user { gone } }§'),
    'web/untagged.mjs': code(
      'const text = §query failed (twice)§\nrequest(§\nquery C($id: Int) { user(id: $id) { gone } }§)',
    ),
    'web/interpolated.ts': code(
      'gql§\n%{\n  fragments.map((f) => { return f })\n}\nquery D { user(id: %{id}, name: "%{n}") {\n%{more}\n gone } }§',
    ),
    'web/Setup.vue': code(
      '<template>\n<b>{{ a }}</b>\n</template>\n<script>export default {}</script>\n<script setup lang="ts" generic="T extends A<B>">\nconst q: T = gql§\nquery E { user { gone } }§\n</script>',
    ),
    'web/Markup.vue': code(
      '<template>\n<Query :query="gql => gql§{ user { gone } }§" />\n</template>\n<gql>\n{ user { gone } }\n</gql>',
    ),
    'web/Page.svelte': code('<h1>Hi</h1>\n<script lang="ts">\n$: q = gql§{ user { gone } }§\n</script>'),
    'web/page.astro': code('---\nconst q = gql§{ user { gone } }§\n---\n<p />'),
    'web/windows.graphql': Buffer.from('\ufeff# é\r\n\r\nquery F { user { gone } }\r\n', 'utf16le'),
    'web/windows.ts': code('\ufeff//\r\ngql§\r\n{ user { gone } }§'),
    'web/quoted.tsx': `gql('query G { user { gone } }')
      post({ query: "query H { user { gone } }", text: '{ name }', body: '{ "a": { "b": 1 } }' })
      // post('query Old { user { id: lost } }')
      const hint = <b title="query failed (twice)">It's</b>`,
    'web/bare.js': code(
      'request(url, §{ user { gone } }§)\nconst i = §\n# Why\nquery I { user { gone } }§\nconst j = §%{parts}\nquery J { user { gone } }§',
    ),
    'web/comments.graphql': '# Nothing yet.',
  }

  test('names the file, line and column in each kind of file', async () => {
    const { findings } = await check(SDL, SDL.replace(', gone: Int', ''), FILES)
    const places = findings.flatMap(({ code, file, line, column }) =>
      code === 'INVALID_OPERATION' || code === 'FILE_NOT_PARSED' ? `${file}:${line}:${column}` : [],
    )
    const expected = Object.entries(FILES).flatMap(([file, content]) =>
      (typeof content === 'string' ? content : content.toString('utf16le'))
        .split('\n')
        .flatMap((line, index) => (line.includes('gone') ? `${file}:${index + 1}:${line.indexOf('gone') + 1}` : [])),
    )
    expect(places.sort()).toEqual(expected.sort())
    expect(findings.filter(({ code }) => code === 'INTERPOLATION')).toMatchObject([{ operation: 'query D' }])
  })

  test('names what it cannot parse, and checks the rest', async () => {
    const { status, ofKind } = await check(SDL, SDL, {
      'web/a.ts': code('const q = gql§{ user { id } }§\nconst = 1'),
      'web/b.ts': code('\ngql§{ user { id }§\ngql§query Typo { usr }§'),
      'web/c.js': 'if (',
    })
    expect(status).toBe(1)
    expect(ofKind('file')).toMatchObject([
      { level: 'breaking', file: 'web/a.ts', line: 2 },
      { level: 'breaking', file: 'web/b.ts', line: 2, message: expect.stringContaining('Syntax Error') },
      { level: 'warning', file: 'web/c.js' },
    ])
    expect(ofKind('operation')).toMatchObject([{ operation: 'query Typo', level: 'warning', code: 'ALREADY_INVALID' }])
  })

  test('does not fail on an operation whose names are only known at run time', async () => {
    const { status, findings } = await check(SDL, SDL, {
      'web/admin.ts': code(
        'gql§query Get%{name} { user { id } }§\ngql§{ find%{name}(id: 1) { id } }§\ngql§query ($a: %{type}) { user(%{args}) { id } }§',
      ),
    })
    expect(status).toBe(0)
    expect(findings).toMatchObject([2, 3].map((line) => ({ level: 'dangerous', code: 'INTERPOLATION', line })))
  })

  test.each([
    ['joined strings', "post('query A { user { ' + fields + ' } }')"],
    ['an interpolated selection', code('gql§{ user { %{fields} } }§')],
    ['an unknown fragment', code('gql§{ user { ...Elsewhere } }§')],
  ])('calls no change unused beside %s', async (_, client) => {
    const { status, findings } = await app({
      'old.graphql': SDL,
      'schema.js': schemaFrom(SDL.replace(', gone: Int', '')),
      'client.js': client,
    }).check(...'schema.js --against old.graphql --operations client.js --ignore-unused'.split(' '))
    expect(status).toBe(1)
    expect(findings).toMatchObject([{ code: 'UNUSED_UNKNOWN' }, { code: 'FIELD_REMOVED' }, { file: 'client.js' }])
  })

  test('joins fragments across files, and takes the nearest of two with one name', async () => {
    const { ofKind } = await check(SDL, SDL.replace(', gone: Int', ''), {
      'web/admin/query.graphql': '#import "./parts.graphql"\nquery Admin { user { ...Outer } }',
      'web/admin/parts.graphql': 'fragment Outer on User { ...Row }\nfragment Row on User { gone }',
      'web/shop/query.graphql': 'query Shop { user { ...Row } }',
      'web/shop/parts.graphql': 'fragment Row on User { id }\nfragment Cached on User { gone }',
    })
    expect(ofKind('operation')).toMatchObject([
      { operation: 'query Admin', file: 'web/admin/parts.graphql', line: 2 },
      { operation: 'fragment Cached', file: 'web/shop/parts.graphql', line: 2 },
    ])
  })

  test('leaves out what a client library keeps to itself', async () => {
    const { findings } = await check(SDL, SDL, {
      'web/apollo.graphql': `extend type User { isOpen: Boolean }
        query Local($key: String) { cart(key: $key) @client { size } user @connection(key: "u") { isOpen @client } }`,
      'web/relay.graphql': `query Relay { ...Part @arguments(id: 1) }
        fragment Part on Query @argumentDefinitions(id: { type: "Int" }) { user(id: $id) { id } }`,
    })
    expect(findings).toEqual([])
  })
})

test('a changed default or union affects the operations that can reach it', async () => {
  const sdl = (size: number, members: string) => `type Query { find(by: By): Found, other: Int }
    input By { page: Page } input Page { size: Int = ${size} } union Found = ${members} type A { id: Int } type B { id: Int }`
  const { ofKind } = await check(sdl(1, 'A'), sdl(2, 'A | B'), {
    'web/all.graphql': 'query Find($by: By) { find(by: $by) { __typename } } query Other { other }',
  })
  expect(ofKind('schema').map(({ coordinate, usedBy }) => [coordinate, usedBy?.map((use) => use.operation)])).toEqual([
    ['Page.size', ['query Find']],
    ['Found', ['query Find']],
  ])
})

describe('what a change does to an operation', () => {
  const OLD = `type Query { user(where: Where, role: Role): User!, count: Result, age: Int, day(on: Day): Int, role: Role }
    type Mutation { add(data: Data): Int } type User { id: Int } type Result { n: Int } enum Role { A B }
    input Where { id: Int, team: Team } input Team { name: String, size: Int } input Day { n: Int } input Data { a: Int }`
  const NEW = `type Query { user(where: Where, role: Role): User, count: Count, age: String, day(on: Date): Int, role: Role }
    type Mutation { add(data: Data): Int } type User { id: Int } type Count { n: Int } enum Role { A C }
    input Where { id: Int, team: Group } input Group { name: String } input Date { n: Int } input Data { a: Int, b: Int! }`
  let result: Result
  beforeAll(async () => {
    result = await check(OLD, NEW, {
      'web/all.graphql': `query Null { user { id } }
        query Retyped { age }
        query Renamed { count { n } }
        query Literal { day(on: { n: 1 }) }
        query Declared($on: Day) { day(on: $on) }
        query Sent($where: Where, $role: Role) { user(where: $where, role: $role) { id } }
        query Value { user(role: B) { id } }
        query Role { role }
        mutation Add { add(data: { a: 1 }) }
        mutation AddAny($data: Data) { add(data: $data) }`,
      'web/team.ts': code(
        'send(gql§query Team($where: Where) { user(where: $where) { id } }§, { where: { team: { size } } })',
      ),
    })
  })

  test.each([
    ['Null', 'breaking', 'Query.user gave User!, and now gives User.'],
    ['Retyped', 'breaking', 'Query.age gave Int, and now gives String.'],
    ['Renamed', 'dangerous', '__typename'],
    ['Declared', 'breaking', 'Unknown type "Day"'],
    ['Sent', 'dangerous', 'sends $where.team.size.'],
    ['Sent', 'dangerous', 'sends B as $role.'],
    ['Team', 'dangerous', 'sends $where.team.size. This file has objects with those keys.'],
    ['Value', 'breaking', '"B" does not exist'],
    ['Role', 'dangerous', 'may now give C'],
    ['Add', 'breaking', 'required'],
    ['AddAny', 'dangerous', 'sends no $data.b.'],
  ])('%s is %s: %s', (name, level, message) => {
    expect(result.ofOperation(name)).toContainEqual(
      expect.objectContaining({ level, message: expect.stringContaining(message) }),
    )
  })

  test('a renamed input does nothing to an operation that does not name it', () => {
    expect(result.ofOperation('Literal')).toEqual([])
  })

  test.each([
    ['Day', ['query Declared']],
    ['Data.b', ['mutation Add', 'mutation AddAny']],
    ['Role.B', ['query Sent', 'query Value']],
    ['Where.team', ['query Sent', 'query Team']],
  ])('the change at %s affects %s', (coordinate, names) => {
    const change = result.ofKind('schema').find((each) => each.coordinate === coordinate)
    expect(change?.usedBy?.map(({ operation }) => operation)).toEqual(names)
  })
})
