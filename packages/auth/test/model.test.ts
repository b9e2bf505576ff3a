import { run, subscribe } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { auditAuth } from '../src/index.js'
import { toSchema, toSource } from './_model/build.js'
import { predict } from './_model/model.js'
import { entrances, plans, USERS, withEntrance } from './_model/plans.js'

async function observe(schema, source, user) {
  const context = { user, resolved: [] }
  const results = source.startsWith('subscription')
    ? await subscribe(schema, source, { context })
    : [await run(schema, source, { context })]
  return {
    data: results.map(({ data }) => data ?? null),
    resolved: context.resolved.sort(),
    refused: results.flatMap(({ errors = [] }) => errors.map(({ path }) => path.join('.'))).sort(),
  }
}

/** The coordinates of the fields that have a value. A response key starts with the name of its type. */
function* readIn(value, items) {
  for (const [key, child] of Object.entries(value ?? {})) {
    const [, type, index] = /^(\D+)(\d)$/.exec(key) ?? []
    if (!type || child === null) continue
    yield `${type}.${items[index].name}`
    if (Array.isArray(child)) for (const row of child) yield* readIn(row, items[index].below)
  }
}

// Many of these set-ups are warned of.
vi.spyOn(process, 'emitWarning').mockImplementation(() => {})

test.each([
  ['as makeSchema builds them', plans],
  [
    'with added roots, outer middleware, seals and namespaces',
    fc.tuple(plans, entrances).map((drawn) => withEntrance(...drawn)),
  ],
])(
  'in random schemas %s, no denied resolver runs, nothing allowed is refused, and the audit hides nothing',
  async (_how, drawn) => {
    const totals = { resolved: 0, refused: 0, audited: 0 }
    const property = fc.asyncProperty(drawn, async (plan) => {
      const schema = toSchema(plan)
      const audit = new Map(auditAuth(schema).map(({ coordinate, anonymous }) => [coordinate, anonymous]))
      for (const operation of plan.operations) {
        const source = toSource(plan, operation)
        // All callers at once, so that their operations interleave.
        const seen = await Promise.all(USERS.map((user) => observe(schema, source, user)))
        expect(seen, source).toEqual(USERS.map((user) => predict(plan, operation, user)))
        for (const coordinate of readIn(seen[USERS.indexOf(null)].data[0], operation.selection)) {
          expect(['yes', 'maybe'], coordinate).toContain(audit.get(coordinate))
          totals.audited++
        }
        for (const { resolved, refused } of seen) {
          totals.resolved += resolved.length
          totals.refused += refused.length
        }
      }
    })
    await fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 150) })
    // Plans in which nearly everything is denied, or allowed, would prove little.
    for (const total of Object.values(totals)) expect(total).toBeGreaterThan(500)
  },
)
