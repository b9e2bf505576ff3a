// Random classes, built here and by type-graphql, must give the same SDL, answers and order of calls.
import 'reflect-metadata'
import { createRequire } from 'node:module'
import * as ours from '@nexuskit/classes'
import { ON_GRAPHQL_17, ON_OLDEST } from '@nexuskit/test-kit/versions'
import fc from 'fast-check'
import { graphql } from 'graphql'
import { expect, test } from 'vitest'
import { sdlOf } from './_support.js'

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

const shape = {
  type: fc.constantFrom('String', 'Int', 'Boolean', 'Date', 'Enum'),
  depth: fc.constantFrom(0, 0, 1, 2),
  nullable: fc.constantFrom(undefined, true, false, 'items', 'itemsAndList'),
  description: maybe(fc.constant('Text')),
}
const input = fc.record({ ...shape, byDefault: fc.constantFrom('none', 'option', 'initial'), isSent: fc.boolean() })
const field = fc.record({
  ...shape,
  form: fc.constantFrom('property', 'renamed', 'getter', 'method', 'resolver', 'added'),
  home: fc.constantFrom('Face', 'Base', 'Row'),
  deprecationReason: maybe(fc.constant('Old')),
  roles: maybe(fc.constantFrom([], ['a'], ['b', 'c'])),
  middleware: fc.array(fc.constantFrom('pass', 'wait', 'forget', 'answer', 'fail', 'rescue', 'twice'), {
    maxLength: 2,
  }),
})
const program = fc.record({
  fields: fc.array(field, { minLength: 1, maxLength: 6 }),
  inputs: fc.array(input, { minLength: 1, maxLength: 4 }),
  inputKind: fc.constantFrom('InputType', 'ArgsType'),
  isBaseAType: fc.boolean(),
  returns: fc.constantFrom('Row', 'Face', 'Union'),
  globals: fc.array(fc.constantFrom('pass', 'wait', 'forget'), { maxLength: 1 }),
  nullableByDefault: fc.boolean(),
  authMode: fc.constantFrom('error', 'null'),
  held: fc.subarray(['', 'a', 'b']),
})

const VALUES = { String: 'text', Int: 7, Boolean: false, Date: new Date(0), Enum: 0 }
const LITERALS = { String: '"sent"', Int: '3', Boolean: 'true', Date: '"2020-01-01T00:00:00.000Z"', Enum: 'ONE' }
const nest = (value, depth) => (depth === 0 ? value : [nest(value, depth - 1)])
const sampleOf = ({ type, depth }) => nest(VALUES[type], depth)

const MIDDLEWARE = {
  pass: (next) => next(),
  wait: async (next) => await next(),
  forget: async (next) => void (await next()),
  answer: async () => null,
  fail: async () => Promise.reject(new Error('failed')),
  rescue: (next) => next().catch(() => null),
  twice: (next) => next().then(next),
}

function logged(name) {
  return ({ context, info }, next) => {
    context.note(info, name)
    return MIDDLEWARE[name](next)
  }
}

function declarations(lib) {
  const Enum = { ZERO: 0, ONE: 1 }
  lib.registerEnumType(Enum, { name: 'Enum', valuesConfig: { ONE: { description: 'One' } } })
  const types = { String, Boolean, Date, Enum, Int: lib.Int }
  return ({ type, depth, nullable, description, deprecationReason }, more = {}) => [
    () => nest(types[type], depth),
    {
      nullable: depth === 0 && typeof nullable === 'string' ? true : nullable,
      description,
      deprecationReason,
      ...more,
    },
  ]
}

function defineInput(lib, declare, { inputs, inputKind }) {
  const initial = inputs.flatMap((each, i) => (each.byDefault === 'initial' ? [[`i${i}`, sampleOf(each)]] : []))
  class Parent {
    constructor() {
      Object.assign(this, Object.fromEntries(initial))
    }
  }
  class Input extends Parent {}
  inputs.forEach((each, i) => {
    const options = each.byDefault === 'option' ? { defaultValue: sampleOf(each) } : {}
    lib.Field(...declare(each, options))((i % 2 ? Parent : Input).prototype, `i${i}`)
  })
  lib.Field(() => String, { nullable: true })(Parent.prototype, 'spare')
  for (const target of [Parent, Input]) lib[inputKind]()(target)
  return Input
}

function defineField(lib, declare, each, key, homes, Fields) {
  const isResolved = each.form === 'resolver' || each.form === 'added'
  const owner = (isResolved ? homes.Row : homes[each.home]).prototype
  const holder = isResolved ? Fields.prototype : owner
  const read = () => sampleOf(each)
  const descriptor =
    each.form === 'getter' ? { get: read } : isResolved || each.form === 'method' ? { value: read } : undefined
  if (descriptor) Object.defineProperty(holder, key, descriptor)
  const declared = declare(each, each.form === 'renamed' ? { name: `${key}Renamed` } : {})
  if (each.form !== 'added') lib.Field(...declared)(owner, key, isResolved ? undefined : descriptor)
  if (isResolved) lib.FieldResolver(...declared)(holder, key, descriptor)
  if (each.roles) lib.Authorized(each.roles)(holder, key)
  lib.UseMiddleware(each.middleware.map(logged))(holder, key)
}

function build(lib, given) {
  lib.getMetadataStorage().clear()
  const declare = declarations(lib)
  class Face {}
  class Base extends Face {}
  class Row extends Base {}
  class Fields {}
  for (const target of [Face, Base]) lib.Field(() => lib.ID)(target.prototype, `of${target.name}`)
  for (const [i, each] of given.fields.entries()) defineField(lib, declare, each, `f${i}`, { Face, Base, Row }, Fields)
  lib.InterfaceType()(Face)
  if (given.isBaseAType) lib.ObjectType({ implements: Face })(Base)
  lib.ObjectType({ implements: Face })(Row)
  lib.Resolver(() => Row)(Fields)

  const stored = given.fields.flatMap((each, i) =>
    ['property', 'renamed'].includes(each.form) ? [[`f${i}`, sampleOf(each)]] : [],
  )
  const Input = defineInput(lib, declare, given)
  class Root {
    row() {
      return Object.assign(new Row(), { ofFace: 1, ofBase: 2 }, Object.fromEntries(stored))
    }
    echo(value) {
      return JSON.stringify([value instanceof Input, Object.entries(value).sort()])
    }
  }
  // Where two implementations extend each other, type-graphql takes the base, and not the value's own class.
  const Union = lib.createUnionType({ name: 'Union', types: () => [Row] })
  const returned = { Row, Face: given.isBaseAType ? Row : Face, Union }[given.returns]
  lib.Query(() => returned, { nullable: true })(Root.prototype, 'row', {})
  lib.Query(() => String)(Root.prototype, 'echo', {})
  const param = given.inputKind === 'ArgsType' ? lib.Args(() => Input) : lib.Arg('input', () => Input)
  param(Root.prototype, 'echo', 0)

  return lib.buildSchemaSync({
    resolvers: [Root, Fields],
    globalMiddlewares: given.globals.map(logged),
    nullableByDefault: given.nullableByDefault,
    authMode: given.authMode,
    authChecker({ context, info }, roles) {
      context.note(info, `checked ${roles}`)
      return (roles.length > 0 ? roles : ['']).some((role) => given.held.includes(role))
    },
  })
}

async function observe(lib, given) {
  const schema = build(lib, given)
  const sent = given.inputs
    .flatMap(({ isSent, type }, i) => (isSent ? `i${i}: ${LITERALS[type]}` : []))
    .concat('spare: null')
  const sources = [
    ...Object.keys(schema.getType('Row').getFields())
      .sort()
      .map((name) => `{ row { ... on Row { ${name} } } }`),
    given.inputKind === 'ArgsType' ? `{ echo(${sent}) }` : `{ echo(input: { ${sent} }) }`,
  ]
  const answers = []
  for (const source of sources) {
    const calls = []
    const contextValue = { note: (info, what) => calls.push(`${info.fieldName} ${what}`) }
    answers.push({ source, result: JSON.stringify(await graphql({ schema, source, contextValue })), calls })
  }
  return { sdl: sdlOf(schema), answers }
}

// type-graphql runs on graphql 16.12 and later releases of 16 alone.
test.skipIf(ON_GRAPHQL_17 || ON_OLDEST)('agrees with type-graphql', async () => {
  const theirs = createRequire(import.meta.url)('type-graphql')
  const agrees = fc.asyncProperty(program, async (given) => {
    expect(await observe(ours, given)).toEqual(await observe(theirs, given))
  })
  await fc.assert(agrees, { seed: 15, numRuns: 120 })
  expect(Object.keys(theirs).filter((name) => !(name in ours))).toEqual([])
})
