import { inputObjectType, stringArg } from 'nexus'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { ALL, Json } from './_libraries.js'
import { probe } from './_probe.js'

const inputOf = (name, fields, validate = undefined) =>
  inputObjectType({
    name,
    validate,
    definition(t) {
      for (const [field, rule] of Object.entries(fields)) t.string(field, { validate: rule ?? undefined })
    },
  })

describe('a key that a transform removes stays out', () => {
  const SignUp = inputOf('SignUp', { email: null, password: null, note: null })
  const input = { email: 'e', password: 'secret', note: 'n' }
  const drop = ({ password, ...rest }) => rest
  const ofZod = (name, z, loose) => {
    const named = z.object({ email: z.string(), password: z.string() })
    return [
      [`${name}, an object`, named.transform(drop)],
      [`${name}, async and optional`, named.transform(async (value) => drop(value)).nullish()],
      [`${name}, a second object`, named.pipe(z.object({ email: z.string() }))],
      [`${name}, a loose object`, loose.transform(drop)],
      [`${name}, any value`, z.any().transform(drop)],
      [`${name}, a record`, z.record(z.string(), z.string()).transform(drop)],
      [`${name}, a union`, z.union([z.null(), named]).transform(drop)],
      [`${name}, lazy`, z.lazy(() => named.transform(drop))],
      [`${name}, preprocess`, z.preprocess(drop, z.object({ email: z.string() }))],
    ]
  }
  const entries = { email: v.string(), password: v.string() }
  const validate = ({ email, password }) => (password ? { value: { email } } : { issues: [] })

  test.each([
    ...ofZod('zod 4', z, z.looseObject({})),
    ...ofZod('zod 3', z3, z3.object({}).passthrough()),
    ['valibot, an object', v.nullish(v.pipe(v.object(entries), v.transform(drop)))],
    ['valibot, a loose object', v.pipe(v.looseObject({}), v.transform(drop))],
    ['valibot, lazy', v.lazy((_value) => v.pipe(v.object(entries), v.transform(drop)))],
    ['valibot, before an object', v.pipe(v.any(), v.transform(drop), v.object({ email: v.string() }))],
    ['yup', yup.object({ email: yup.string() }).transform(drop)],
    ['another library', { '~standard': { version: 1, vendor: 'own', validate } }],
  ])('%s', async (_, schema) => {
    const expected = { email: 'e', note: 'n' }
    const onArg = probe({ args: { input: SignUp }, validate: { input: schema } })
    await onArg.send({ input })
    expect(onArg.calls).toEqual([{ input: expected }])

    const onAll = probe({ args: { email: 'String', password: 'String', note: 'String' }, validate: schema })
    await onAll.send(input)
    expect(onAll.calls).toEqual([expected])
  })

  test('also where the transform is further out', async () => {
    const validate = z.object({ input: z.object({ password: z.string() }) }).transform(() => ({ input: {} }))
    const field = probe({ args: { input: SignUp }, validate })
    await field.send({ input })
    expect(field.calls).toEqual([{ input: { email: 'e', note: 'n' } }])
  })
})

describe('a rule sees its siblings as the resolver will', () => {
  const kinds = [yup.string().trim().lowercase(), z.string().trim().toLowerCase()]
  const needsVat = [
    yup.string().when('kind', (kind, schema) => (String(kind) === 'company' ? schema.required() : schema)),
    yup.string().test((value, { parent }) => parent.kind !== 'company' || value !== undefined),
  ]

  test.each(kinds.flatMap((kind) => needsVat.map((vat) => [kind, vat])))(
    'wherever each is written: %#',
    async (kind, vat) => {
      const own = (validate) => stringArg({ validate })
      for (const args of [
        { args: { vat: own(vat), kind: own(kind) } },
        { args: { vat: own(vat), kind: 'String' }, validate: { kind } },
        { args: { vat: 'String', kind: own(kind) }, validate: { vat } },
        { args: { vat: own(vat), kind: own(kind) }, validate: { vat: yup.string().max(20) } },
        { args: { vat: own(vat), kind: own(z.string()) }, validate: { vat: z.string().optional(), kind } },
        { args: { vat: own(yup.string().trim()), kind: own(kind) }, validate: { vat } },
      ]) {
        expect((await probe(args).refused('kind: " Company"')).invalidArgs).toEqual(['vat'])
      }
      for (const buyer of [inputOf('Buyer', { vat, kind }), inputOf('Buyer', { vat, kind: null }, { kind })]) {
        const field = probe({ args: { buyer } })
        expect((await field.refused('buyer: { kind: " Company" }')).invalidArgs).toEqual(['buyer.vat'])
        expect(await field.accepted('buyer: { kind: "Person" }')).toEqual({ buyer: { kind: 'person' } })
      }
    },
  )

  test('a `ref` sees it too, in the first of two rules', async () => {
    const field = probe({
      args: {
        again: stringArg({ validate: yup.string().oneOf([yup.ref('word')]) }),
        word: stringArg({
          validate: yup
            .string()
            .trim()
            .test('any', () => true),
        }),
      },
      validate: { again: yup.string().max(9) },
    })
    expect(await field.accepted('again: "a", word: " a "')).toEqual({ again: 'a', word: 'a' })
  })

  test('two rules may depend on each other', async () => {
    const unless = (other) =>
      yup
        .string()
        .trim()
        .when(other, (value, schema) => ([value].flat()[0] ? schema : schema.required()))
    const field = probe({ args: { to: inputOf('To', { email: unless('phone'), phone: unless('email') }) } })
    expect(await field.accepted('to: { phone: " 1 " }')).toEqual({ to: { phone: '1' } })
    expect((await field.refused('to: { phone: " " }')).invalidArgs).toEqual(['to.email', 'to.phone'])
  })
})

describe.each(ALL)('%s takes the names of methods as data', (name, { text, number, object, list, optional }) => {
  const KEYS = ['constructor', 'toString', 'valueOf', 'hasOwnProperty', '__proto__']

  test.each(KEYS)('%s as a key that it does not know', async (key) => {
    const field = probe({ args: { data: Json }, validate: { data: list(object({ a: text() })) } })
    const { errors } = await field.send({ data: JSON.parse(`[{ "a": " ab ", "${key}": { "isAdmin": true } }]`) })
    expect(errors).toBeUndefined()
    const [item] = field.calls[0].data
    expect([item.a, item.isAdmin, Object.hasOwn(item, key)]).toEqual(['ab', undefined, name.startsWith('yup')])
  })

  test('in a value of the wrong type', async () => {
    const odd = { toString: 1, valueOf: 1 }
    const field = probe({ args: { data: Json }, validate: { data: object({ a: text(), b: number() }) } })
    const { errors } = await field.send({ data: { a: odd, b: [odd] } })
    expect(errors[0].extensions.invalidArgs.sort()).toEqual(['data.a', 'data.b'])
  })

  test('as an input field, sent or omitted', async () => {
    const car = object({ driver: text(), constructor: optional(text()) })
    const field = probe({ args: { car: inputOf('Car', { driver: null, constructor: null }) }, validate: { car } })
    const entriesFor = async (sent) => Object.entries((await field.accepted(sent)).car).sort()
    expect(await entriesFor('car: { driver: " ab " }')).toEqual([['driver', 'ab']])
    expect((await entriesFor('car: { driver: "ab", constructor: " cd " }'))[0]).toEqual(['constructor', 'cd'])
  })
})
