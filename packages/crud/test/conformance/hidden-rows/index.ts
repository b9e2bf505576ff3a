// Changing rows and values that a caller cannot see never changes what that caller gets, apart from conflicts with a
// unique or a foreign key. Tables, scopes, rows and operations are random. A subject has:
//
//   seed                           the first one, which differs for each database
//   inherit, sql                   the source's own
//   type(table, config)            a table's type, in which `t.model` stands for the source's own method
//   build(random, types, options)  a schema; `options` has `query`, `mutation`, `plugins` and the plugin's own
//   fill(layout, world)            replaces all rows of those tables
//   some(relation, where)          a filter on a to-many
//   ascending(column)              a sort
//   many(verb, table), listed      the name of a bulk mutation, and what gives a list its `where` and `orderBy`
//   own(context, table)            `ctx.models` or `ctx.entities`, and what those call the table
//   count(context, table, where)   the ORM's own count of what their `where` gives
//
// `TEST_CASES=500` tries more schemas than the usual few, and `TEST_SEED` is the seed of the first.
import { nodePlugin } from '@nexuskit/connection'
import { run } from '@nexuskit/core/testing'
import { execute, ProvidedRequiredArgumentsRule, parse, ValuesOfCorrectTypeRule, validate } from 'graphql'
import { intArg, nonNull, stringArg } from 'nexus'
import { expect, test } from 'vitest'
import { operationsOf } from './operations.js'
import { randomOf } from './random.js'
import { isFixed, keysOf, LAYOUTS, rulesOf, twinOf, worldOf } from './worlds.js'

export { keysOf, LAYOUTS }

const [READS, WRITES] = [30, 40]
const CONFLICT = /^Another row already has|where there is room for one|referring to one that does not exist/
/** The others are slow, and every field has an alias of its own. */
const RULES = [ValuesOfCorrectTypeRule, ProvidedRequiredArgumentsRule]
const UNDO = new Error('undo')

const lower = (name) => name[0].toLowerCase() + name.slice(1)

export function hiddenRowsSuite({
  seed,
  inherit,
  sql,
  type,
  build,
  fill,
  some,
  ascending,
  many,
  listed,
  own,
  count,
  plugins = () => [],
}) {
  const cases = Number(process.env.TEST_CASES ?? (seed === 0 ? 3 : 2))
  const firstSeed = Number(process.env.TEST_SEED ?? seed)
  const across = ({ name, column }, where) => (column ? { [name]: where } : some(name, where))

  function written(scope) {
    if (scope === true) return true
    if (scope.inherit)
      return inherit(scope.inherit.name, ...(scope.where ? [({ isRoot }) => isRoot || scope.where] : []))
    const where = scope.own ?? (scope.either ? { OR: scope.either } : across(scope.through, scope.where))
    return ({ isRoot }) => isRoot || where
  }

  function typeOf(layout, table, rules) {
    const { scope, writeScope, amountScope, softDelete, version, hasTenantKey, hasGlobalId } = rules
    const outward = layout.relations.filter(({ from }) => from === table).map(({ name, column }) => [name, !column])
    const inward = layout.relations.filter(({ to }) => to === table).map(({ back, kind }) => [back, kind !== 'unique'])
    const relations = [...outward, ...inward]
    const keys = keysOf(layout, table).map(({ column }) => column)
    const changeable = ['code', 'text', 'amount', ...keys, ...relations.map(([name]) => name)]
    return type(table, {
      scope: written(scope),
      writeScope: Object.fromEntries(Object.entries(writeScope).map(([action, each]) => [action, written(each)])),
      writable: { create: ['id', 'tag', ...(hasTenantKey ? [] : ['org']), ...changeable], update: changeable },
      ...(hasTenantKey && { setOnCreate: { org: () => 1 } }),
      ...(softDelete && { softDelete: 'deletedAt' }),
      ...(version && { version: 'version' }),
      filters: {
        costs: { type: 'Int', where: (amount) => ({ amount }) },
        over: { type: 'Int', where: (least) => sql`${sql.column('amount')} > ${least}` },
        nextTo: {
          type: 'String',
          where: (text) => ({
            OR: relations.map(([name, isMany]) => (isMany ? some(name, { text }) : { [name]: { text } })),
          }),
        },
      },
      sorts: {
        cheapest: { by: () => [ascending('amount')] },
        doubled: { kind: 'number', by: () => sql`2 * ${sql.column('amount')}` },
      },
      definition(t) {
        if (hasGlobalId) t.globalId('id')
        for (const name of [
          ...(hasGlobalId ? [] : ['id']),
          ...(hasTenantKey ? [] : ['org']),
          'tag',
          'code',
          'text',
          'version',
          ...keys,
        ])
          t.model[name]()
        t.model.amount(amountScope === true ? {} : { scope: written(amountScope) })
        for (const [name, isMany] of relations) {
          t.model[name](isMany ? listed : {})
          if (isMany) for (const form of ['Connection', 'Page', 'Aggregate']) t.model[name + form]()
        }
      },
    })
  }

  function schemaOf(random, layout, rules) {
    function query(t) {
      for (const table of layout.tables) {
        t.crud[lower(table)]()
        t.crud[`${lower(table)}s`](listed)
        for (const form of ['Connection', 'Page', 'Aggregate', 'GroupBy']) t.crud[`${lower(table)}s${form}`]()
        if (rules[table].restores) t.crud[`deleted${table}s`](listed)
        const args = { where: `${table}WhereInput` }
        t.int(`count${table}s`, { args, resolve: (_, { where }, context) => count(context, table, where) })
        t.list.field(`find${table}s`, {
          type: table,
          args,
          resolve(_, { where }, context) {
            const [models, model] = own(context, table)
            return models.find(model, { where })
          },
        })
      }
    }
    function mutation(t) {
      for (const table of layout.tables) {
        const { hasPayloads } = rules[table]
        const edges = { edge: `Query.${lower(table)}sConnection` }
        for (const verb of ['create', 'update', 'upsert'])
          t.crud[`${verb}One${table}`](hasPayloads ? { payload: { edges } } : {})
        t.crud[`deleteOne${table}`](hasPayloads ? { payload: true } : {})
        for (const verb of ['create', 'update', 'delete']) t.crud[many(verb, table)]()
        if (rules[table].restores) t.crud[`restoreOne${table}`]()
        t.field(`rename${table}`, {
          type: table,
          args: { key: nonNull(intArg()), text: nonNull(stringArg()), isKept: nonNull('Boolean') },
          resolve: (_, { key, text, isKept }, context) =>
            own(context, table)[0].transaction(async (models) => {
              const [, model] = own(context, table)
              const where = { id: key }
              return isKept ? models.update(model, { where, data: { text } }) : models.delete(model, { where })
            }),
        })
      }
    }
    const types = layout.tables.map((table) => typeOf(layout, table, rules[table]))
    const hasNodes = layout.tables.some((table) => rules[table].hasGlobalId)
    return build(random, types, {
      query,
      mutation,
      strict: true,
      plugins: [...(hasNodes ? [nodePlugin()] : []), ...plugins(layout)],
    })
  }

  async function cursorsOf(schema, { tables }) {
    const fields = tables.map((table) => `${lower(table)}sConnection { edges { cursor } }`)
    const { data } = await run(schema, `{ ${fields.join(' ')} }`, { context: { isRoot: true } })
    return Object.fromEntries(
      Object.entries(data).map(([name, { edges }]) => [name, edges.map(({ cursor }) => cursor)]),
    )
  }

  /** Each operation starts from the same rows. After a write, the answer also has what the caller then sees. */
  async function answersOf(schema, { tables }, rules, operations) {
    const { source } = schema.getType(tables[0]).extensions.nexuskitEngine()
    const lists = tables.map(
      (table) => `${lower(table)}s { id code text version ${isFixed(rules[table].amountScope) ? 'amount' : ''} }`,
    )
    const everything = parse(`{ ${lists.join(' ')} }`)
    const answers = []
    for (const { text, document } of operations) {
      const context = {}
      const send = async () => {
        const { data, errors = [] } = await execute({ schema, document, contextValue: context })
        const problems = errors.map(({ message, path, extensions }) => `${path}: ${extensions?.code} ${message}`).sort()
        const shows = text.startsWith('mutation') && problems.length === 0 && !text.includes('restoreOne')
        answers.push({
          data,
          problems,
          after: shows ? await execute({ schema, document: everything, contextValue: context }) : undefined,
        })
      }
      if (!text.startsWith('mutation')) await send()
      else await expect(source.sandbox(context, () => send().then(() => Promise.reject(UNDO)))).rejects.toBe(UNDO)
    }
    return answers
  }

  /** `weaken` changes the rules that the schema gets, and not those by which rows count as hidden. */
  async function compare(seed, weaken) {
    const random = randomOf(seed)
    const layout = LAYOUTS[seed % LAYOUTS.length]
    const rules = rulesOf(random, layout)
    const schema = schemaOf(random, layout, weaken?.(rules) ?? rules)
    const world = worldOf(random, layout)
    await fill(layout, world)
    const operation = operationsOf(random, schema, { ...layout, rules, cursors: await cursorsOf(schema, layout) })
    const roots = [
      ...Array(READS).fill(schema.getQueryType()),
      ...Array(weaken ? 0 : WRITES).fill(schema.getMutationType()),
    ]
    const operations = roots.map(operation).map((text) => ({ text, document: parse(text) }))
    for (const { text, document } of operations) expect(validate(schema, document, RULES), text).toEqual([])
    const first = await answersOf(schema, layout, rules, operations)
    const twin = twinOf(random, layout, rules, world)
    await fill(layout, twin)
    const second = await answersOf(schema, layout, rules, operations)

    const pairs = operations.map(({ text }, at) => ({ seed, text, first: first[at], second: second[at] }))
    const isConflict = ({ problems }) => problems.some((problem) => CONFLICT.test(problem.replace(/^.*?: \w+ /, '')))
    const compared = pairs.filter(({ first, second }) => !isConflict(first) && !isConflict(second))
    return {
      leaks: compared.filter(({ first, second }) => JSON.stringify(first) !== JSON.stringify(second)),
      failures: pairs.filter(({ first }) => first.problems.some((problem) => problem.includes(': undefined '))),
      answered: compared.filter(({ first }) => first.problems.length === 0 && Object.values(first.data)[0] !== null),
      isChanged: JSON.stringify(world) !== JSON.stringify(twin),
    }
  }

  test('what a caller gets does not depend on what they cannot see', { timeout: cases * 30_000 }, async () => {
    const results = []
    for (let at = 0; at < cases; at++) results.push(await compare(firstSeed + at))
    const all = (name) => results.flatMap((result) => result[name])
    expect(all('leaks').slice(0, 1)).toEqual([])
    expect(all('failures').slice(0, 1)).toEqual([])
    // Answers that are all errors, or rows that are all the same, would show nothing.
    const writes = all('answered').filter(({ text }) => text.startsWith('mutation'))
    expect(writes.length).toBeGreaterThan((cases * WRITES) / 8)
    expect(all('answered').length - writes.length).toBeGreaterThan((cases * READS) / 2)
    expect(all('isChanged').filter(Boolean).length).toBeGreaterThan(cases * 0.8)
  })

  test.each(seed === 0 ? ['scope', 'amountScope'] : [])('and it would, with no %s', async (option) => {
    const without = (rules) =>
      Object.fromEntries(Object.entries(rules).map(([table, each]) => [table, { ...each, [option]: true }]))
    expect((await compare(1, without)).leaks).not.toEqual([])
  })
}
