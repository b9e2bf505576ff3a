// Follows docs/getting-started.md, with the real `prisma generate`, server and compiler.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { createSigner } from '@nexuskit/jwt-auth'
import { compile } from '@nexuskit/test-kit/compile'
import { EXAMPLE_ENV } from '@nexuskit/test-kit/examples'
import { PrismaLibSql } from '@prisma/adapter-libsql'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { tablesOf } from './_project.js'
import { prismaGenerate } from './generator/cli.js'
import { Project } from './generator/project.js'

const page = readFileSync(new URL('../../../docs/getting-started.md', import.meta.url), 'utf8')
const blocks = [...page.matchAll(/^```(.*)\n(\/\/ (\S+)\n)?([\s\S]*?)^```$/gm)].map(
  ({ 1: language, 3: file, 4: code, index }) => ({ language, file, code, index }),
)

/** Each operation on the page, with the result below it or the error's code beside it. */
const operations = [
  ...blocks.flatMap(({ language, code, index }, at) =>
    language === 'graphql' ? { index, query: code, result: JSON.parse(blocks[at + 1].code) } : [],
  ),
  ...[...page.matchAll(/^\| `(.*?)` +\| `([A-Z_]+)`/gm)].map(({ 1: query, 2: code, index }) => ({
    index,
    query,
    code,
  })),
].sort((a, b) => a.index - b.index)

const ANY_PORT = `import { Server } from 'node:net'
const { listen } = Server.prototype
Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => console.log(String(this.address().port)))
}`

const MISTAKES = `import { modelType } from '@nexuskit/prisma'

modelType('User', {
  // @ts-expect-error
  scope: ({ token }) => ({ id: token?.subject }),
  definition(t) {
    // @ts-expect-error
    t.model.passwordHash()
    // @ts-expect-error
    t.model.email({ auth: (user) => user.ids === 'ada' })
  },
})`

const project = new Project()
const settings = { cwd: project.root, env: { ...process.env, ...EXAMPLE_ENV } }
const generated = {}
let server
let url
let ada

async function dbPush() {
  const models = project.read('prisma/schema.prisma').replace(/^(datasource|generator) [^}]*}/gm, '')
  const connection = await new PrismaLibSql({ url: `file:${project.path('blog.db')}` }).connect()
  await connection.executeScript(await tablesOf(models, 'sqlite'))
  await connection.dispose()
}

beforeAll(async () => {
  const installed = [...page.matchAll(/^npm install (?:-D )?(.*)/gm)].flatMap(([, names]) => names.split(' '))
  for (const name of installed) project.link(name.replace(/@\d+$/, ''))
  for (const { language, file, code } of blocks) {
    if (language === 'ts generated') generated[file] = [project.read(file), code]
    else if (file) project.write(file, code)
    else if (code.includes('npx prisma generate')) {
      await dbPush()
      expect(await prismaGenerate(project.root)).toMatchObject({ ok: true })
    }
  }
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx/esm', 'src/seed.ts'], settings)
  ada = JSON.parse(stdout)

  project.write('any-port.js', ANY_PORT)
  const command = ['--import', './any-port.js', '--import', 'tsx/esm', 'src/server.ts']
  server = spawn(process.execPath, command, settings)
  const log = text(server.stderr)
  const [port] = await Promise.race([once(server.stdout, 'data'), log.then((printed) => expect.fail(printed))])
  url = `http://127.0.0.1:${Number(port)}/graphql`
}, 300_000)
afterAll(() => server?.kill())

const post = (query, headers = {}) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
  })

test('the generator writes what the page shows', () => {
  const [written, shown] = generated['src/models/User.ts']
  expect(written).toBe(shown)
})

test('each operation gives what the page shows', async () => {
  expect(operations.length).toBeGreaterThan(10)
  for (const { index, query, result, code } of operations) {
    const answer = await (await post(query, index > page.indexOf('Try it as Ada') ? ada : {})).json()
    if (result) expect(answer, query).toEqual(result)
    else expect(answer.errors?.[0].extensions.code, query).toBe(code)
  }
})

test("Ada gets no one else's address or draft, and a large request is refused", async () => {
  const { data } = await (await post('{ posts { nodes { author { email posts { title } } } } }', ada)).json()
  expect(data.posts.nodes).toContainEqual({ author: { email: null, posts: [{ title: 'Bridges' }] } })
  const { errors } = await (await post(`{ ${'__typename '.repeat(20_000)}}`)).json()
  expect(errors[0].extensions).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'tokens' })
})

test('a token that names no user changes no post', async () => {
  const authorization = `Bearer ${createSigner({ appSecret: EXAMPLE_ENV.APP_SECRET })({})}`
  await post('mutation { updateOnePost(where: { id: 4 }, data: { title: { set: "Mine" } }) { id } }', { authorization })
  const { data } = await (await post('{ posts(where: { id: { equals: 4 } }) { nodes { title } } }')).json()
  expect(data.posts.nodes).toEqual([{ title: 'Bridges' }])
})

test('it compiles, and a mistake does not', async () => {
  project.write('src/mistakes.ts', MISTAKES)
  await expect.poll(() => project.list('src/generated'), { timeout: 60_000 }).toContain('nexus.ts')
  const files = ['src/server.ts', 'src/seed.ts', 'src/mistakes.ts', 'src/generated/nexus.ts'].map(project.path)
  expect(compile({ folder: project.root, files, resolution: 'nodenext' })).toBe('')
})
