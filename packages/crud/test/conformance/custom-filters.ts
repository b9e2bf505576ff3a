// A type's own filters and sorts, and path filters, against a plain model of the rows. The subject is described in reports.ts.

import { authPlugin, viewerRule } from '@nexuskit/auth'
import { inputObjectType, list, nonNull, plugin, subscriptionType } from 'nexus'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { audiencesPlugin, schemaFor } from '../../../audiences/src/index.js'
import { clientOf, pluck, times } from './client.js'
import { exampleIn, helpdesk, queriesIn, randomOf, scopedTypes, spelt, sqlIn } from './reports.js'
import { listen } from './streams.js'

const idsOf = (rows) => rows.map(({ id }) => Number(id))
const staff = viewerRule((ctx) => ctx.isStaff === true)

export function customFiltersSuite(subject) {
  const { sql } = subject
  const rows = helpdesk()
  const { tickets, agents, notes } = rows
  const either = (flat, prisma) => spelt(subject, flat, prisma)
  const [minutes, title] = [sql.column('minutes'), sql.column('title')]
  const sortText = (name, way) => either(`${name}_${way.toUpperCase()}`, `{ ${name}: ${way} }`)
  const some = (relation, where) => either(`${relation}_some: ${where}`, `${relation}: { some: ${where} }`)
  const updateMany = either('updateManyTickets', 'updateManyTicket')
  const matching = (test) => idsOf(tickets.filter(test))

  const Between = inputObjectType({
    name: 'Between',
    definition(t) {
      t.nonNull.int('from')
      t.nonNull.int('to')
    },
  })
  const filters = {
    slow: { type: 'Int', where: async (least) => either({ minutes_gt: least }, { minutes: { gt: least } }) },
    quick: { type: 'Int', where: (most) => sql`${minutes} < ${most} OR ${title} = ${"it's ?"}` },
    among: { type: list(nonNull('Int')), where: (values) => sql`${minutes} IN (${values})` },
    between: { type: Between, where: ({ from, to }) => sql`${minutes} BETWEEN ${from} AND ${to}` },
    any: { type: 'Boolean', where: (value) => value },
    named: { type: 'String', where: (text) => either({ title_contains: text }, { title: { contains: text } }) },
    titled: { type: 'String', where: (text) => sql`${title} = ${text}` },
    since: { type: 'DateTime', where: (time) => sql`${sql.column('openedAt')} >= ${time}` },
    wordy: {
      type: 'Int',
      where(least) {
        const long = sql`${sql.column('words')} >= ${least}`
        return either({ notes_some: long }, { notes: { some: long } })
      },
    },
    helped: { type: 'String', where: (name) => ({ agent: sql`${sql.column('name')} = ${name}` }) },
  }
  const sorts = {
    triage: { by: () => either(['urgent_DESC', 'openedAt_ASC'], [{ urgent: 'desc' }, { openedAt: 'asc' }]) },
    third: { kind: 'number', by: () => sql`(${minutes} + 0e0) / 3 + 0.1` },
    near: { filter: 'slow', kind: 'number', by: (least) => sql`abs(${minutes} - ${least} - 10)` },
    lower: { kind: 'text', by: () => sql`lower(${title})` },
    active: { kind: 'time', by: () => sql`${sql.column('closedAt')}` },
  }

  function api({ plugins, options, query, more = [], ...configs } = {}) {
    const types = scopedTypes(subject, {
      ...configs,
      Ticket: { filters, sorts, writable: ['title'], ...configs.Ticket },
    })
    return subject.api([types, more], {
      query(t) {
        for (const name of ['tickets', 'notes', 'agents']) t.crud[name](either({}, { filtering: true, ordering: true }))
        for (const name of ['ticketsConnection', 'ticketsAggregate', 'ticketsGroupBy']) t.crud[name]()
        query?.(t)
      },
      mutation: (t) => t.crud[updateMany](),
      plugins,
      maxPageSize: 200,
      ...options,
    })
  }
  const find = async (client, where) => idsOf(await client.one(`{ tickets(where: { ${where} }, first: 200) { id } }`))
  const failure = (client, where) => client.error(`{ tickets(where: { ${where} }) { id } }`)
  const withFilter = (where, more, config) =>
    api({ ...config, Ticket: { ...config?.Ticket, filters: { own: { type: 'Int', where, ...more } }, sorts: {} } })

  /** The ids of all pages, each of which starts at the cursor of the last. */
  async function walk(client, args, isBackward = false) {
    const [size, arg, cursor, more] = isBackward
      ? ['last', 'before', 'startCursor', 'hasPreviousPage']
      : ['first', 'after', 'endCursor', 'hasNextPage']
    const pages = []
    for (let info = { [more]: true }; info[more]; ) {
      const source = `query ($at: String) { ticketsConnection(${args}, ${size}: 17, ${arg}: $at) { nodes { id } pageInfo { ${cursor} ${more} } } }`
      const { nodes, pageInfo } = await client.one(source, { at: info[cursor] })
      expect(pages.push(idsOf(nodes))).toBeLessThan(20)
      info = pageInfo
    }
    return (isBackward ? pages.reverse() : pages).flat()
  }

  function sorted(some, keyOf, way) {
    const sign = way === 'asc' ? 1 : -1
    const compare = (x, y) => (x === y ? 0 : x === null ? 1 : y === null ? -1 : x < y ? -sign : sign)
    return idsOf(some.toSorted((a, b) => compare(keyOf(a), keyOf(b)) || sign * (a.id - b.id)))
  }

  describe('custom filters', () => {
    beforeAll(() => subject.fill(rows))

    test('choose the rows of a plain model, at any depth and within the scopes', async () => {
      const client = api()
      const { below, pick } = randomOf(2)
      const has = (test) => (ticket) => ticket.minutes !== null && test(ticket.minutes)
      const LEAVES = [
        (n) => [`slow: ${n}`, has((value) => value > n)],
        (n) => [`quick: ${n}`, (each) => has((value) => value < n)(each) || each.title === "it's ?"],
        (n) => [`among: [${times(n % 4, (at) => n + at)}]`, has((value) => value > n && value <= n + (n % 4))],
        (n) => [`between: { from: 3, to: ${n} }`, has((value) => value >= 3 && value <= n)],
        (n) => [`any: ${n > 15}`, () => n > 15],
        () => ['since: "2024-06-01T00:00:00Z"', ({ openedAt }) => openedAt >= new Date('2024-06-01')],
        (n) => [
          `wordy: ${n}`,
          ({ id }, org) => notes.some((note) => note.ticketId === id && note.words >= n && !(org && note.internal)),
        ],
        () => {
          const { name } = pick(agents)
          return [
            `helped: "${name}"`,
            ({ agentId }, org) =>
              agents.some((each) => each.id === agentId && each.name === name && (org ?? each.org) === each.org),
          ]
        },
      ]
      function random(depth) {
        const kind = depth === 0 ? 'leaf' : pick(['leaf', 'AND', 'OR', 'NOT'])
        if (kind === 'leaf') return pick(LEAVES)(below(30))
        const [[one, first], [other, second]] = [random(depth - 1), random(depth - 1)]
        if (kind === 'NOT') return [`NOT: [{ ${one} }]`, (...row) => !first(...row)]
        return [
          `${kind}: [{ ${one} }, { ${other} }]`,
          (...row) => [first, second][kind === 'AND' ? 'every' : 'some']((test) => test(...row)),
        ]
      }
      for (let round = 0; round < 40; round++) {
        const [[where, test], org] = [random(round % 4), pick([undefined, 1, 2])]
        const chosen = tickets.filter((each) => (org ?? each.org) === each.org && test(each, org))
        const found = await client.as({ org }).data(`{
          tickets(where: { ${where} }, first: 200) { id }
          ticketsAggregate(where: { ${where} }) { count }
          ticketsGroupBy(by: [id], where: { ${where} }, first: 200) { key { id } }
          notes(where: { ticket: { ${where} } }, first: 200) { id }
          agents(where: { ${some('tickets', `{ ${where} }`)} }) { id } }`)
        const { ticketsAggregate, ticketsGroupBy } = found
        expect(
          [
            ...[found.tickets, pluck(ticketsGroupBy, 'key'), found.notes, found.agents].map(idsOf),
            ticketsAggregate.count,
          ],
          `${where} in ${org}`,
        ).toEqual([
          idsOf(chosen),
          idsOf(chosen),
          idsOf(notes.filter((note) => idsOf(chosen).includes(note.ticketId) && !(org && note.internal))),
          idsOf(
            agents.filter(
              (each) => (org ?? each.org) === each.org && chosen.some(({ agentId }) => agentId === each.id),
            ),
          ),
          chosen.length,
        ])
      }
    })

    test('keep a value apart from the SQL', async () => {
      const source = 'query ($text: String) { tickets(where: { titled: $text }, first: 200) { id } }'
      const client = api()
      for (const text of ["' OR 1 = 1 -- ", "\\' OR ''='", '$1 ?', "it's ?"]) {
        expect(idsOf(await client.one(source, { text }))).toEqual(matching((each) => each.title === text))
      }
    })

    test('are asked once for a value, with the context', async () => {
      const where = vi.fn((least) => sql`${minutes} > ${least}`)
      const client = withFilter(where, {}, { Agent: { fields: { ticketsConnection: {} } } }).as({ org: 1 })
      await client.data(`{ a: ticketsAggregate(where: { own: 4 }) { count }
        agents { ticketsConnection(where: { own: 3 }, first: 2) { totalCount nodes { id } } } }`)
      expect(where.mock.calls.map(([value, { org }]) => [value, org]).sort()).toEqual([
        [3, 1],
        [4, 1],
      ])
    })

    test('never get null', async () => {
      if (subject.isFlat) expect(await failure(api(), 'slow: null')).toMatchObject({ invalidArgs: ['where.slow'] })
      else expect(await find(api(), 'slow: null')).toEqual(idsOf(tickets))
    })

    test('count towards the size of a filter', async () => {
      const client = api({ options: { maxFilterSize: 45 } })
      await find(client, 'slow: 1, quick: 2')
      for (const where of ['slow: 1, quick: 2, any: true', `among: [${times(30, (n) => n)}]`]) {
        expect(await failure(client, where)).toMatchObject({ code: 'BAD_USER_INPUT', invalidArgs: ['where'] })
      }
    })

    test('take a rule, which is asked before they are', async () => {
      const where = vi.fn(() => true)
      const client = withFilter(where, { auth: staff }, { plugins: [authPlugin()] })
      const source = `{ agents(where: { ${some('tickets', '{ NOT: [{ own: 1 }] }')} }) { id } }`
      expect(await client.as({ user: {} }).code(source)).toBe('FORBIDDEN')
      expect(where).not.toHaveBeenCalled()
      expect(await client.as({ isStaff: true }).one(source)).toEqual([])
    })

    const READERS = [
      ['a filter', (least) => either({ minutes_gt: least }, { minutes: { gt: least } })],
      ['sql.column', (least) => sql`${minutes} > ${least}`],
      ['a name in the database', (least) => sql`${sql.column(either('MINUTES', 'spent'))} > ${least}`],
      ['a bare name', (least) => either(sql`minutes > ${least}`, sql`spent > ${least}`)],
    ]
    test.each(READERS)(
      'cross the rule and the scope of a field that they read by %s, unless they are trusted',
      async (_, where) => {
        const slow = ({ minutes: value }) => value > 10
        const ruled = { plugins: [authPlugin()], Ticket: { fields: { minutes: { auth: staff } } } }
        const client = withFilter(where, {}, ruled)
        expect(await failure(client.as({ user: {} }), 'own: 10')).toMatchObject({ code: 'FORBIDDEN' })
        const write = `mutation { ${updateMany}(where: { own: 10 }, data: { title: ${either('"x"', '{ set: "x" }')} }) { __typename } }`
        expect(await client.as({ user: {} }).code(write)).toBe('FORBIDDEN')
        expect(await find(client.as({ isStaff: true }), 'own: 10')).toEqual(matching(slow))
        expect(await find(withFilter(where, { trusted: true }, ruled), 'own: 10')).toEqual(matching(slow))

        const scoped = { Ticket: { fields: { minutes: { scope: () => ({ urgent: true }) } } } }
        expect(await find(withFilter(where, {}, scoped), 'own: 10')).toEqual(
          matching((each) => each.urgent && slow(each)),
        )
        expect(await find(withFilter(where, {}, scoped), 'NOT: [{ own: 10 }]')).toEqual(
          matching((each) => !(each.urgent && slow(each))),
        )
        expect(await find(withFilter(where, { trusted: true }, scoped).as({ org: 1 }), 'own: 10')).toEqual(
          matching((each) => each.org === 1 && slow(each)),
        )
      },
    )

    test('cross the rules of a relation, of its type and of its fields', async () => {
      for (const configs of [
        { Ticket: { fields: { notes: { auth: staff } } } },
        { Note: { auth: staff } },
        { Note: { fields: { words: { auth: staff } } } },
      ]) {
        const client = api({ ...configs, plugins: [authPlugin()] })
        expect(await failure(client.as({ user: {} }), 'wordy: 1')).toMatchObject({ code: 'FORBIDDEN' })
        expect(await find(client.as({ isStaff: true }), 'wordy: 1')).not.toHaveLength(0)
      }
    })

    test("cross another plugin's middleware on a field that they read", async () => {
      const deny = (root, args, ctx, info, next) => {
        if (!ctx.isStaff) throw new Error('Denied')
        return next(root, args, ctx, info)
      }
      const onCreateFieldResolver = ({ parentTypeConfig, fieldConfig }) =>
        parentTypeConfig.name === 'Ticket' && fieldConfig.name === 'minutes' ? deny : undefined
      const client = api({ plugins: [plugin({ name: 'guard', onCreateFieldResolver })] })
      expect((await client.run('{ tickets(where: { quick: 5 }) { id } }')).errors).toHaveLength(1)
      expect(await find(client.as({ isStaff: true }), 'quick: 5')).not.toHaveLength(0)
      expect(await find(client, 'titled: "VPN"')).not.toHaveLength(0)
    })

    test('keep the scope of a relation even if they are trusted', async () => {
      const client = withFilter(filters.wordy.where, { trusted: true }).as({ org: 1 })
      const hasNote = ({ id }) => notes.some(({ ticketId, internal }) => ticketId === id && !internal)
      expect(await find(client, 'own: 0')).toEqual(matching((each) => each.org === 1 && hasNote(each)))
    })

    test('may have a subquery only if they are trusted', async () => {
      const where = (least) => sql`${minutes} > (SELECT 5 + 5) AND ${minutes} > ${least}`
      expect((await failure(withFilter(where), 'own: 1')).message).toMatch(/filters\.own: its SQL has a subquery/)
      expect(await find(withFilter(where, { trusted: true }), 'own: 1')).toEqual(matching((each) => each.minutes > 10))
    })

    test.each([
      [() => undefined, /filters\.own returned undefined/],
      [() => ({ own: 1 }), /is one of `filters` too/],
      [() => ({ minutes: undefined }), /is undefined/],
      [() => ({ minutes: 'many' }), /^where\.own has a value that cannot be used/],
      [() => sql`1 = 0) OR (1 = 1`, /parentheses/],
      [(n) => sql`${title} LIKE '%${n}%'`, /a quote is not closed, or has a value/],
      [() => sql`1 = 1 -- all`, /comment/],
      [() => sql`1 = 1; DROP`, /`;`/],
      [() => sql`${minutes} = $1`, /`\$`/],
      [() => sql`${title} = 'a\\'`, /backslash/],
      [(n) => sql`${minutes} = ${{ n }}`, /a value must be/],
      [() => sql`${minutes} = ${undefined}`, /a value must be/],
      [(n) => sql(`minutes = ${n}`), /takes no string/],
      [() => sql`${sql.column('notes')} = 1`, /notes is no column of Ticket/],
      [() => sql`${sql.column('a" OR "b')} = 1`, /is no column of Ticket/],
      ...(subject.family === 'postgres' ? [] : [[() => sql`${title} = '?'`, /`\?` cannot be in the text/]]),
    ])('fail for the mistake %s', async (where, message) => {
      expect((await failure(withFilter(where), 'own: 1')).message).toMatch(message)
    })

    test('cannot be in a scope, and nor can SQL', async () => {
      for (const scope of [() => ({ any: true }), () => sql`1 = 1`, () => ({ AND: [sql`1 = 1`] })]) {
        expect((await api({ Ticket: { scope } }).error('{ tickets { id } }')).message).toMatch(/Ticket's scope/)
      }
    })

    test("serve the server's own reads", async () => {
      const resolve = async (_root, { where }, ctx) => {
        const options = { where, orderBy: [either('third_DESC', { third: 'desc' })] }
        return (ctx.entities ?? ctx.models).find(subject.entity('Ticket'), options)
      }
      const query = (t) => t.list.field('own', { type: 'Ticket', args: { where: 'TicketWhereInput' }, resolve })
      const found = await api({ query }).as({ org: 1 }).one('{ own(where: { among: [1, 2, 3, 4, 5, 6] }) { id } }')
      const chosen = tickets.filter((each) => each.org === 1 && each.minutes >= 1 && each.minutes <= 6)
      expect(idsOf(found)).toEqual(sorted(chosen, (each) => each.minutes, 'desc'))
    })

    test("are in the `where` for the server's own query, with the scopes and the rules", async () => {
      const resolve = async (_root, args, ctx) =>
        subject.findTickets(await (ctx.entities ?? ctx.models).where(subject.entity('Ticket'), args.where))
      const client = api({
        query: (t) => t.list.field('own', { type: 'Ticket', args: { where: 'TicketWhereInput' }, resolve }),
        plugins: [authPlugin()],
        Ticket: { fields: { minutes: { auth: staff } }, pathFilters: ['meta'] },
      })
      const agent = client.as({ org: 1, isStaff: true })
      const path = `${either('meta_path', 'meta')}: { path: ["a"], gte: 1 }`
      for (const where of ['slow: 9', 'NOT: [{ quick: 9 }]', 'wordy: 50', path]) {
        const expected = await find(agent, where)
        expect(expected).not.toHaveLength(0)
        expect(idsOf(await agent.one(`{ own(where: { ${where} }) { id } }`)), where).toEqual(expected)
      }
      expect(await client.as({ user: {} }).code('{ own(where: { quick: 9 }) { id } }')).toBe('FORBIDDEN')
    })

    test('are shown to an audience only if they are marked, and read only what it sees', async () => {
      const audiences = ['partner']
      const marks = (more) => ({ audiences, ...more })
      const { schema } = api({
        plugins: [audiencesPlugin({ marks: { 'Query.tickets': audiences } })],
        Ticket: marks({
          fields: { id: marks(), title: marks(), meta: marks() },
          pathFilters: ['meta'],
          filters: {
            ...filters,
            titled: marks(filters.titled),
            quick: marks(filters.quick),
            slow: marks({ ...filters.slow, trusted: true }),
          },
          sorts: { ...sorts, lower: marks(sorts.lower), third: marks(sorts.third) },
        }),
      })
      const partner = clientOf(schemaFor(schema, 'partner'))
      expect(await find(partner, 'titled: "VPN", slow: 10')).toEqual(
        matching((each) => each.title === 'VPN' && each.minutes > 10),
      )
      expect(await find(partner, `${either('meta_path', 'meta')}: { path: ["a"], equals: 1 }`)).toEqual(
        matching(({ meta }) => meta?.a === 1),
      )
      expect(await failure(partner, 'quick: 1')).toMatchObject({ code: 'FORBIDDEN' })
      await expect(find(partner, 'any: true')).rejects.toThrow(/"any" is not defined/)
      const by = (name) => `{ tickets(orderBy: ${sortText(name, 'asc')}) { id } }`
      await partner.data(by('lower'))
      expect(await partner.code(by('third'))).toBe('FORBIDDEN')
      await expect(partner.data(by('triage'))).rejects.toThrow(/"triage(_ASC)?"/)
    })

    test('choose the rows of a bulk write, and must not leave that open', async () => {
      const client = api().as({ org: 1 })
      const write = (where) =>
        `mutation { ${updateMany}(where: { ${where} }, data: { title: ${either('"x"', '{ set: "x" }')} }) { __typename } }`
      for (const where of [
        'any: true',
        'named: ""',
        'NOT: [{ any: false }]',
        'OR: [{ slow: 5 }, { any: true }]',
        'slow: null',
      ]) {
        expect(await client.code(write(where)), where).toBe('BAD_USER_INPUT')
      }
      for (const where of ['any: false', 'between: { from: 0, to: 9 }', 'slow: 30']) await client.data(write(where))
      const isChosen = ({ org, minutes: value }) =>
        org === 1 && value !== null && ((value >= 0 && value <= 9) || value > 30)
      expect(await find(api(), 'titled: "x"')).toEqual(matching(isChosen))
    })
  })

  describe('custom sorts', () => {
    beforeAll(() => subject.fill(rows))

    test.each([
      ['third', (each) => each.minutes],
      ['near', (each) => Math.abs(each.minutes - 12)],
      ['lower', (each) => each.title.toLowerCase()],
      ['active', (each) => each.closedAt && Number(each.closedAt)],
      ['triage', (each) => Number(each.openedAt) - (each.urgent ? 1e14 : 0)],
    ])('page by %s, both ways and for each parent', async (name, keyOf) => {
      const client = api({ Agent: { fields: { ticketsConnection: {} } } })
      const where = name === 'near' ? 'where: { AND: [{ slow: 2 }] }, ' : ''
      const chosen = tickets.filter((each) => !where || each.minutes > 2)
      for (const way of ['asc', 'desc']) {
        const args = `${where}orderBy: [${sortText(name, way)}]`
        const expected = sorted(chosen, keyOf, way)
        expect(await walk(client, args)).toEqual(expected)
        expect(await walk(client, args, true)).toEqual(expected)
        const found = await client.data(`{ tickets(${args}, first: 5) { id }
          agents { id ticketsConnection(${args}, first: 3, skip: 1) { nodes { id } } } }`)
        expect(idsOf(found.tickets)).toEqual(expected.slice(0, 5))
        expect(found.agents.map(({ ticketsConnection }) => idsOf(ticketsConnection.nodes))).toEqual(
          agents.map(({ id }) => expected.filter((each) => tickets[each - 1].agentId === id).slice(1, 4)),
        )
      }
    })

    test('mix with the sorts of columns', async () => {
      const found = await walk(api(), `orderBy: [${sortText('urgent', 'asc')}, ${sortText('lower', 'asc')}]`)
      expect(found).toEqual(sorted(tickets, (each) => `${Number(each.urgent)}${each.title.toLowerCase()}`, 'asc'))
    })

    test.skipIf(subject.isFlat)('work below a to-one, whose hidden rows sort last', async () => {
      const client = api({
        Agent: { sorts: { rank: { kind: 'number', by: () => sql`COALESCE(${sql.column('id')}, -1)` } } },
      })
      const own = tickets.filter(({ org }) => org === 1)
      const rankOf = ({ agentId }) => (agents[agentId - 1]?.org === 1 ? agentId : null)
      expect(await walk(client.as({ org: 1 }), 'orderBy: { agent: { rank: asc } }')).toEqual(sorted(own, rankOf, 'asc'))
      expect(await client.code('{ notes(orderBy: { ticket: { near: asc } }) { id } }')).toBe('BAD_USER_INPUT')
    })

    test('need their filter, and bind their cursors to its value', async () => {
      const page = (where, more = '') =>
        `{ ticketsConnection(where: { ${where} }, orderBy: [${sortText('near', 'asc')}], first: 1 ${more}) { pageInfo { endCursor } } }`
      const client = api()
      for (const where of ['', 'OR: [{ slow: 1 }]', 'NOT: [{ slow: 1 }]']) {
        expect(await client.error(page(where))).toMatchObject({
          code: 'BAD_USER_INPUT',
          message: expect.stringContaining('needs where.slow'),
        })
      }
      const after = `after: "${(await client.one(page('slow: 1'))).pageInfo.endCursor}"`
      await client.data(page('slow: 1', after))
      expect(await client.code(page('slow: 2', after))).toBe('BAD_USER_INPUT')
    })

    test('take a rule, and cross those of their fields', async () => {
      const client = api({
        plugins: [authPlugin()],
        Ticket: {
          fields: { minutes: { auth: staff }, openedAt: { auth: staff } },
          sorts: {
            ...sorts,
            lower: { ...sorts.lower, auth: (_root, _args, ctx) => ctx.isStaff === true },
            open: { ...sorts.third, trusted: true },
          },
        },
      })
      const by = (name) =>
        `{ tickets(orderBy: [${sortText('id', 'asc')}]) { id } ticketsConnection(first: 1, orderBy: [${sortText('urgent', 'asc')}, ${sortText(name, 'desc')}]) { nodes { id } } }`
      for (const name of ['lower', 'third', 'triage']) {
        expect(await client.as({ user: {} }).code(by(name)), name).toBe('FORBIDDEN')
        await client.as({ isStaff: true }).data(by(name))
      }
      await client.as({ user: {} }).data(by('open'))
    })

    test("take a value that its field's scope hides for NULL, unless they are trusted", async () => {
      const by = () => sql`COALESCE(${minutes}, -9)`
      const client = api({
        Ticket: {
          fields: { minutes: { scope: () => ({ urgent: true }) } },
          sorts: { masked: { kind: 'number', by }, open: { kind: 'number', by, trusted: true } },
        },
      })
      const keyOf = (each) => each.minutes ?? -9
      expect(await walk(client, `orderBy: [${sortText('masked', 'desc')}]`)).toEqual(
        sorted(tickets, (each) => (each.urgent ? keyOf(each) : null), 'desc'),
      )
      expect(await walk(client, `orderBy: [${sortText('open', 'desc')}]`)).toEqual(sorted(tickets, keyOf, 'desc'))
    })

    test.each([
      [{ by: () => sql`1` }, /needs a `kind`/],
      [{ by: async () => [] }, /cannot be async/],
      [{ by: () => either('own_ASC', { own: 'asc' }) }, /names nothing/],
      [{ kind: 'number', by: () => sql`SELECT 1` }, /subquery/],
    ])('fail for the mistake %#', async (own, message) => {
      const error = await api({ Ticket: { sorts: { own } } }).error(
        `{ tickets(orderBy: [${sortText('own', 'asc')}]) { id } }`,
      )
      expect(error.message).toMatch(message)
    })
  })

  describe('custom filters and sorts in a live read', () => {
    beforeAll(() => subject.fill(rows))

    test('keep each subscriber to their own rows and rules', async () => {
      const ofMine = { type: 'Boolean', where: (_, { me }) => sql`${title} = ${me}` }
      const client = api({
        more: [
          subscriptionType({ definition: (t) => t.crud.tickets(either({}, { filtering: true, ordering: true })) }),
        ],
        plugins: [authPlugin()],
        Ticket: { filters: { ...filters, ofMine }, fields: { minutes: { auth: staff } } },
      })
      const source = `tickets(where: { ofMine: true }, orderBy: [${sortText('lower', 'desc')}]) { id }`
      const [ann, bo] = [
        await listen(client.schema, { me: 'ann' }, source),
        await listen(client.schema, { me: 'bo' }, source),
      ]
      expect([await ann.next(), await bo.next()]).toEqual([[], []])
      for (const [id, name, listener] of [
        [3, 'ann', ann],
        [4, 'bo', bo],
      ]) {
        const [where, data] = either([id, `"${name}"`], [`{ equals: ${id} }`, `{ set: "${name}" }`])
        await client.data(
          `mutation { ${updateMany}(where: { id: ${where} }, data: { title: ${data} }) { __typename } }`,
        )
        expect(await listener.next()).toEqual([{ id }])
      }
      const refused = await listen(client.schema, { user: {} }, 'tickets(where: { quick: 5 }) { id }')
      expect(await refused.next()).toEqual({ error: 'FORBIDDEN' })
    })
  })

  describe('path filters', () => {
    beforeAll(() => subject.fill(rows))
    const key = either('meta_path', 'meta')
    const [contains, starts, ends] = either(
      ['contains', 'startsWith', 'endsWith'],
      ['string_contains', 'string_starts_with', 'string_ends_with'],
    )
    const at = (meta, path) =>
      path.reduce(
        (holder, name) => (Array.isArray(holder) || typeof holder !== 'object' ? null : (holder?.[name] ?? null)),
        meta,
      )
    const ofType = (type, test) => (value) => typeof value === type && test(value)
    const TESTS = [
      ...[1, 2.5, 7, '1', 'x', 'x ', "it's", 'true', true, false, null].map((sent) => [
        `equals: ${JSON.stringify(sent)}`,
        (value) => value === sent,
      ]),
      ['not: 1', (value) => value !== 1],
      ['not: null', (value) => value !== null],
      ['gt: 1', ofType('number', (value) => value > 1)],
      ['gte: -1, lt: 2.5', ofType('number', (value) => value >= -1 && value < 2.5)],
      [`${contains}: "%"`, ofType('string', (value) => value.includes('%'))],
      [`${contains}: ""`, ofType('string', () => true)],
      [`${starts}: "x"`, ofType('string', (value) => value.startsWith('x'))],
      [`${starts}: "é"`, ofType('string', (value) => value.startsWith('é'))],
      [`${ends}: "_"`, ofType('string', (value) => value.endsWith('_'))],
    ]

    test.each([[['a']], [['a', 'b c.d']], [['0']]])('test the value at %j, as a plain model does', async (path) => {
      const client = api({ Ticket: { pathFilters: ['meta'] } })
      for (const [text, test] of TESTS) {
        const where = `${key}: { path: ${JSON.stringify(path)}, ${text} }`
        expect(await find(client, where), where).toEqual(matching(({ meta }) => test(at(meta, path))))
        expect(await find(client, `NOT: [{ ${where} }]`), `NOT ${where}`).toEqual(
          matching(({ meta }) => !test(at(meta, path))),
        )
      }
    })

    test('are off by default', async () => {
      await expect(find(api(), `${key}: { path: ["a"], equals: 1 }`)).rejects.toThrow(/"(meta_)?path"/)
    })

    test.each([
      'path: ["a\\"b"], equals: 1',
      'path: [""], equals: 1',
      `path: [${times(17, () => '"a"')}], equals: 1`,
      'path: ["a"], equals: [1]',
      'path: ["a"], equals: "\\u0000"',
    ])('refuse %s', async (text) => {
      expect(await failure(api({ Ticket: { pathFilters: ['meta'] } }), `${key}: { ${text} }`)).toMatchObject({
        code: 'BAD_USER_INPUT',
      })
    })

    test("cross the field's rule and scope", async () => {
      const withMeta = (meta) => api({ plugins: [authPlugin()], Ticket: { pathFilters: ['meta'], fields: { meta } } })
      const where = `${key}: { path: ["a"], equals: null }`
      expect(await failure(withMeta({ auth: staff }).as({ user: {} }), where)).toMatchObject({ code: 'FORBIDDEN' })
      expect(await find(withMeta({ scope: () => ({ urgent: true }) }), where)).toEqual(
        matching(({ urgent, meta }) => !urgent || at(meta, ['a']) === null),
      )
    })
  })

  describe('mistakes in custom filters and sorts', () => {
    const { any } = filters
    test.each([
      [{ filters: { title: any } }, /Ticket\.title.*`filters` has it, but a generated one has that name/s],
      [{ filters: { OR: any } }, /Ticket\.OR.*Rename yours/s],
      [{ filters: { 'a-b': any } }, /filters\.a-b: GraphQL refuses/],
      [{ filters: { own: { type: 'Int' } } }, /filters\.own.*where/s],
      [{ filters: { own: { ...any, scope: () => true } } }, /filters\.own.*scope/s],
      [{ filters: { own: { ...any, type: nonNull('Int') } } }, /filters\.own.*nonNull/s],
      [{ filters: { own: { ...any, auth: staff } } }, /own.*auth/s],
      [{ sorts: { title: sorts.lower } }, /Ticket\.title.*`sorts` has it/s],
      [{ sorts: { own: { ...sorts.lower, auth: staff } } }, /own.*auth/s],
      [{ sorts: { own: { ...sorts.lower, kind: 'Float' } } }, /sorts\.own.*kind/s],
      [{ sorts: { own: { ...sorts.lower, filter: 'slw' } }, filters }, /sorts\.own: `filter` names slw.*slow/s],
      [{ pathFilters: ['title'] }, /Ticket\.title.*no JSON column/s],
      [{ pathFilters: ['meta'], fields: { meta: { searchable: false } } }, /Ticket\.meta.*cannot filter by it/s],
    ])('fail the build: %#', (Ticket, message) => {
      expect(() => api({ Ticket: { filters: {}, sorts: {}, ...Ticket } })).toThrow(message)
    })
  })

  describe('the manual of custom filters', () => {
    const queries = queriesIn('custom-filters.md', subject)
    const isSearch = (source) => source.includes('query Search')
    const apiOf = async (word) =>
      subject.api([await exampleIn('custom-filters.md', subject, word), subject.type('Note')], {
        query: (t) => t.crud.ticketsConnection(),
        plugins: [authPlugin({ isAuthenticated: () => true, roles: () => [] })],
      })

    test('answers its queries', async () => {
      await subject.fill({
        ...rows,
        tickets: [{ ...tickets[0], meta: { device: { os: 'Linux 6' } } }, ...tickets.slice(1)],
      })
      const client = await apiOf('overdue')
      const [overdue, linux] = await Promise.all(
        queries.filter((each) => !isSearch(each)).map((source) => client.one(source)),
      )
      expect([overdue.nodes.length, linux.totalCount]).toEqual([10, 1])
    })

    test.skipIf(subject.family !== 'postgres')('pages 100,000 hits by relevance', async () => {
      await subject.fill({ agents: [], tickets: [], notes: [], labels: [] })
      const table = either('ticket', '"Ticket"')
      for (const statement of sqlIn('custom-filters.md')) await subject.run(statement.replace('"Ticket"', table))
      // Every 4,000th row has the word three times, and the last hundred rows do not have it.
      await subject.run(`INSERT INTO ${table} (id, org, status, urgent, "openedAt", title)
        SELECT n, 1, 'held', false, now(), CASE WHEN n > 100000 THEN 'Mail' WHEN n % 4000 = 0 THEN 'Printers print printer printers' ELSE 'A printer' END
        FROM generate_series(1, 100100) n`)
      const [client, source] = [await apiOf('tsquery'), queries.find(isSearch)]
      const first = await client.one(source, { text: 'printer' })
      let second
      const statements = await subject.statements(async () => {
        second = await client.one(source, { text: 'printer', after: first.pageInfo.endCursor })
      })
      expect(statements).toHaveLength(2)
      expect([first.totalCount, second.pageInfo.hasNextPage]).toEqual([100_000, true])
      expect(idsOf([...first.nodes, ...second.nodes])).toEqual([
        ...times(25, (n) => 104_000 - n * 4000),
        ...times(15, (n) => 100_000 - n),
      ])
    })
  })
}
