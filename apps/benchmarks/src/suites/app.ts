import assert from 'node:assert/strict'
import { type App, type AppOptions, createApp, type ExecOptions } from '@nexuskit/app'
import { createSigner } from '@nexuskit/jwt-auth'
import { graphql, parse } from 'graphql'
import { compileQuery, isCompiledQuery } from 'graphql-jit'
import { idArg, makeSchema, nonNull, objectType, queryField } from 'nexus'
import { compare, verdict, type Work } from '../harness.js'
import { APP_SECRET, allPlugins } from '../plugins.js'
import { execution, LIST_QUERY, listSchema, listTypes } from '../work.js'

const sign = createSigner<{ sub: string; roles: string[] }>({ appSecret: APP_SECRET })
const token = sign({ sub: 'ada', roles: ['admin'] })
const asAdmin: ExecOptions = { request: { headers: { authorization: `Bearer ${token}` } } }

function appOf(types: unknown[], options: Partial<AppOptions> = {}): App {
  return createApp({ types, plugins: allPlugins(), ...options })
}

/** It is run once first, since a failing query is a fast one. */
async function checked(work: () => Promise<{ errors?: unknown }>): Promise<Work> {
  assert.deepEqual((await work()).errors, undefined)
  return work
}

const User = objectType({
  name: 'User',
  definition(t) {
    t.id('id')
    t.string('name')
    t.string('email')
  },
})
const user = queryField('user', {
  type: User,
  args: { id: nonNull(idArg()) },
  resolve(_root, { id }, ctx) {
    ctx.services?.journal.push(id)
    return { id, name: 'Ada', email: 'ada@example.com' }
  },
})
const source = 'query ($id: ID!) { user(id: $id) { id name email } }'
const variables = { id: '1' }
const bare = makeSchema({ types: [user], outputs: false })
const [app, jitApp] = [appOf([user]), appOf([user], { jit: true })]

await compare(
  'app: a repeated small query, with all plugins and a scoped service',
  {
    'graphql() on bare Nexus': await checked(() =>
      graphql({ schema: bare, source, variableValues: variables, contextValue: {} }),
    ),
    'execute() on bare Nexus, parsed already': await execution(bare, source, { variables }),
    'app.exec': await checked(() => app.exec(source, variables)),
    'app.exec with a token': await checked(() => app.exec(source, variables, asAdmin)),
    'app.exec with jit': await checked(() => jitApp.exec(source, variables)),
  },
  [
    { of: 'app.exec', to: 'graphql() on bare Nexus', timesFaster: 3 },
    { of: 'app.exec with a token', to: 'graphql() on bare Nexus', timesFaster: 3 },
    { of: 'app.exec with jit', to: 'graphql() on bare Nexus', timesFaster: 3 },
    { of: 'app.exec', to: 'execute() on bare Nexus, parsed already', shown: true },
  ],
)

async function guardedList(jit: boolean): Promise<Work> {
  const guarded = appOf(listTypes({ type: { auth: { roles: ['admin'] } } }), { jit })
  assert.equal((await guarded.exec(LIST_QUERY)).errors?.[0]?.extensions?.code, 'UNAUTHENTICATED')
  return checked(() => guarded.exec(LIST_QUERY, {}, asAdmin))
}

const compiled = compileQuery(listSchema(), parse(LIST_QUERY))
assert.ok(isCompiledQuery(compiled))

await compare(
  'app: 1,000 rows of 10 fields. app.exec has all plugins and a role on the type, and copies the result to plain JSON',
  {
    'bare Nexus on graphql-js': await execution(listSchema(), LIST_QUERY),
    'bare Nexus on graphql-jit': await checked(async () => compiled.query(undefined, {}, {})),
    'app.exec': await guardedList(false),
    'app.exec with jit': await guardedList(true),
  },
  [
    { of: 'app.exec with jit', to: 'bare Nexus on graphql-js', timesFaster: 1 },
    { of: 'app.exec with jit', to: 'bare Nexus on graphql-jit', atMost: 1.25 },
    { of: 'app.exec', to: 'bare Nexus on graphql-js', shown: true },
  ],
)

const OPERATIONS = 100_000
const SAMPLES = 5

/** The heap in megabytes, after each fifth of the operations. The cache is full well before the first. */
async function heapWhileRunning(running: App): Promise<number[]> {
  assert.ok(globalThis.gc, 'Run Node with --expose-gc.')
  const heap: number[] = []
  for (let i = 1; i <= OPERATIONS; i++) {
    const { errors } = await running.exec(`{ u${i}: user(id: ${i}) { id name email } }`, {}, asAdmin)
    assert.equal(errors, undefined)
    if (i % (OPERATIONS / SAMPLES) !== 0) continue
    globalThis.gc()
    heap.push(process.memoryUsage().heapUsed / 1e6)
  }
  return heap
}

console.log('\napp: the heap over 100,000 operations with distinct documents')
for (const [name, running] of Object.entries({ 'app.exec': app, 'app.exec with jit': jitApp })) {
  const heap = await heapWhileRunning(running)
  const growth = (heap.at(-1) ?? Number.NaN) / (heap[0] ?? Number.NaN)
  const shown = heap.map((megabytes) => megabytes.toFixed(1)).join(', ')
  verdict(growth <= 1.05, `${name}: ${shown} MB; the last is ${growth.toFixed(2)}× the first; goal ≤ 1.05`)
}
