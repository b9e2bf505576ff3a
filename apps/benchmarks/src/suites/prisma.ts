import assert from 'node:assert/strict'
import type { GraphQLSchema } from 'graphql'
import pg from 'pg'
import { withDatabase } from '../database.js'
import { compare, type Goal, verdict, type Work } from '../harness.js'
import { type Generated, generate, type Project, tables } from '../prisma/project.js'
import { nexuskit, pothos, queryForEachRow } from '../prisma/schemas.js'
import { execution } from '../work.js'

const JOINING = 'Pothos with relationJoins'
const EXTENDED = 'prisma with a query extension'
const ALSO_EXTENDED = 'Pothos with that extension'

/** It changes nothing, but each row must now come through `findMany`. */
function extended(project: Project): Project {
  const $allOperations = ({ args, query }: Generated): unknown => query(args)
  return { ...project, client: project.client.$extends({ query: { $allModels: { $allOperations } } }) }
}

function nested(schema: GraphQLSchema, parents = 100): Promise<Work> {
  const source = `{ users(first: ${parents}) { name posts(first: 10) { name topic { name } } } }`
  return execution(schema, source, { context: () => ({ tenant: 1 }) })
}

async function measure(title: string, schemas: Record<string, GraphQLSchema>, goals: Goal<string>[]): Promise<void> {
  const cases: Record<string, Work> = {}
  for (const [name, schema] of Object.entries(schemas)) cases[name] = await nested(schema)
  const [expected, ...others] = await Promise.all(Object.values(cases).map((work) => work()))
  for (const result of others) assert.deepEqual(result, expected)
  await compare(`prisma: ${title}, on PostgreSQL`, cases, goals)
}

/** It has a client of its own, since a log would slow the one that is timed. */
async function countStatements(project: Project): Promise<void> {
  const client = project.connect({ log: [{ emit: 'event', level: 'query' }] })
  let count = 0
  client.$on('query', () => count++)
  const schema = nexuskit({ ...project, client })
  async function statementsFor(parents: number): Promise<number> {
    const work = await nested(schema, parents)
    count = 0
    await work()
    return count
  }
  const [few, many] = [await statementsFor(5), await statementsFor(100)]
  verdict(few === many, `statements: ${few} for 5 parents, ${many} for 100; goal: the same`)
  await client.$disconnect()
}

await withDatabase(async (url) => {
  const [plain, joining] = [await generate(url), await generate(url, ['relationJoins'])]
  const loader = new pg.Client(url)
  await loader.connect()
  const schemas = {
    prisma: nexuskit(plain),
    [EXTENDED]: nexuskit(extended(plain)),
    Pothos: pothos(plain),
    [JOINING]: pothos(joining),
  }
  try {
    await loader.query(tables(10, true))
    await measure(
      '100 parents × 10 children × a to-one',
      { ...schemas, [ALSO_EXTENDED]: pothos(extended(plain)), 'a query for each row': queryForEachRow(plain) },
      [
        { of: 'prisma', to: 'Pothos', timesFaster: 1.15 },
        { of: 'prisma', to: 'a query for each row', timesFaster: 7 },
        { of: 'prisma', to: JOINING, shown: true },
        { of: EXTENDED, to: 'Pothos', atMost: 1 },
        { of: EXTENDED, to: ALSO_EXTENDED, shown: true },
      ],
    )
    await countStatements(plain)
    for (const isClustered of [false, true]) {
      await loader.query(tables(1000, isClustered))
      await measure(`10 of 1,000 children for each of 100 parents, ${isClustered ? 'clustered' : 'mixed'}`, schemas, [
        { of: 'prisma', to: 'Pothos', timesFaster: 10 },
        { of: 'prisma', to: JOINING, atMost: 1 },
        { of: EXTENDED, to: 'Pothos', shown: true },
      ])
      await countStatements(plain)
    }
  } finally {
    await Promise.all([loader.end(), plain.client.$disconnect(), joining.client.$disconnect()])
  }
})
