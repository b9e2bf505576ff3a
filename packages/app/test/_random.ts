// A random schema, with resolvers that misbehave in every way, and random operations on it. All follows from a seed.
import { inspect } from 'node:util'
import {
  GraphQLError,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  responsePathAsArray,
} from 'graphql'
import { arg, enumType, inputObjectType, interfaceType, list, nonNull, objectType, scalarType, unionType } from 'nexus'

export function randomFrom(seed) {
  let state = 0x811c9dc5
  for (const character of String(seed)) state = Math.imul(state ^ character.charCodeAt(0), 0x01000193)
  const next = () => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32
  }
  const below = (count) => Math.floor(next() * count)
  return {
    chance: (odds) => next() < odds,
    pick: (items) => items[below(items.length)],
    some: (min, max, make) => Array.from({ length: min + below(max - min + 1) }, (_, i) => make(i)),
  }
}

const show = (value) => inspect(value, { depth: null, breakLength: Number.POSITIVE_INFINITY })
const placeOf = (info) => responsePathAsArray(info.path).join('.')
const ODD_ALIASES = ['__proto__', 'constructor', 'then', 'toJSON', 'a_b', 'index']
const OBJECTS = ['A', 'B', 'AB']
const LEAVES = ['Int', 'Float', 'String', 'Boolean', 'ID', 'Era', 'Day', 'Json']
const INPUTS = ['Int', 'String', 'Boolean', 'ID', 'Era', 'Day', 'Json', 'Where']
const VALUES = { Int: 1, Float: 1.5, String: 'text', Boolean: false, ID: 7, Era: 0, Day: new Date(0), Json: { a: [1] } }

/** What was passed to a piece of the user's code goes in the context's log, in the order of the calls. */
function note(ctx, what, info, args) {
  const { path, parentType, returnType, fieldName, fieldNodes, variableValues, fragments, operation } = info
  const nodes = fieldNodes.map(({ loc }) => loc.start)
  const facts = [args, path, `${parentType}.${fieldName}: ${returnType}`, nodes, variableValues]
  ctx.log.push(`${what} ${show([...facts, Object.keys(info), Object.keys(fragments), operation.loc.start])}`)
}

/** Gives the value at once or after a few ticks, or fails in one of the ways in which a resolver can. */
function deliver(random, ctx, make) {
  const outcome = () => {
    if (!random.chance(ctx.faults)) return make()
    return random.pick([
      () => null,
      () => undefined,
      () => new Error('Returned'),
      () => Symbol.for('of no type'),
      () => random.pick([Number.NaN, 'word', {}, []]),
      () => {
        throw random.pick([new Error('Thrown'), new GraphQLError('Coded', { extensions: { code: 'X' } }), 'text', null])
      },
    ])()
  }
  if (!random.chance(ctx.delays)) return outcome()
  const promise = random
    .some(0, 4, () => {})
    .reduce((before) => before.then(), Promise.resolve())
    .then(outcome)
  promise.catch(() => {})
  return promise
}

function resultOf(type, key, ctx, schema) {
  const random = randomFrom(`${ctx.seed} ${key}`)
  return deliver(random, ctx, () => {
    const nullable = getNullableType(type)
    if (isLeafType(nullable)) return VALUES[nullable.name]
    if (!isListType(nullable)) {
      return rowOf(
        isAbstractType(nullable) ? random.pick(schema.getPossibleTypes(nullable)) : nullable,
        key,
        ctx,
        schema,
      )
    }
    const length = nullable.ofType.toString().startsWith('Flat') ? 30 : 3
    const items = random.some(0, length, (i) => orNull(() => resultOf(nullable.ofType, `${key}.${i}`, ctx, schema)))
    return random.chance(0.1) ? items.values() : items
  })
}

function orNull(make) {
  try {
    return make()
  } catch {
    return null
  }
}

/** A leaf with no resolver is mostly a plain property. Any other such field is a method or a getter. */
function rowOf(type, key, ctx, schema) {
  const row = { kind: type.name, key }
  const random = randomFrom(`${ctx.seed} row ${key}`)
  const calm = type.name === 'Flat' ? { ...ctx, faults: ctx.faults / 50, delays: ctx.delays / 200 } : ctx
  for (const { name, type: fieldType, resolve } of Object.values(type.getFields())) {
    if (resolve) continue
    const make = () => resultOf(fieldType, `${key}.${name}`, calm, schema)
    if (isLeafType(getNamedType(fieldType)) && !random.chance(calm.delays)) row[name] = orNull(make)
    else if (type.name !== 'Flat' && random.chance(0.3)) {
      Object.defineProperty(row, name, { get: () => ctx.log.push(`get ${key}.${name}`) && make() })
    } else {
      row[name] = function (args, context, info) {
        note(context, `method of ${this.key}`, info, args)
        return make()
      }
    }
  }
  return row
}

export function randomTypes(random) {
  const wrap = (name, depth = 0) => {
    const type = depth < 2 && random.chance(0.3) ? list(wrap(name, depth + 1)) : name
    return random.chance(0.3) ? nonNull(type) : type
  }
  const resolve = (root, args, ctx, info) => {
    note(ctx, `resolve on ${root?.key}`, info, args)
    return resultOf(info.returnType, placeOf(info), ctx, info.schema)
  }
  const hook = (what, answer) => (value, ctx, info) => {
    note(ctx, `${what} ${value.key}`, info)
    return deliver(randomFrom(`${ctx.seed} ${what} ${value.key}`), ctx, () => answer(value))
  }
  const oneArg = () =>
    random.chance(0.2) ? arg({ type: nonNull('Int'), default: 4 }) : arg({ type: wrap(random.pick(INPUTS)) })
  const fields = (t, name, isRoot) =>
    random.some(3, 6, (i) =>
      t.field(`${name.toLowerCase()}${i}`, {
        type: wrap(random.pick(random.chance(0.5) ? LEAVES : [...OBJECTS, 'Named', 'Any', 'Query'])),
        args: Object.fromEntries(random.some(0, random.chance(0.5) ? 2 : 0, (n) => [`x${n}`, oneArg()])),
        ...((isRoot || random.chance(0.5)) && { resolve }),
      }),
    )
  const byHook = random.chance(0.5)
  const resolveType = byHook ? { resolveType: hook('resolveType', ({ kind }) => kind ?? 'Era') } : {}
  return [
    enumType({ name: 'Era', members: { ZERO: 0, UNIX: new Date(0) } }),
    scalarType({ name: 'Day', parseValue: (text) => new Date(text), serialize: (day) => day.toISOString?.() }),
    scalarType({ name: 'Json' }),
    inputObjectType({
      name: 'Where',
      definition(t) {
        t.string('name')
        t.string('constructor')
        t.nonNull.int('rank', { default: 3 })
        t.field('from', { type: 'Day', default: new Date(0) })
        t.list.field('OR', { type: 'Where' })
      },
    }),
    interfaceType({ name: 'Named', ...resolveType, definition: (t) => t.string('name') }),
    unionType({ name: 'Any', ...resolveType, definition: (t) => t.members('A', 'AB') }),
    objectType({
      name: 'Flat',
      definition: (t) =>
        random.some(2, 5, (i) => {
          const leaf = random.pick(LEAVES.slice(0, 6))
          return t.field(`flat${i}`, { type: random.chance(0.4) ? nonNull(leaf) : leaf })
        }),
    }),
    ...OBJECTS.map((name) =>
      objectType({
        name,
        ...((!byHook || random.chance(0.3)) && { isTypeOf: hook(`is ${name}`, ({ kind }) => kind === name) }),
        definition(t) {
          t.implements('Named')
          fields(t, name, false)
        },
      }),
    ),
    ...['Query', 'Mutation'].map((name) =>
      objectType({
        name,
        definition(t) {
          fields(t, name, true)
          t.field('rows', { type: list(random.chance(0.5) ? nonNull('Flat') : 'Flat'), resolve })
        },
      }),
    ),
  ]
}

/** An operation, most often a valid one, and a function that gives variables for it. */
export function randomOperation(random, schema) {
  const [variables, fragments] = [[], []]
  const LITERALS = { Int: '2', String: '"s"', Boolean: 'true', ID: '5', Day: '"2020-01-01"' }
  const JSONS = { Int: 2, String: 's', Boolean: true, ID: 5, Day: '2020-01-01', Json: { b: [null] }, Era: 'UNIX' }

  function variable(type, depth) {
    const hasDefault = random.chance(0.3)
    const declared = hasDefault && random.chance(0.5) ? getNullableType(type) : type
    const name = `v${variables.length}`
    variables.push({
      name,
      type: declared,
      text: `$${name}: ${declared}${hasDefault ? ` = ${literal(type, depth + 1, true)}` : ''}`,
    })
    return `$${name}`
  }

  function literal(type, depth, isConstant) {
    if (!isConstant && random.chance(0.4)) return variable(type, depth)
    if (!isNonNullType(type) && (depth > 3 || random.chance(0.1))) return 'null'
    const nullable = getNullableType(type)
    const inner = (of) => literal(of, depth + 1, isConstant)
    if (isListType(nullable)) return `[${random.some(0, 2, () => inner(nullable.ofType))}]`
    if (isEnumType(nullable)) return random.pick(['ZERO', 'UNIX'])
    if (nullable.name === 'Json') return `{ a: ${inner(schema.getType('String'))} }`
    if (!isInputObjectType(nullable)) return LITERALS[nullable.name]
    const given = Object.values(nullable.getFields()).filter(() => random.chance(0.4))
    return `{ ${given.map((field) => `${field.name}: ${inner(field.type)}`)} }`
  }

  function json(type, depth = 0) {
    if (random.chance(isNonNullType(type) ? 0.005 : 0.1 * (depth + 1))) return null
    const nullable = getNullableType(type)
    if (isListType(nullable))
      return random.chance(0.2) ? json(nullable.ofType) : random.some(0, 2, () => json(nullable.ofType, depth + 1))
    if (!isInputObjectType(nullable)) return nullable.name === 'Boolean' ? random.chance(0.5) : JSONS[nullable.name]
    const given = Object.values(nullable.getFields()).filter(({ name }) => name === 'constructor' || random.chance(0.4))
    return Object.fromEntries(given.map((field) => [field.name, json(field.type, depth + 1)]))
  }

  const condition = schema.getDirective('skip').args[0].type
  const directives = () =>
    ['skip', 'include']
      .filter(() => random.chance(0.1))
      .map((name) => `@${name}(if: ${random.chance(0.6) ? variable(condition, 0) : random.chance(0.5)})`)
      .join(' ')

  function fragment(type, depth) {
    const known = fragments.filter((each) => each.type === type)
    if (known.length > 0 && random.chance(0.6)) return `...${random.pick(known).name} ${directives()}`
    const on = isAbstractType(type)
      ? random.pick([type, ...schema.getPossibleTypes(type)])
      : random.pick([type, type, ...type.getInterfaces()])
    const body = selection(on, depth + 0.5)
    if (random.chance(0.5)) return `... ${on === type && random.chance(0.5) ? '' : `on ${on}`} ${directives()} ${body}`
    const name = `F${fragments.length}`
    fragments.push({ name, type: on, text: `fragment ${name} on ${on} ${body}` })
    return `...${name} ${directives()}`
  }

  let aliases = 0
  function field(type, depth) {
    const { name, args, type: returned } = random.pick(Object.values(type.getFields()))
    const named = getNamedType(returned)
    const given = args.filter((each) => isNonNullType(each.type) || random.chance(0.7))
    const alias = given.length > 0 || random.chance(0.2) ? `${ODD_ALIASES[aliases++] ?? `k${aliases}`}: ` : ''
    const list = given.length > 0 ? `(${given.map((each) => `${each.name}: ${literal(each.type, 0)}`)})` : ''
    return `${alias}${name}${list} ${directives()} ${isLeafType(named) ? '' : selection(named, depth + 1)}`
  }

  function selection(type, depth) {
    const one = () => {
      if ((depth > 3 && type.name !== 'Flat') || random.chance(0.08)) return '__typename'
      return !type.getFields || (depth < 3 && random.chance(0.25)) ? fragment(type, depth) : field(type, depth)
    }
    return `{ ${random.some(1, 4, one).join(' ')} }`
  }

  const kind = random.chance(0.3) ? 'mutation' : 'query'
  const body = selection(schema.getRootType(kind), 0)
  const head = variables.length > 0 ? `(${variables.map(({ text }) => text)})` : ''
  return {
    source: `${kind} ${head} ${body} ${fragments.map(({ text }) => text).join(' ')}`,
    variables: () =>
      Object.fromEntries(
        variables
          .filter(({ type }) => random.chance(isNonNullType(type) ? 0.99 : 0.6))
          .map(({ name, type }) => [name, json(type)]),
      ),
  }
}
