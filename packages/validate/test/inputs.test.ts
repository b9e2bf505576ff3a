import { run } from '@nexuskit/core/testing'
import fc from 'fast-check'
import { GraphQLInputObjectType, GraphQLString } from 'graphql'
import { arg, extendInputType, inputObjectType, list, nonNull, scalarType, stringArg } from 'nexus'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { probe } from './_probe.js'

const Tag = inputObjectType({
  name: 'Tag',
  definition(t) {
    t.string('name', { validate: yup.string().trim().min(2).required() })
    t.int('weight', { validate: z.number().default(1) })
  },
})

const Filter = inputObjectType({
  name: 'Filter',
  definition(t) {
    t.list.field('or', { type: 'Filter' })
    t.field('not', { type: 'Filter' })
    t.field('tag', { type: Tag })
  },
})

describe('on an input field', () => {
  const field = probe({ args: { tag: Tag, tags: list(Tag), grid: list(list(Tag)), where: Filter } })

  test('it transforms, and fills in its default', async () => {
    expect(await field.accepted('tag: { name: " ab " }')).toStrictEqual({ tag: { name: 'ab', weight: 1 } })
  })

  test("yup's message has the whole path", async () => {
    expect(await field.refused('grid: [[{ name: "ab" }, { name: "a" }]]')).toEqual({
      message: 'grid[0][1].name must be at least 2 characters',
      code: 'BAD_USER_INPUT',
      invalidArgs: ['grid[0][1].name'],
    })
  })

  test('a null item, list or object passes, and an omitted one stays omitted', async () => {
    const { tags, ...others } = await field.accepted('tags: [{ name: "ab" }, null], grid: [null], tag: null')
    expect(tags).toEqual([{ name: 'ab', weight: 1 }, null])
    expect(others).toStrictEqual({ grid: [null], tag: null })
  })

  test('it holds at any depth of a recursive input', async () => {
    const { invalidArgs } = await field.refused('where: { or: [{}, { not: { tag: {} } }], tag: { name: "a" } }')
    expect(invalidArgs).toEqual(['where.or[1].not.tag.name', 'where.tag.name'])
  })

  test('it finds exactly the bad names of any tree', async () => {
    const { filter } = fc.letrec((tie) => ({
      filter: fc.record(
        {
          or: fc.oneof({ maxDepth: 3 }, fc.constant(null), fc.array(fc.option(tie('filter')), { maxLength: 3 })),
          tag: fc.option(fc.record({ name: fc.constantFrom('a', 'ab', ' ab') })),
        },
        { requiredKeys: [] },
      ),
    }))
    const badPaths = (node, path) => [
      ...(node?.or ?? []).flatMap((child, index) => badPaths(child, `${path}.or[${index}]`)),
      ...(node?.tag?.name === 'a' ? [`${path}.tag.name`] : []),
    ]
    const property = fc.asyncProperty(filter, async (where) => {
      const { errors } = await run(field.schema, 'query ($where: Filter) { probe(where: $where) }', {
        variables: { where },
      })
      expect(errors?.[0].extensions.invalidArgs ?? []).toEqual(badPaths(where, 'where'))
    })
    await fc.assert(property, { seed: 1, numRuns: 200 })
  })

  test('it holds from extendInputType, and on a plain graphql-js type', async () => {
    const validate = z.string().min(2)
    const Base = inputObjectType({ name: 'Base', definition: (t) => t.string('a') })
    const extension = extendInputType({ type: 'Base', definition: (t) => t.string('b', { validate }) })
    const fields = { c: { type: GraphQLString, extensions: { nexuskit: { validate } } } }
    const Plain = new GraphQLInputObjectType({ name: 'Plain', fields })
    const field = probe({ args: { base: Base, plain: 'Plain' } }, {}, [extension, Plain])
    expect((await field.refused('base: { b: "x" }, plain: { c: "x" }')).invalidArgs).toEqual(['base.b', 'plain.c'])
  })

  test('a field named like a member of Object is omitted when it is', async () => {
    const Odd = inputObjectType({
      name: 'Odd',
      definition: (t) => t.string('toString', { validate: z.string().optional() }),
    })
    expect(Object.keys((await probe({ args: { odd: Odd } }).accepted('odd: {}')).odd)).toEqual([])
  })
})

describe('on an input type', () => {
  const range = (validate, from = undefined) =>
    inputObjectType({
      name: 'Range',
      validate,
      definition(t) {
        t.int('from', { validate: from })
        t.int('to')
        t.string('label')
      },
    })
  const isOrdered = ({ from, to }) => from <= to

  test.each([
    ['yup', yup.object({ from: yup.number(), to: yup.number().min(yup.ref('from')) })],
    ['a yup test', yup.object().test((value, { createError }) => isOrdered(value) || createError({ path: 'to' }))],
    ['zod', z.object({ from: z.number(), to: z.number() }).refine(isOrdered, { path: ['to'] })],
    ['valibot', v.pipe(v.object({ from: v.number(), to: v.number() }), v.forward(v.check(isOrdered), ['to']))],
    ['a shape', { to: yup.number().min(yup.ref('from')) }],
  ])('%s checks each object that is sent', async (_, validate) => {
    const field = probe({ args: { ranges: list(range(validate)), one: 'Range' } })
    const ranges = [{ from: 1, to: 2, label: 'kept' }, null]
    expect(await field.accepted('ranges: [{ from: 1, to: 2, label: "kept" }, null]')).toStrictEqual({ ranges })
    const { invalidArgs } = await field.refused('ranges: [null, { from: 2, to: 1 }], one: { from: 2, to: 1 }')
    expect(invalidArgs).toEqual(['ranges[1].to', 'one.to'])
  })

  test('it does not see an object whose field was refused', async () => {
    const refine = vi.fn(() => true)
    const field = probe({ args: { one: range(z.any().refine(refine), z.number().min(0)) } })
    expect((await field.refused('one: { from: -1 }')).invalidArgs).toEqual(['one.from'])
    expect(refine).not.toHaveBeenCalled()
  })
})

describe('on an arg', () => {
  test('it gets the whole list', async () => {
    const tags = nonNull(list(stringArg({ validate: yup.array(yup.string().min(2)).max(2) })))
    const field = probe({ args: { tags } })
    expect((await field.refused('tags: ["ab", "c"]')).invalidArgs).toEqual(['tags[1]'])
    expect((await field.refused('tags: ["ab", "cd", "ef"]')).invalidArgs).toEqual(['tags'])
  })

  test('an omitted arg meets its schema', async () => {
    const field = probe({
      args: { a: stringArg({ validate: yup.string().required() }), b: stringArg({ validate: z.string() }) },
    })
    expect((await field.refused()).invalidArgs).toEqual(['a', 'b'])
  })
})

describe('several places at once', () => {
  test('they run from the inside out, each on what the last gave', async () => {
    const mark = (text) => z.object({ text: z.string().transform((value) => value + text) })
    const Note = inputObjectType({
      name: 'Note',
      validate: mark(' type'),
      definition: (t) => t.string('text', { validate: mark(' field').shape.text }),
    })
    const field = probe({
      args: { note: arg({ type: Note, validate: mark(' arg') }) },
      validate: { note: mark(' all') },
    })
    expect(await field.accepted('note: { text: "sent" }')).toEqual({ note: { text: 'sent field type arg all' } })
  })

  test('a shape still checks the args that passed, and not the one that failed', async () => {
    const validate = { tag: yup.object().test(() => false), name: yup.string().min(2) }
    const { invalidArgs } = await probe({ args: { name: stringArg(), tag: Tag }, validate }).refused(
      'name: "a", tag: {}',
    )
    expect(invalidArgs).toEqual(['name', 'tag.name'])
  })

  test('a function is called only with args that passed', async () => {
    const validate = vi.fn()
    await probe({ args: { tag: Tag }, validate }).refused('tag: {}')
    expect(validate).not.toHaveBeenCalled()
  })
})

describe('nothing shared is changed', () => {
  const inPlace = { names: yup.array().transform((names) => (names.push('added') ? names : [])) }

  test('a default value', async () => {
    const names = ['a']
    const tag = { name: ' ab ' }
    const args = { names: list(stringArg({ default: names })), tag: arg({ type: Tag, default: tag }) }
    const field = probe({ args, validate: inPlace })
    await field.accepted()
    expect(await field.accepted()).toEqual({ names: ['a', 'added'], tag: { name: 'ab', weight: 1 } })
    expect([names, tag]).toEqual([['a'], { name: ' ab ' }])
  })

  test('a variable that two fields use', async () => {
    const field = probe({ args: { names: list('String') }, validate: (_, args) => void args.names.push('added') })
    const source = 'query ($names: [String]) { a: probe(names: $names) b: probe(names: $names) }'
    await run(field.schema, source, { variables: { names: ['a'] } })
    expect(field.calls).toEqual([{ names: ['a', 'added'] }, { names: ['a', 'added'] }])
  })

  test('a JSON key named __proto__ stays a key', async () => {
    const field = probe({ args: { data: scalarType({ name: 'Json' }) }, validate: () => {} })
    const variables = { data: JSON.parse('{ "__proto__": { "isAdmin": true } }') }
    await run(field.schema, 'query ($data: Json) { probe(data: $data) }', { variables })
    expect(field.calls[0].data.isAdmin).toBeUndefined()
    expect(JSON.stringify(field.calls[0].data)).toBe('{"__proto__":{"isAdmin":true}}')
  })
})

test('a field whose inputs have no rule keeps its resolver', () => {
  const Free = inputObjectType({ name: 'Free', definition: (t) => t.field('self', { type: 'Free' }) })
  const resolve = () => true
  expect(
    probe({ args: { free: Free }, resolve }, {}, [Tag])
      .schema.getQueryType()
      .getFields().probe.resolve,
  ).toBe(resolve)
})
