import fc from 'fast-check'
import {
  buildSchema,
  execute,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  OverlappingFieldsCanBeMergedRule,
  parse,
  validate,
} from 'graphql'
import { expect, test } from 'vitest'
import { measure } from '../src/index.js'

const common = 'id: ID, one(limit: Int): Thing, many(first: Int, take: Int): [Thing], top(first: Int = 2): [Thing!]!'
const schema = buildSchema(`
  interface Thing { ${common} }
  type A implements Thing { ${common}, page(first: Int, last: Int): Page, grid(first: Int): [[Thing]] }
  type B implements Thing { ${common}, any: Any }
  union Any = A | B
  type Page { nodes: [Thing], totalCount: Int, sample: Thing }
  type Query { root: Thing }
`)

const size = fc.constantFrom('0', '1', '2', '$n')
const sized = (...names) => fc.tuple(fc.constantFrom(...names), size).map(([name, n]) => `(${name}: ${n})`)
const directive = fc.constantFrom('', '', '', '@skip(if: $flag)', '@include(if: $flag)', '@skip(if: false)')
const optional = (arbitrary) => fc.oneof(fc.constant(''), arbitrary)
const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(' '))

/** A selection on `Thing`. With `unique`, each field gets an alias of its own later, so that none is merged. */
function selection(depth, spreads, unique) {
  const as = unique ? '# :' : ''
  const leaves = [join(as, 'id', directive), ...spreads.map((name) => join(`...${name}`, directive))]
  const inner = depth > 0 && selection(depth - 1, spreads, unique)
  const branches = inner
    ? [
        join(as, 'one', unique ? '' : optional(sized('limit')), directive, inner),
        join(as, 'many', sized('first', 'take'), directive, inner),
        join(as, 'top', optional(sized('first')), inner),
        join(
          '... on A {',
          as,
          'page',
          optional(sized('first', 'last')),
          '{ totalCount nodes',
          inner,
          'sample { id } } }',
        ),
        join('... on A { #: grid', sized('first'), '{ id } }'),
        join('... on Thing', directive, inner),
        ...(unique ? [] : [join('... on B { any { ... on Thing', inner, '} }')]),
      ]
    : []
  return join(
    '{',
    fc.array(fc.oneof(...leaves, ...branches), { minLength: 1, maxLength: 3 }).map((all) => all.join(' ')),
    '}',
  )
}

/** Runs the document with every list as long as it may be, and counts the fields that are resolved. */
function resolvedFields(document, variableValues, typeOf) {
  let count = 0
  const fill = (type, length) => {
    const nullable = getNullableType(type)
    return isListType(nullable) ? Array.from({ length }, () => fill(nullable.ofType, 10)) : { size: length }
  }
  const fieldResolver = (parent, args, _ctx, info) => {
    count++
    if (isLeafType(getNamedType(info.returnType))) return 1
    return fill(
      info.returnType,
      info.fieldName === 'nodes' ? parent.size : (args.first ?? args.last ?? args.take ?? 10),
    )
  }
  const { errors } = execute({ schema, document, variableValues, fieldResolver, typeResolver: () => typeOf(count) })
  expect(errors).toBeUndefined()
  return count
}

function documentOf(text) {
  let aliases = 0
  return parse(`query ($n: Int = 1, $flag: Boolean!) ${text}`.replace(/# ?:/g, () => `a${aliases++}:`))
}

const variables = fc.record({ n: fc.nat(3), flag: fc.boolean() }, { requiredKeys: ['flag'] })

test('the measure is never below the number of fields resolved', () => {
  const source = join(
    '{ root',
    selection(3, ['F', 'G'], false),
    '} fragment F on Thing',
    selection(1, ['G'], false),
    'fragment G on A',
    selection(1, [], false),
  )
  const types = fc.array(fc.constantFrom('A', 'B'), { minLength: 1, maxLength: 5 })
  const property = fc.property(source, variables, types, (text, values, names) => {
    const document = documentOf(text)
    const { complexity } = measure(schema, document, { variables: values })
    fc.pre(complexity < 20_000 && validate(schema, document, [OverlappingFieldsCanBeMergedRule]).length === 0)
    expect(complexity).toBeGreaterThanOrEqual(resolvedFields(document, values, (i) => names[i % names.length]))
  })
  fc.assert(property, { seed: 5, numRuns: 500 })
})

test('it is that number exactly, where lists are full, no field is merged and the dearest branch is taken', () => {
  const property = fc.property(join('{ root', selection(3, [], true), '}'), variables, (text, values) => {
    const document = documentOf(text)
    expect(measure(schema, document, { variables: values }).complexity).toBe(
      resolvedFields(document, values, () => 'A'),
    )
  })
  fc.assert(property, { seed: 5, numRuns: 300 })
})
