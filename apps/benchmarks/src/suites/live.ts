// What live reads cost: statements for a write and for none, the time until an event, and memory.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { entityType, inherit, typeormPlugin } from '@nexuskit/typeorm'
import { type ExecutionResult, type GraphQLSchema, graphql, parse, subscribe } from 'graphql'
import { makeSchema, mutationType, queryType, subscriptionType } from 'nexus'
import { AbstractLogger, type DataSource, EntitySchema } from 'typeorm'
import { withDataSource } from '../data-source.js'
import { quantile, verdict } from '../harness.js'

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 61)
const SUBSCRIBERS_EACH = 10
const NOTES_EACH = 10
const TENANTS = 1000

const id = { type: Number, primary: true }
const Project = new EntitySchema<{ id: number; tenant: number }>({
  name: 'Project',
  columns: { id, tenant: { type: Number } },
  indices: [{ columns: ['tenant'] }],
})
const Note = new EntitySchema<{ id: number; tenant: number; projectId: number; text: string; project?: object }>({
  name: 'Note',
  columns: { id, tenant: { type: Number }, projectId: { type: Number }, text: { type: String } },
  relations: { project: { type: 'many-to-one', target: 'Project', joinColumn: { name: 'projectId' } } },
  indices: [{ columns: ['tenant'] }, { columns: ['projectId'] }],
})

class Counter extends AbstractLogger {
  count = 0
  /** When the last COMMIT was sent. */
  committedAt = 0
  override logQuery(sql: string): void {
    this.count++
    if (sql === 'COMMIT') this.committedAt = performance.now()
  }
  protected writeLog(): void {}
}

// biome-ignore lint/suspicious/noExplicitAny: this schema has no typegen
type Untyped = any

const byTenant = ({ tenant }: Untyped): object => ({ tenant })
const SCOPES: Record<string, Untyped> = { 'a tenant column': byTenant, 'an inherited scope': inherit('project') }

function schemaOf(dataSource: DataSource, scope: Untyped): GraphQLSchema {
  return makeSchema({
    types: [
      entityType(Project, { scope: byTenant }),
      entityType(Note, { scope, writable: ['text'] }),
      queryType({ definition: (t: Untyped) => t.crud.notes() }),
      subscriptionType({ definition: (t: Untyped) => t.crud.notes() }),
      mutationType({ definition: (t: Untyped) => t.crud.updateOneNote() }),
    ],
    plugins: [typeormPlugin({ dataSource })],
  })
}

const counter = new Counter()
let writes = 0

/** Ten subscribers for each of the first tenants. */
class Audience {
  readonly events = new Map<number, number>()
  readonly #streams: AsyncGenerator<ExecutionResult>[] = []
  #awaited = 0
  #arrived = (): void => {}

  constructor(readonly schema: GraphQLSchema) {}

  async join(count: number): Promise<this> {
    const first = this.#next(count)
    for (let at = 0; at < count; at++) {
      const tenant = 1 + Math.floor(at / SUBSCRIBERS_EACH)
      // A server parses each subscriber's document, or else has it in a cache.
      const document = parse('subscription { notes { id text } }')
      const stream = await subscribe({ schema: this.schema, document, contextValue: { tenant } })
      assert(Symbol.asyncIterator in stream)
      this.#streams.push(stream)
      void this.#follow(stream, tenant)
    }
    await first
    this.events.clear()
    return this
  }

  /** The milliseconds from the commit until the tenant's last subscriber has its event. */
  async write(tenant: number): Promise<number> {
    const arrived = this.#next(SUBSCRIBERS_EACH)
    const source = `mutation { updateOneNote(where: { id: ${tenant} }, data: { text: "${++writes}" }) { id } }`
    assert.equal((await graphql({ schema: this.schema, source, contextValue: { tenant } })).errors, undefined)
    await arrived
    return performance.now() - counter.committedAt
  }

  async leave(): Promise<void> {
    await Promise.all(this.#streams.splice(0).map((stream) => stream.return(undefined)))
  }

  #next(count: number): Promise<void> {
    this.#awaited = count
    return new Promise((resolve) => (this.#arrived = resolve))
  }

  async #follow(stream: AsyncGenerator<ExecutionResult>, tenant: number): Promise<void> {
    for await (const { data, errors } of stream) {
      assert.equal(errors, undefined)
      assert.equal((data?.notes as unknown[] | undefined)?.length, NOTES_EACH)
      this.events.set(tenant, (this.events.get(tenant) ?? 0) + 1)
      if (--this.#awaited === 0) this.#arrived()
    }
  }
}

async function heap(): Promise<number> {
  await sleep(200)
  for (let round = 0; round < 3; round++) globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

async function statements(dataSource: DataSource): Promise<void> {
  for (const [name, scope] of Object.entries(SCOPES)) {
    console.log(`\n1,000 subscribers in 100 tenants, with ${name}`)
    const audience = await new Audience(schemaOf(dataSource, scope)).join(1000)
    counter.count = 0
    await sleep(3000)
    verdict(counter.count === 0, `idle for 3 s: ${counter.count} statements; goal 0`)
    await audience.write(7)
    await sleep(500)
    const isAlone = audience.events.size === 1 && audience.events.get(7) === SUBSCRIBERS_EACH
    const told = `events for ${audience.events.size} tenant`
    verdict(counter.count <= 20 && isAlone, `one write: ${counter.count} statements, ${told}; goal ≤ 20, and 1`)
    await audience.leave()
  }
}

async function latency(dataSource: DataSource): Promise<void> {
  console.log('\nCommit to event, until all ten subscribers of the tenant have it')
  const few = await new Audience(schemaOf(dataSource, byTenant)).join(100)
  const many = await new Audience(schemaOf(dataSource, byTenant)).join(10_000)
  const pairs: [number, number][] = []
  for (let round = -20; round < ROUNDS; round++) {
    const pair: [number, number] = [0, 0]
    for (const at of round % 2 ? [0, 1] : [1, 0]) {
      // Changes that follow an event at once are gathered for a moment, which is not what this measures.
      await sleep(40)
      pair[at] = await (at ? many : few).write(1 + (Math.abs(round) % 10))
    }
    if (round >= 0) pairs.push(pair)
  }
  const median = (at: number): string =>
    quantile(
      pairs.map((pair) => pair[at] as number),
      0.5,
    ).toFixed(2)
  const ratios = pairs.map(([among100, among10000]) => among10000 / among100)
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2))
  console.log(`  ${median(0)} ms among 100, and ${median(1)} ms among 10,000`)
  verdict(Number(middle) <= 3, `among 10,000: ${middle}× (${low} to ${high}) the time among 100; goal ≤ 3`)
  await Promise.all([few.leave(), many.leave()])
}

async function memory(dataSource: DataSource): Promise<void> {
  const count = TENANTS * SUBSCRIBERS_EACH
  console.log('\nHeap, with 10,000 subscribers')
  const audience = new Audience(schemaOf(dataSource, byTenant))
  // The first time also compiles code and fills the pool. A leak would show again the second time.
  await (await audience.join(count)).leave()
  const start = await heap()
  await audience.join(count)
  const each = ((await heap()) - start) / count / 1024
  await audience.leave()
  const left = ((await heap()) - start) / count
  verdict(each <= 20, `${each.toFixed(1)} KB for each; goal ≤ 20`)
  verdict(left < 100, `${left.toFixed(0)} bytes for each once they have left; goal under 100, which is noise`)
}

await withDataSource('PostgreSQL', { entities: [Project, Note], logger: counter }, async (dataSource) => {
  const tenant = `1 + (n - 1) % ${TENANTS}`
  await dataSource.query(`INSERT INTO project (id, tenant) SELECT n, n FROM generate_series(1, ${TENANTS}) n`)
  await dataSource.query(`INSERT INTO note (id, tenant, "projectId", text)
    SELECT n, ${tenant}, ${tenant}, 'Note ' || n FROM generate_series(1, ${TENANTS * NOTES_EACH}) n`)
  await dataSource.query('ANALYZE')
  await statements(dataSource)
  await latency(dataSource)
  await memory(dataSource)
})
