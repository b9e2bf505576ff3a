// What the tests of groups, and of custom filters and sorts, share. The subject's models are these:
//
//   Agent   id, name, org, tickets
//   Ticket  id, org, title, status (an enum of open, held and done), urgent, minutes?, price? (a decimal), openedAt,
//           closedAt?, dueOn?, meta? (JSON), agentId?, agent?, notes, labels (many to many)
//   Note    id, body, internal, words, ticketId, ticket
//   Label   name (its key), weight, tickets
//
// A subject has:
//
//   isFlat                     whether it speaks the flat spelling, and not Prisma's
//   family                     'postgres', 'mysql' or 'sqlite'
//   statuses                   optional: the order that they sort in
//   type(model, config)        what `modelType` or `entityType` gives. `config.fields` is the config of some members.
//   api(types, config)         the `clientOf` a schema
//   sql                        the tag that the source exports
//   entity(model)              what `ctx.models` or `ctx.entities` knows a model by
//   run(statement)             runs some SQL
//   findTickets(where)         with the ORM alone, by id
//   hasDates                   whether a ticket's `dueOn` is a date with no time
//   fill(rows)                 replaces all rows
//   statements(work)           the statements that `work` causes

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { times } from './client.js'

export const STATUSES = ['open', 'held', 'done']

/** A seeded source of whole numbers below a bound. */
export function randomOf(seed) {
  let state = seed
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
  const pick = (items) => items[below(items.length)]
  return { below, pick, some: (items, most) => [...new Set(times(1 + below(most), () => pick(items)))] }
}

/** Days on which a zone of the tests changes its clocks, and the ends of months and years. */
const DAYS = [
  ...['2024-03-10', '2024-03-31', '2024-04-07', '2024-10-06', '2024-10-27', '2024-11-03', '2018-11-04', '2018-02-18'],
  ...['2011-12-30', '2024-03-01', '2025-01-01', '1969-12-29', '1970-01-01', '2087-07-01'],
]

const META = [null, {}, { a: 1 }, { a: 2.5 }, { a: '1' }, { a: true }, { a: false }, { a: null }, { a: [1] }, [1]]
const NESTED = ['x', 'X', 'é%_', "it's", 'xy', 7, -1].map((value) => ({ a: { 'b c.d': value } }))

export function helpdesk(count = 150) {
  const { below, pick, some } = randomOf(22)
  const time = () => new Date(Date.parse(pick(DAYS)) + (below(144) - 48) * 1_800_000 - below(2))
  const labels = ['bug', 'idea', 'unused'].map((name, weight) => ({ name, weight }))
  const agents = times(5, (id) => ({ id, name: pick(['Ann', 'Bo', 'cy']), org: 1 + (id % 2) }))
  const tickets = times(count, (id) => ({
    id,
    org: 1 + below(2),
    title: pick(['Printer', 'printer jam', 'VPN', "it's ?", 'Mail']),
    status: pick(STATUSES),
    urgent: below(3) === 0,
    minutes: below(5) === 0 ? null : below(40) - 5,
    price: below(4) === 0 ? null : String(below(4000) / 4),
    openedAt: time(),
    closedAt: below(3) === 0 ? null : time(),
    meta: pick([...META, ...NESTED]),
    agentId: below(5) === 0 ? null : 1 + below(4),
    labels: below(3) === 0 ? [] : some(['bug', 'idea'], 2),
  }))
  const notes = times(count, (id) => ({
    id,
    body: pick(['secret', 'thanks', 'again']),
    internal: below(2) === 0,
    words: below(100),
    ticketId: 1 + below(count),
  }))
  return { agents, tickets, notes, labels }
}

/** The same filter in the subject's spelling, for the server's own code. */
export const spelt = ({ isFlat }, flat, prisma) => (isFlat ? flat : prisma)

/** A caller with an `org` sees its tickets and agents, and no internal note. */
export function scopedTypes({ type }, configs = {}) {
  const inOrg = ({ org }) => (org ? { org } : true)
  return [
    type('Agent', { scope: inOrg, ...configs.Agent }),
    type('Ticket', { scope: inOrg, ...configs.Ticket }),
    type('Note', { scope: ({ org }) => (org ? { internal: false } : true), ...configs.Note }),
    type('Label', { ...configs.Label }),
  ]
}

const pageOf = (name) => readFileSync(`../../docs/${name}`, 'utf8')

/** The GraphQL blocks of a page, less those whose first line names the other source. */
export function queriesIn(name, { isFlat }) {
  const blocks = [...pageOf(name).matchAll(/^```graphql\n(.*?)^```/gms)].map(([, source]) => source)
  return blocks.filter((source) => !source.startsWith(isFlat ? '# Prisma' : '# TypeORM'))
}

/** The path of one page that has the examples of these for one source. */
export function examplesPage(names, source) {
  const keep = (block) => (block.includes(`'@nexuskit/${source}'`) ? block : '')
  mkdirSync('.tmp', { recursive: true })
  writeFileSync('.tmp/reports.md', names.map((name) => pageOf(name).replace(/^```ts\n.*?^```/gms, keep)).join('\n'))
  return '.tmp/reports.md'
}

/** The statements of a page's SQL block. */
export const sqlIn = (name) => /^```sql\n(.*?)^```/ms.exec(pageOf(name))[1].trim().split('\n')

/** The ticket's type from the subject's example that has this word. */
export async function exampleIn(name, subject, word) {
  const source = `'@nexuskit/${spelt(subject, 'typeorm', 'prisma')}'`
  const blocks = [...pageOf(name).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code)
  const code = blocks.find((block) => block.includes(source) && block.includes(word))
  mkdirSync('.tmp', { recursive: true })
  const folder = resolve(mkdtempSync('.tmp/example-'))
  try {
    writeFileSync(`${folder}/example.ts`, code)
    writeFileSync(`${folder}/entities.js`, 'export let Ticket\nexport const use = (entity) => (Ticket = entity)')
    const { use } = await import(`${folder}/entities.js`)
    use(subject.entity('Ticket'))
    const { Ticket, TicketType } = await import(`${folder}/example.ts`)
    return Ticket ?? TicketType
  } finally {
    rmSync(folder, { recursive: true })
  }
}
