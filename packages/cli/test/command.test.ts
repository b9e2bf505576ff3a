import { buildSchema, introspectionFromSchema } from 'graphql'
import { expect, test } from 'vitest'
import { app, schemaFrom } from './_app.js'

const OLD = 'type Query { hello(name: String): String, gone: Int }'
const introspection = introspectionFromSchema(buildSchema(OLD))

const project = app({
  'schema.js': schemaFrom('type Query { hello(name: String, loud: Boolean): String }'),
  'empty.js': 'exports.other = 1',
  'same.graphql': 'type Query { hello(name: String): String }',
  'old.graphql': OLD,
  'bare.json': introspection,
  'powershell.json': Buffer.from(`\ufeff${JSON.stringify({ data: introspection }, null, 2)}\r\n`, 'utf16le'),
  'subgraph.graphql': `\ufeffextend schema @link(url: "x")\r\nextend ${OLD.replace('Int', 'Int @shareable')}`,
  'broken.graphql': 'type Query {\n  hello:\n}',
  'web/hello.graphql': 'query Hello { hello }',
  'web/gone.graphql': '\nquery Gone {\n  gone\n}',
  'web/node_modules/lib/other.graphql': '{ other }',
})

test('prints its help', async () => {
  expect(await project.run('check', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--against'),
  })
})

test.each([
  ['', 'Name a command.'],
  ['diff', 'no command "diff"'],
  ['check', 'Name the file'],
  ['check nothing.ts', 'nothing.ts, the schema, does not exist'],
  ['check old.graphql', 'not TypeScript or JavaScript'],
  ['check schema.js --agains old.graphql', "Unknown option '--agains'"],
  ['check schema.js --against', 'argument missing'],
  ['check schema.js --against web', 'is a folder'],
  ['check schema.js --against broken.graphql', 'broken.graphql:3, given to --against, is not a schema'],
  ['check schema.js --against package.json', 'has no `__schema`'],
  ['check schema.js --against web/hello.graphql', 'no Query type'],
  ['check schema.js --operations wbe/*.graphql', 'No file matches wbe/*.graphql'],
  ['check schema.js --operations empty.js', 'hold no GraphQL operation'],
  ['check schema.js --ignore-unused', 'needs --against and --operations'],
  ['check empty.js', 'It exports other. Name one as empty.js#name.'],
  ['check schema.js#shema', 'The export "shema"'],
])('"%s" is a wrong call', async (line, message) => {
  const result = await project.run(...line.split(' ').filter(Boolean))
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('passes when nothing breaks', async () => {
  const result = await project.run('check', 'schema.js', '--against', 'same.graphql')
  expect(result).toEqual({ status: 0, stdout: 'Nothing breaks.\n', stderr: '' })
})

test.each(['bare.json', 'powershell.json', 'subgraph.graphql'])('reads the old schema from %s', async (file) => {
  const { status, ok, findings } = await project.check('schema.js', '--against', file)
  expect([status, ok]).toEqual([1, false])
  expect(findings).toMatchObject([{ level: 'breaking', code: 'FIELD_REMOVED', coordinate: 'Query.gone' }])
})

test('prints each change with the operations that it affects', async () => {
  const { status, stdout } = await project.run('check', 'schema.js', '--against', 'old.graphql', '--operations', 'web')
  expect(status).toBe(1)
  expect(stdout).toBe(`Schema changes
  breaking   Field 'gone' was removed from object type 'Query'.
             Affects query Gone.

Operations
  breaking   web/gone.graphql:3:3  query Gone
             Cannot query field "gone" on type "Query".

Checked 2 operations in 2 files. Found 2 breaking, 0 dangerous and 0 warnings.
`)
})

test('fails on a change that no operation uses, unless it is told not to', async () => {
  const args = ['schema.js', '--against', 'old.graphql', '--operations', 'web/**/*.graphql', '!**/gone.*']
  expect(await project.check(...args)).toMatchObject({ status: 1, findings: [{ level: 'breaking', usedBy: [] }] })
  expect(await project.check(...args, '--ignore-unused')).toMatchObject({ status: 0, findings: [{ level: 'warning' }] })
})

test('takes the files of a glob that the shell expanded', async () => {
  const result = await project.check('schema.js', '--operations', 'web/hello.graphql', 'web/gone.graphql')
  expect(result).toMatchObject({ status: 1, checked: { operations: 2, files: 2 } })
})
