// Groups, and figures of relations, against a plain model of the rows. The subject is described in reports.ts.
import { authPlugin, viewerRule } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { beforeAll, describe, expect, test } from 'vitest'
import { pluck } from './client.js'
import { helpdesk, queriesIn, randomOf, STATUSES, scopedTypes, spelt } from './reports.js'

const ZONES = [
  ...['UTC', 'Europe/Berlin', 'America/New_York', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Pacific/Apia'],
  ...['Asia/Kathmandu', 'America/Havana', '-03:30'],
]
const PERIODS = ['openedAt', 'closedAt'].flatMap((name) => ['day', 'week', 'month'].map((unit) => `${name}_${unit}`))
const COLUMNS = ['status', 'urgent', 'title', 'minutes', 'price', 'agentId']
const FIGURES = 'count sum { minutes price } avg { minutes } min { minutes openedAt } max { title }'

const formats = new Map()

function firstDay(time, unit, timeZone) {
  if (!formats.has(timeZone) && timeZone !== '-03:30')
    formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone }))
  const [month, day, year] = formats.get(timeZone)?.format(time).split('/') ?? []
  const date = new Date(year ? Date.UTC(year, month - 1, day) : time - 3.5 * 3_600_000)
  if (unit === 'week') date.setUTCDate(date.getUTCDate() - ((date.getUTCDay() + 6) % 7))
  if (unit === 'month') date.setUTCDate(1)
  return date.toISOString().slice(0, 10)
}

function keyOf(ticket, name, timeZone) {
  const [column, unit] = name.split('_')
  const value = ticket[column]
  return value === null ? null : unit ? firstDay(value, unit, timeZone) : column === 'price' ? Number(value) : value
}

function figuresOf(rows) {
  const over = (name, work) => {
    const values = pluck(rows, name).filter((value) => value !== null)
    return values.length > 0 ? work(values) : null
  }
  const sum = (values) => values.reduce((total, value) => total + Number(value), 0)
  return {
    count: rows.length,
    sum: { minutes: over('minutes', sum), price: over('price', sum) },
    avg: { minutes: over('minutes', (values) => sum(values) / values.length) },
    min: {
      minutes: over('minutes', (values) => Math.min(...values)),
      openedAt: over('openedAt', (values) => new Date(Math.min(...values)).toISOString()),
    },
    max: { title: over('title', (values) => values.sort().at(-1)) },
  }
}

/** Each database prints a decimal in its own way, and a mean with its own digits. An id may be an `ID` or an `Int`. */
const plain = (value) =>
  JSON.parse(JSON.stringify(value), (name, part) =>
    part !== null && /^(price|minutes|id)$/.test(name) ? Number(Number(part).toFixed(6)) : part,
  )

function groupsOf(tickets, by, timeZone, order, statuses = STATUSES) {
  const groups = new Map()
  for (const ticket of tickets) {
    const text = JSON.stringify(Object.fromEntries(by.map((name) => [name, keyOf(ticket, name, timeZone)])))
    groups.set(text, [...(groups.get(text) ?? []), ticket])
  }
  const sorts = [...order, ...by.map((name) => [['key', name], 'asc'])]
  function compare(a, b) {
    for (const [path, way] of sorts) {
      const [x, y] = [a, b].map((group) => path.reduce((holder, name) => holder[name], group))
      if (x === y) continue
      if (x === null || y === null) return x === null ? 1 : -1
      const isLess = path[1] === 'status' ? statuses.indexOf(x) < statuses.indexOf(y) : x < y
      return isLess === (way === 'asc') ? -1 : 1
    }
    return 0
  }
  return [...groups].map(([text, rows]) => ({ key: JSON.parse(text), ...figuresOf(rows) })).sort(compare)
}

export function dashboardsSuite(subject) {
  const rows = helpdesk()
  const { tickets, agents, notes } = rows
  const sortText = ([path, way]) =>
    spelt(
      subject,
      [...path, way.toUpperCase()].join('_'),
      path.reduceRight((inner, name) => `{ ${name}: ${inner} }`, way),
    )

  function api({ field, plugins, options, ...configs } = {}) {
    const having = (name, fields) => ({ ...configs[name], fields: { ...fields, ...configs[name]?.fields } })
    const types = scopedTypes(subject, {
      ...configs,
      Agent: having('Agent', { ticketsAggregate: {} }),
      Label: having('Label', { ticketsAggregate: {} }),
      Ticket: having('Ticket', { notesAggregate: {} }),
    })
    function query(t) {
      t.crud.ticketsGroupBy({ ...field })
      for (const name of ['tickets', 'agents', 'labels']) t.crud[name]()
    }
    return subject.api(types, { query, plugins, maxPageSize: 200, ...options })
  }

  describe('groups', () => {
    beforeAll(() => subject.fill(rows))

    test('are those of a plain model, in any zone, order and page', async () => {
      const client = api()
      const { below, pick, some } = randomOf(1)
      for (let round = 0; round < 45; round++) {
        const by = some([...COLUMNS, ...PERIODS], 3)
        const [timeZone, org, least] = [pick(ZONES), pick([undefined, 1, 2]), pick([undefined, 0, 20, 99])]
        const paths = [['count'], ['sum', 'minutes'], ['sum', 'price'], ['avg', 'minutes'], ['min', 'openedAt']]
        const sorts = some([...paths, ['max', 'title'], ...by.map((name) => ['key', name])], 2)
        const order = sorts.slice(below(2)).map((path) => [path, pick(['asc', 'desc'])])
        const [first, skip] = [pick([3, 200]), pick([0, 0, 2])]
        const where = least === undefined ? '' : spelt(subject, `minutes_gte: ${least}`, `minutes: { gte: ${least} }`)
        const source = `{ ticketsGroupBy(by: [${by}], timeZone: "${timeZone}", where: { ${where} }, first: ${first},
          skip: ${skip}, orderBy: [${order.map(sortText)}]) { key { ${by} } ${FIGURES} } }`
        const chosen = tickets.filter(
          (each) => (!org || each.org === org) && (!where || (each.minutes !== null && each.minutes >= least)),
        )
        const expected = groupsOf(chosen, by, timeZone, order, subject.statuses).slice(skip, skip + first)
        expect(plain(await client.as({ org }).one(source)), `${source} in ${org}`).toEqual(plain(expected))
      }
    })

    test.each(ZONES)('have the days of %s', async (timeZone) => {
      const by = ['openedAt_day', 'closedAt_day']
      const source = `{ ticketsGroupBy(by: [${by}], timeZone: "${timeZone}", first: 200) { key { ${by} } count } }`
      expect(await api().one(source)).toEqual(
        groupsOf(tickets, by, timeZone, []).map(({ key, count }) => ({ key, count })),
      )
    })

    test.skipIf(!subject.hasDates)('leave a date as it is in any zone', async () => {
      const table = spelt(subject, 'ticket', subject.family === 'postgres' ? '"Ticket"' : 'Ticket')
      await subject.run(`UPDATE ${table} SET due = '2024-04-01' WHERE id < 4`)
      await subject.run(`UPDATE ${table} SET due = '2024-03-31' WHERE id = 1`)
      const by = 'dueOn_day dueOn_week dueOn_month'
      for (const zone of ['Pacific/Kiritimati', '-11:00']) {
        const groups = await api().one(`{ ticketsGroupBy(by: [${by}], timeZone: "${zone}") { key { ${by} } count } }`)
        expect(groups.map(({ key, count }) => [...Object.values(key), count])).toEqual([
          ['2024-03-31', '2024-03-25', '2024-03-01', 1],
          ['2024-04-01', '2024-04-01', '2024-04-01', 2],
          [null, null, null, tickets.length - 3],
        ])
      }
    })

    test('cost one statement, with figures under any alias or fragment', async () => {
      const source = `{ ticketsGroupBy(by: [urgent, urgent]) { key { urgent status } n: count ...F } }
        fragment F on TicketGroupBy { total: sum { ... { m: minutes } } }`
      let found
      expect(await subject.statements(async () => (found = await api().one(source)))).toHaveLength(1)
      expect(found).toEqual(
        groupsOf(tickets, ['urgent'], 'UTC', []).map(({ key, count, sum }) => ({
          key: { ...key, status: null },
          n: count,
          total: { m: sum.minutes },
        })),
      )
    })

    test('by a relation put the rows whose target is hidden with those that have none', async () => {
      const source = '{ ticketsGroupBy(by: [agent]) { key { agent { id } } count } }'
      const seen = tickets
        .filter(({ org }) => org === 1)
        .map((each) => ({ ...each, agentId: agents[each.agentId - 1]?.org === 1 ? each.agentId : null }))
      expect(plain(await api().as({ org: 1 }).one(source))).toEqual(
        groupsOf(seen, ['agentId'], 'UTC', []).map(({ key: { agentId: id }, count }) => ({
          key: { agent: id && { id } },
          count,
        })),
      )
    })

    test.each([
      ['by: []', 'by'],
      [`by: [${[...COLUMNS, ...PERIODS]}]`, 'by'],
      ['by: [status], timeZone: "Mars/Olympus"', 'timeZone'],
      [`by: [openedAt_day], timeZone: "UTC'; --"`, 'timeZone'],
      ['by: [status], first: 201', 'first'],
      ['by: [status], skip: -1', 'skip'],
      [`by: [status], orderBy: [${sortText([['key', 'title'], 'asc'])}]`, 'orderBy[0]'],
    ])('refuse %s', async (args, arg) => {
      const error = await api().error(`{ ticketsGroupBy(${args}) { count } }`)
      expect(error).toMatchObject({ code: 'BAD_USER_INPUT', invalidArgs: [arg] })
    })

    test('cross the rules of what they are made by, sorted by and added up by', async () => {
      const auth = (ticket) => ticket.urgent
      const staff = { auth: viewerRule((ctx) => ctx.isStaff === true) }
      const fields = { minutes: staff, openedAt: staff, agent: staff, title: { auth }, status: { searchable: false } }
      const client = api({ Ticket: { fields }, plugins: [authPlugin()] })
      for (const field of [
        'ticketsGroupBy(by: [minutes]) { count }',
        'ticketsGroupBy(by: [openedAt_month]) { count }',
        'ticketsGroupBy(by: [agent]) { count }',
        'ticketsGroupBy(by: [urgent]) { sum { minutes } }',
        `ticketsGroupBy(by: [urgent], orderBy: [${sortText([['max', 'minutes'], 'desc'])}]) { count }`,
        'agents { ticketsAggregate { avg { minutes } } }',
      ]) {
        expect(await client.as({ user: {} }).code(`{ ${field} }`), field).toBe('FORBIDDEN')
        await client.as({ isStaff: true }).data(`{ ${field} }`)
      }
      // This rule depends on the row.
      expect(await client.as({ isStaff: true }).code('{ ticketsGroupBy(by: [title]) { count } }')).toBe('FORBIDDEN')
      expect(pluck(client.schema.getType('TicketGroupByField').getValues())).not.toContain('status')
    })

    test("take a value that its field's scope hides for null", async () => {
      const shown = { scope: () => ({ urgent: true }) }
      const hidden = ['minutes', 'price', 'openedAt', 'status', 'title']
      const client = api({ Ticket: { fields: Object.fromEntries([...hidden, 'agent'].map((name) => [name, shown])) } })
      const nulls = Object.fromEntries([...hidden, 'agentId'].map((name) => [name, null]))
      const seen = tickets.map((each) => (each.urgent ? each : { ...each, ...nulls }))
      const order = [[['sum', 'minutes'], 'desc']]
      for (const by of ['urgent', 'minutes', 'price', 'status', 'agentId', 'openedAt_week']) {
        const source = `{ ticketsGroupBy(by: [${by}], timeZone: "Europe/Berlin", first: 200,
          orderBy: [${order.map(sortText)}]) { key { ${by} } ${FIGURES} } }`
        const expected = groupsOf(seen, [by], 'Europe/Berlin', order, subject.statuses)
        expect(plain(await client.one(source)), by).toEqual(plain(expected))
      }
      const counts = (groups) => pluck(groups, 'count')
      expect(counts(await client.one('{ ticketsGroupBy(by: [agent]) { count } }'))).toEqual(
        counts(groupsOf(seen, ['agentId'], 'UTC', [])),
      )
      const { agents: byAgent, labels: byLabel } = await client.data(`{
        agents { ticketsAggregate { ${FIGURES} } } labels { ticketsAggregate { ${FIGURES} } } }`)
      expect(plain(pluck([...byAgent, ...byLabel], 'ticketsAggregate'))).toEqual(
        plain([
          ...agents.map(({ id }) => figuresOf(seen.filter(({ agentId }) => agentId === id))),
          ...rows.labels.map(({ name }) => figuresOf(seen.filter(({ labels }) => labels.includes(name)))),
        ]),
      )
    })

    test("cross the rule of the rows' type", async () => {
      const client = api({ Ticket: { auth: viewerRule(() => false) }, plugins: [authPlugin()] }).as({ user: {} })
      expect(await client.code('{ ticketsGroupBy(by: [urgent]) { count } }')).toBe('FORBIDDEN')
      expect(await client.code('{ agents { ticketsAggregate { count } } }')).toBe('FORBIDDEN')
    })

    test('keep the fraction of a decimal that follows a whole one', async () => {
      const source = '{ ticketsGroupBy(by: [id], first: 200) { min { price } avg { price } } }'
      const prices = tickets.map(({ price }) => ({ min: { price }, avg: { price } }))
      const whole = prices.findIndex(({ min }) => /^\d+$/.test(min.price))
      const found = await api().one(source.replace('first', `skip: ${whole}, first`))
      expect(plain(found)).toEqual(plain(prices.slice(whole)))
    })

    test.each(queriesIn('dashboards.md', subject))('answer the query of the manual: %s', async (source) => {
      expect(await api().one(source)).not.toHaveLength(0)
    })

    test('have the limits of a filter on their `where`', async () => {
      const client = api({ options: { maxFilterSize: 5 } })
      const where = `where: ${spelt(subject, '{ minutes_in: [1, 2, 3, 4, 5, 6] }', '{ minutes: { in: [1, 2, 3, 4, 5, 6] } }')}`
      for (const field of [
        `ticketsGroupBy(by: [id], ${where}) { count }`,
        `agents { ticketsAggregate(${where}) { count } }`,
      ]) {
        expect(await client.error(`{ ${field} }`)).toMatchObject({ code: 'BAD_USER_INPUT', invalidArgs: ['where'] })
      }
    })

    test('count towards the page size, maxRows and the cost of a query', async () => {
      const source = (first) => `{ ticketsGroupBy(by: [id], first: ${first}) { count sum { minutes } } }`
      expect(await api({ field: { defaultPageSize: 7 } }).one(source(null))).toHaveLength(7)
      const bounded = api({ options: { maxRows: 20 } })
      expect(await bounded.one(source(20))).toHaveLength(20)
      expect(await bounded.error(source(21))).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'maxRows' })
      const costed = api({ plugins: [complexityPlugin({ maxComplexity: 100 })] })
      expect(await costed.one(source(5))).toHaveLength(5)
      expect(await costed.code(source(100))).toBe('QUERY_TOO_COMPLEX')
    })
  })

  describe('the figures of a relation', () => {
    beforeAll(() => subject.fill(rows))

    test.each([
      ['agents', 'id', agents, (agent, ticket) => ticket.agentId === agent.id],
      ['labels', 'name', rows.labels, (label, ticket) => ticket.labels.includes(label.name)],
    ])('of %s are those of a plain model, in one statement', async (field, id, parents, owns) => {
      for (const org of [undefined, 1]) {
        const urgent = spelt(subject, 'urgent: true', 'urgent: { equals: true }')
        const read = (more) =>
          api().as({ org }).one(`{ ${field} { ${id} all: ticketsAggregate { ${FIGURES} } ${more} } }`)
        expect(await subject.statements(() => read(''))).toHaveLength(2)
        const expected = parents
          .filter((parent) => !org || (parent.org ?? org) === org)
          .map((parent) => {
            const own = tickets.filter((ticket) => owns(parent, ticket) && (!org || ticket.org === org))
            return { [id]: parent[id], all: figuresOf(own), urgent: figuresOf(own.filter((each) => each.urgent)) }
          })
        expect(plain(await read(`urgent: ticketsAggregate(where: { ${urgent} }) { ${FIGURES} }`))).toEqual(
          plain(expected),
        )
      }
    })

    test('leave out the rows that the caller cannot see', async () => {
      const found = await api()
        .as({ org: 2 })
        .one('{ tickets(first: 200) { id notesAggregate { count max { words } } } }')
      expect(found.length).toBeGreaterThan(50)
      for (const { id, notesAggregate } of plain(found)) {
        const words = pluck(
          notes.filter(({ ticketId, internal }) => ticketId === id && !internal),
          'words',
        )
        expect(notesAggregate).toEqual({
          count: words.length,
          max: { words: words.length > 0 ? Math.max(...words) : null },
        })
      }
    })
  })
}
