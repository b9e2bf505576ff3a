import { once } from 'node:events'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { app, installed, schemaFrom } from './_app.js'

const OLD = { 'old.graphql': 'type Query { hello: String, gone: Int }' }
const IMPORT = "import { makeSchema, queryField } from 'nexus'\n"
const BUILD = "makeSchema({ types: [queryField('hello', { type: 'String' })] })"

/** The one change shows that the schema was loaded and compared. */
async function expectLoaded(project: ReturnType<typeof app>, ...args: string[]) {
  const result = await project.check(...args, '--against', 'old.graphql')
  expect(result.findings.map(({ coordinate, message }) => coordinate ?? message)).toEqual(['Query.gone'])
  return result
}

test.each([
  ['schema.ts', `${IMPORT}export const schema: object = ${BUILD}`],
  ['schema.mjs', `${IMPORT}export default await Promise.resolve(${BUILD})`],
  ['schema.cjs', `const { makeSchema, queryField } = require('nexus')\nmodule.exports = ${BUILD}`],
  ['promise.mts', `${IMPORT}export const schema = Promise.resolve(${BUILD})`],
  ['function.ts#create', `${IMPORT}export const schema = 1\nexport async function create() { return ${BUILD} }`],
  ['holder.js#app', `${IMPORT}export const app = { schema: ${BUILD} }`],
])('loads %s', async (name, code) => {
  await expectLoaded(app({ ...OLD, [name.split('#')[0]]: code }), name)
})

test('follows the paths and baseUrl of a tsconfig that is extended, and imports of .js that mean .ts', async () => {
  const project = app({
    ...OLD,
    'package.json': { type: 'module' },
    'base.json': '\ufeff{ // Comment\r\n "compilerOptions": { "baseUrl": "api", "paths": { "@/*": ["src/*"] }, } }',
    'api/tsconfig.json': { extends: '../base.json' },
    'api/src/schema.ts': "export { schema, Context } from '@/build.js'",
    'api/src/build.ts': `${IMPORT}import { name } from 'lib/name'\nexport interface Context {}
      export const schema = ${BUILD.replace("'hello'", 'name')}\n__dirname.length, import.meta.url.length`,
    'api/lib/name/index.ts': "const enum Names { hello = 'hello' }\nexport const name = Names.hello",
  })
  await expectLoaded(project, 'api/src/schema.ts')
})

test.each([
  ['commonjs', 'name'],
  ['module', 'name.default'],
])('imports the default of a compiled package as a %s app does', async (type, name) => {
  const project = app({
    ...OLD,
    'package.json': { type },
    'tsconfig.json': {},
    'node_modules/name/index.js':
      "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 'hello'",
    'node_modules/plain/index.js':
      'module.exports = (text) => text; Object.assign(module.exports, { trim: (text) => text })',
    'empty.json': '""',
    'schema.ts': `${IMPORT}import name from 'name'\nimport plain, { trim } from 'plain'\nimport empty from './empty.json'
      export const schema = ${BUILD.replace("'hello'", `plain(trim(${name})) + empty`)}`,
  })
  await expectLoaded(project, 'schema.ts')
})

test.each(['commonjs', 'module'])(
  "gives the decorators of a %s app tsc's metadata, and opens no database",
  async (type) => {
    const project = app({
      'package.json': { type },
      'old.graphql':
        'type Query { book(id: String!): Book!, gone: Int } type Book { id: String!, role: String!, shelf: Shelf! } type Shelf { top: Book! }',
      'tsconfig.build.json': { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
      'types.ts': "export type Id = string\nexport enum Role { a = 'a' }",
      'book.ts': `import { Field, ObjectType } from '@nexuskit/classes'
      import { Column, Entity, PrimaryColumn } from 'typeorm'
      import { Shelf } from './shelf'
      import { type Id, Role } from './types'
      @Entity() @ObjectType() export class Book { @PrimaryColumn() @Field() id!: Id; @Column() @Field() role!: Role
        @Field(() => Shelf) shelf!: Shelf }`,
      'shelf.ts': `import { Field, ObjectType } from '@nexuskit/classes'
      import { Book } from './book'
      @ObjectType() export class Shelf { @Field(() => Book) top!: Book }`,
      'schema.ts': `import 'reflect-metadata'
      import { Arg, buildSchema, Query, Resolver } from '@nexuskit/classes'
      import { DataSource } from 'typeorm'
      import { Book } from './book'
      @Resolver() class Books { @Query() book(@Arg('id') id: string): Book { return new Book() } }
      export default async () => {
        const source = new DataSource({ type: 'sqljs', driver: {}, entities: [Book], synchronize: true })
        await source.initialize()
        source.getRepository(Book).metadata.columns
        return buildSchema({ resolvers: [Books], emitSchemaFile: 'old.graphql' })
      }`,
    })
    await expectLoaded(project, 'schema.ts', '--tsconfig', 'tsconfig.build.json')
  },
)

test("uses the app's copy of graphql", async () => {
  const project = app({ ...OLD, 'schema.js': schemaFrom('type Query { hello: String }') }, [])
  cpSync(installed('graphql'), join(project.root, 'node_modules/graphql'), { recursive: true })
  await expectLoaded(project, 'schema.js')
})

test('writes nothing, connects to nothing, keeps logs out of the report, and ends though the app would not', async () => {
  let connections = 0
  const server = createServer(() => connections++).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const { port } = server.address() as { port: number }
  const project = app({
    ...OLD,
    'schema.ts': `${IMPORT}import fs from 'node:fs'\nimport net from 'node:net'
      console.log('starting'), fs.writeSync(1, 'raw'), process.send?.('ready')
      fs.mkdirSync('logs'), fs.createWriteStream('app.log').write('x')
      setInterval(() => {}, 1000), process.on('SIGTERM', () => {})
      await new Promise((listening) => net.createServer().listen(${port}, '127.0.0.1', listening))
      net.connect(${port}, '127.0.0.1').write('hello')
      fetch('http://127.0.0.1:${port}').catch(() => process.exit(1))
      export const schema = makeSchema({
        types: [queryField('hello', { type: 'String' })],
        outputs: { schema: __dirname + '/old.graphql', typegen: __dirname + '/generated/nexus.ts' },
        shouldGenerateArtifacts: true,
        shouldExitAfterGenerateArtifacts: true,
      })
      await new Promise((later) => setTimeout(later, 300))
      process.chdir('..')`,
  })
  const before = readdirSync(project.root)
  const { stderr } = await expectLoaded(project, 'schema.ts')
  expect(stderr).toContain('starting')
  expect(readdirSync(project.root)).toEqual(before)
  expect(readdirSync(join(project.root, 'node_modules'))).not.toContain('.cache')
  expect(readFileSync(join(project.root, 'old.graphql'), 'utf8')).toBe(OLD['old.graphql'])
  expect(connections).toBe(0)
})

test.each([
  ['throws', "const a: number = 1\nthrow new Error('APP_SECRET is not set')", /APP_SECRET is not set\nat schema.ts:2/],
  ['does not parse', 'export const = 1', /Unexpected token.*schema.ts:1/s],
  ['exits', 'process.exit(0)', /called process.exit\(0\)/],
  ['never settles', 'export const schema = new Promise(() => {})', /waits for something/],
  [
    'waits for a connection',
    "import net from 'node:net'\nawait new Promise((_, no) => net.connect(1, '127.0.0.1').on('error', no))",
    /opened a connection/,
  ],
])('fails with the reason if the file %s', async (_, code, reason) => {
  const { status, findings } = await app({ 'schema.ts': code }).check('schema.ts')
  expect(status).toBe(1)
  expect(findings).toMatchObject([{ code: 'SCHEMA_NOT_LOADED', message: expect.stringMatching(reason) }])
})
