import { ON_GRAPHQL_17 } from '@nexuskit/test-kit/versions'
import 'reflect-metadata'
import * as orm from 'typeorm'
import { afterEach, expect, test, vi } from 'vitest'
import { entityType } from '../src/index.js'
import { api, eachDatabase } from './_database.js'

const id = { type: Number, primary: true, generated: true }
const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

class SnakeCase extends orm.DefaultNamingStrategy {
  columnName(property, custom, prefixes) {
    return [...prefixes, custom ?? snake(property)].join('_')
  }
}

class Pay {
  @orm.Column('int', { default: 0 }) amount
  @orm.ManyToOne(() => Worker) approver
}

@orm.Entity()
class Worker {
  @orm.PrimaryGeneratedColumn() id
  @orm.Column(() => Pay) pay
}

const typed = (type) => Reflect.metadata('design:type', type)

@orm.ViewEntity({ expression: 'SELECT 1 AS id, 2.5 AS mean, 1 = 1 AS ready, 7 AS untyped' })
class Summary {
  @orm.PrimaryColumn('int') id
  @orm.ViewColumn() @typed(Number) mean
  @orm.ViewColumn() @typed(Boolean) ready
  @orm.ViewColumn() untyped
}

function entities(type) {
  const day = (to, from) => ({
    type: 'date',
    nullable: true,
    transformer: { to: (date) => date && to(date), from: (text) => text && from(text) },
  })
  const same = (date) => date
  const local = day(same, (text) => new Date(`${text}T00:00`))
  const Span = new orm.EntitySchema({ name: 'Span', columns: { ends: local } })
  const Diary = new orm.EntitySchema({
    name: 'Diary',
    columns: {
      id,
      local,
      mixed: day(same, (text) => new Date(text)),
      utc: day(
        (date) => date.toISOString().slice(0, 10),
        (text) => new Date(text),
      ),
    },
    embeddeds: { span: { schema: Span } },
    relations: { keyWords: { type: 'many-to-many', target: 'KeyWord', inverseSide: 'diaries', joinTable: true } },
  })
  const KeyWord = new orm.EntitySchema({
    name: 'KeyWord',
    columns: { theText: { type: String, primary: true } },
    relations: { diaries: { type: 'many-to-many', target: 'Diary', inverseSide: 'keyWords' } },
  })
  const time =
    type === 'postgres' ? { type: 'timestamptz' } : { type: 'datetime', ...(type === 'mariadb' && { precision: 6 }) }
  const Reading = new orm.EntitySchema({
    name: 'Reading',
    columns: { at: { ...time, primary: true }, level: { type: Number } },
  })
  const Shape = new orm.EntitySchema({
    name: 'Shape',
    columns: {
      id,
      prices: { type: 'numeric', array: true },
      wait: { type: 'interval' },
      centre: { type: 'point' },
      ring: { type: 'circle' },
      notes: { type: 'jsonb', array: true, nullable: true },
    },
  })
  return { Diary, KeyWord, Reading, Summary, Worker, ...(type === 'postgres' && { Shape }) }
}

afterEach(() => vi.unstubAllEnvs())

eachDatabase(
  entities,
  (db) => {
    const { Diary, KeyWord, Reading, Shape, dataSource } = db
    const written = [Diary, KeyWord, Reading, Shape].filter(Boolean)
    const types = [
      written.map((entity) => entityType(entity, { writable: 'all' })),
      entityType(Summary, { definition: (t) => t.entityFields({ allBut: ['untyped'] }) }),
    ]
    const api = db.api(types, {
      query(t) {
        for (const name of ['diaries', 'readings', 'summaries']) t.crud[name]()
      },
      mutation(t) {
        for (const { options } of written)
          for (const verb of ['create', 'update', 'delete']) t.crud[`${verb}One${options.name}`]()
      },
    })

    test.each(['America/Los_Angeles', 'Asia/Tokyo'])('a day with a transformer stays that day in %s', async (zone) => {
      vi.stubEnv('TZ', zone)
      expect(new Date(0).getTimezoneOffset()).not.toBe(0)
      await db.clear(Diary)
      const day = '2024-03-01'
      const data = { local: day, mixed: day, utc: day, span: { ends: day } }
      await api.data('mutation ($data: DiaryCreateInput!) { createOneDiary(data: $data) { id } }', { data })
      const find = 'query ($data: DiaryWhereInput) { diaries(where: $data) { local mixed utc span { ends } } }'
      expect(await api.one(find, { data })).toEqual([data])
      const where = ['local', 'mixed', 'utc', 'span_ends'].map((name) => `${name} = '${day}'`).join(' AND ')
      expect(await dataSource.query(`SELECT id FROM diary WHERE ${where}`)).toHaveLength(1)
    })

    test('a junction is written from both sides under a naming strategy', async () => {
      const { id, keyWords } = await api.one(
        'mutation { createOneDiary(data: { keyWords: { create: [{ theText: "a" }, { theText: "b" }] } }) { id keyWords { theText } } }',
      )
      expect(keyWords).toHaveLength(2)
      await api.data(`mutation {
        updateOneKeyWord(where: { theText: "a" }, data: { diaries: { disconnect: { id: ${id} } } }) { theText }
        createOneKeyWord(data: { theText: "c", diaries: { connect: { id: ${id} } } }) { theText }
      }`)
      expect(await api.one(`{ diaries(where: { id: ${id} }) { keyWords { theText } } }`)).toEqual([
        { keyWords: [{ theText: 'b' }, { theText: 'c' }] },
      ])
    })

    test('a key that a Date rounds fails a write, which would reach another row', async () => {
      await api.data('mutation { createOneReading(data: { at: "2024-01-01T00:00:00.123Z", level: 0 }) { at } }')
      await api.data('mutation { updateOneReading(where: { level: 0 }, data: { level: 1 }) { at } }')
      await dataSource.query(
        `INSERT INTO reading VALUES ('2024-01-01 00:00:00.123456${db.type === 'postgres' ? 'Z' : ''}', 2)`,
      )
      for (const field of [
        'updateOneReading(where: { level: 2 }, data: { level: 3 })',
        'deleteOneReading(where: { level: 2 })',
      ]) {
        expect((await api.error(`mutation { ${field} { at } }`)).message).toContain('Reading.at is a primary column')
      }
      expect(await api.one('{ readings { level } }')).toEqual([{ level: 1 }, { level: 2 }])
    })

    test("a view's column has the type of its property", async () => {
      expect(await api.one('{ summaries(where: { mean_gt: 2.25 }) { mean ready } }')).toEqual([
        { mean: 2.5, ready: true },
      ])
    })

    if (!Shape) return
    test("PostgreSQL's own types come back as they were sent", async () => {
      const data = {
        prices: ['12345678901234567890.12', null],
        wait: { days: 3, hours: -2, milliseconds: -0.5 },
        centre: { x: 1.5, y: -2 },
        ring: { x: 1, y: 2, radius: 3 },
      }
      const create = 'mutation ($data: ShapeCreateInput!) { createOneShape(data: $data) { prices wait centre ring } }'
      expect(await api.one(create, { data })).toEqual(data)
      const update =
        'mutation { updateOneShape(where: { id: 1 }, data: { wait: "1 year" }) { prices wait centre ring } }'
      expect(await api.one(update)).toEqual({ ...data, wait: { years: 1 } })
      for (const bad of [{ wait: { dais: 3 } }, { wait: 3 }, { wait: 'soon' }, { centre: { x: 1 } }, { notes: [{}] }]) {
        const { errors } = await api.run(create, { data: { ...data, ...bad } })
        expect(errors[0].message).toMatch(
          ON_GRAPHQL_17 ? /must be|malformed|unknown field/ : /must be|malformed|not defined/,
        )
      }
    })
  },
  { namingStrategy: new SnakeCase() },
)

const source = (...entities) => new orm.DataSource({ type: 'sqljs', entities })

test('a column with no type fails the build', () => {
  expect(() => api(source(Summary), [entityType(Summary)])).toThrow('Summary.untyped: its column has no type')
})

test('a relation inside an embedded entity is a field only where it is named', () => {
  const fields = (definition) =>
    Object.keys(
      api(source(Worker), [entityType(Worker, { definition })])
        .schema.getType('Worker')
        .getFields(),
    )
  expect(fields((t) => t.entityFields({ allBut: ['pay'] }))).toEqual(['id'])
  expect(fields((t) => t.entityFields())).toEqual(['id', 'pay'])
  expect(fields((t) => t.entityFields(['payApprover']))).toEqual(['payApprover'])
})

test('a relation to an EntitySchema behind a file pattern fails the build with the fix', () => {
  const { Diary } = entities('sqljs')
  expect(() => api(source('entities/*.js'), [entityType(Diary)])).toThrow(
    'Diary.keyWords: the entity that it leads to is unknown',
  )
})
