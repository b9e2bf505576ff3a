// Random schemas, rules and queries, as plain data.
import fc from 'fast-check'

export const OBJECTS = ['A', 'B', 'C']
export const ROOTS = ['Query', 'Mutation', 'Subscription']
export const USERS = [null, { id: 1, roles: [] }, { id: 2, roles: ['x'] }, { id: 3, roles: ['x', 'y'] }]

const record = (model, constraints?) => fc.record(model, { noNullPrototype: true, ...constraints })
const each = (names, arbitrary) => record(Object.fromEntries(names.map((name) => [name, arbitrary])))
const sometimes = (arbitrary, weight = 3) => fc.oneof({ arbitrary: fc.constant(undefined), weight }, arbitrary)

/** What a function gives: one of these, picked by the caller and, unless it is a viewerRule, the row. */
const answers = fc.array(fc.constantFrom(...Array(8).fill('yes'), 'no', 'no', 'no', 'error', 'junk', 'throw'), {
  minLength: 3,
  maxLength: 3,
})
const func = (...kinds) => record({ kind: fc.constantFrom(...kinds), answers, async: fc.boolean() })

const { closing } = fc.letrec((tie) => ({
  closing: fc.oneof(
    { maxDepth: 2 },
    fc.constant({ kind: 'authenticated' }),
    record({ kind: fc.constant('roles'), roles: fc.subarray(['x', 'y'], { minLength: 1 }) }),
    { arbitrary: func('function', 'viewer', 'viewer', 'shield'), weight: 3 },
    record({ kind: fc.constantFrom('and', 'or'), of: fc.array(tie('closing'), { minLength: 1, maxLength: 3 }) }),
    record({ kind: fc.constant('not'), of: fc.tuple(tie('closing')) }),
  ),
}))

const rule = fc.oneof(
  { arbitrary: closing, weight: 3 },
  fc.constantFrom({ kind: 'public' }, { kind: 'public' }, { kind: 'allow' }),
  record({ kind: fc.constant('publicIf'), of: fc.tuple(closing) }),
)

const field = record({
  auth: sometimes(rule),
  mapped: sometimes(rule, 8),
  authorize: sometimes(func('function'), 12),
  onArg: sometimes(closing),
})

const target = fc.constantFrom(...OBJECTS, 'Shared', 'Either')

/** Each type has the scalar `text`, the step `next`, and the step `extra` from extendType. */
const type = record({
  auth: sometimes(rule, 2),
  mapped: sometimes(rule, 6),
  wildcard: sometimes(rule, 6),
  fields: each(['text', 'next', 'extra', 'label', 'link'], field),
  returns: record({ next: target, extra: target }),
  /** How an object comes by the interface's `label` and `link`. */
  implements: fc.constantFrom('no', 'inherit', 'modify', 'modify resolver', 'redeclare'),
})

const { selection } = fc.letrec((tie) => ({
  selection: fc.array(
    record({
      name: fc.constantFrom('text', 'next', 'next', 'extra', 'label', 'link'),
      sendsArg: fc.boolean(),
      below: fc.oneof({ maxDepth: 2 }, { arbitrary: fc.constant([]), weight: 0 }, tie('selection')),
    }),
    { minLength: 1, maxLength: 3 },
  ),
}))

export const plans = record({
  default: fc.oneof(fc.constantFrom(undefined, { kind: 'authenticated' }), rule),
  types: each([...OBJECTS, ...ROOTS], type),
  shared: record({ label: field, link: field }),
  either: fc.subarray(OBJECTS, { minLength: 1 }),
  pluginOrder: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
  operations: fc.array(record({ root: fc.constantFrom(...ROOTS), selection }), { minLength: 3, maxLength: 3 }),
}).map(settle)

/** Removes what cannot be written in a schema, so that the builder and the model read the same plan. */
function settle(plan) {
  const types = Object.entries(plan.types).map(([name, drawn]) => {
    const how = ROOTS.includes(name) ? 'no' : name === 'A' && drawn.implements === 'no' ? 'inherit' : drawn.implements
    const fields = Object.entries(drawn.fields).flatMap(([fieldName, own]) => {
      // The map has either a rule for a type, or rules for its fields.
      const kept = { ...own, mapped: drawn.mapped ? undefined : own.mapped }
      if (!(fieldName in plan.shared)) return [[fieldName, kept]]
      if (how === 'no') return []
      if (how === 'inherit') return [[fieldName, { mapped: kept.mapped }]]
      return [[fieldName, how === 'redeclare' ? kept : { ...kept, onArg: undefined }]]
    })
    const wildcard = drawn.mapped ? undefined : drawn.wildcard
    const returns = { ...drawn.returns, link: 'B' }
    return [name, { ...drawn, implements: how, wildcard, returns, fields: Object.fromEntries(fields) }]
  })
  return { ...plan, types: Object.fromEntries(types) }
}

export function possibleTypes(plan, name) {
  if (name === 'Shared') return OBJECTS.filter((object) => plan.types[object].implements !== 'no')
  return name === 'Either' ? plan.either : [name]
}

/** What a field that returns this type resolves to. */
export function rowsOf(plan, name) {
  const types = possibleTypes(plan, name)
  return (types.length === 1 ? [...types, ...types] : types).map((type, id) => ({ type, id }))
}

export const answerOf = ({ kind, answers }, user, row) =>
  answers[((user?.id ?? 0) + (kind === 'viewer' ? 0 : (row?.id ?? 0))) % answers.length]

/** The part of a selection that a type has, each with its response key. */
export function selectedOn(plan, type, selection) {
  const selected = selection
    .map((item, index) => ({ ...item, key: `${type}${index}` }))
    .filter(({ name }) => plan.types[type].fields[name])
  if (!ROOTS.includes(type)) return selected
  const orText = selected.length > 0 ? selected : [{ name: 'text', key: 'text', below: [] }]
  return type === 'Subscription' ? orText.slice(0, 1) : orText
}

/** The ways into a schema that other tools open, and where another plugin's middleware stands. */
export const entrances = record({
  /** Each root's `extra` is added by extendSchema. */
  added: fc.boolean(),
  outer: fc.boolean(),
  sealed: fc.boolean(),
  /** Only mutations lead to C. */
  namespace: fc.boolean(),
  /** The phase of the third party's middleware, if it is given one. */
  phase: fc.constantFrom(undefined, undefined, 'identity', 'authorize', 'middleware'),
})

export function withEntrance(plan, entrance) {
  const types = Object.entries(plan.types).map(([name, type]) => {
    const { fields, returns } = { fields: { ...type.fields }, returns: { ...type.returns } }
    // The map cannot name a field that is not there yet, and only a seal reads its options.
    if (entrance.added && ROOTS.includes(name)) fields.extra = entrance.sealed ? { auth: fields.extra.auth } : {}
    if (!entrance.namespace) return [name, { ...type, fields }]
    for (const step of ['next', 'extra']) if (returns[step] === 'C') returns[step] = 'A'
    if (name === 'Mutation') returns.next = 'C'
    if (name !== 'C') return [name, { ...type, fields, returns }]
    const { label, link, ...own } = fields
    return [name, { ...type, returns, fields: own, implements: 'no' }]
  })
  const either = entrance.namespace ? [...new Set(plan.either.map((name) => (name === 'C' ? 'B' : name)))] : plan.either
  return { ...plan, entrance, either, types: Object.fromEntries(types) }
}

export const isAdded = (plan, type, field) => Boolean(plan.entrance?.added) && ROOTS.includes(type) && field === 'extra'

/** The objects that only mutations lead to. Each has a field with args and a resolver. */
export function namespacesOf(plan) {
  function reachedFrom(roots) {
    const found = new Set(roots)
    for (const name of found) {
      const { fields, returns } = plan.types[name]
      const steps = Object.keys(returns).filter((step) => fields[step] && !isAdded(plan, name, step))
      for (const step of steps) for (const next of possibleTypes(plan, returns[step])) found.add(next)
    }
    return found
  }
  const read = reachedFrom(['Query', 'Subscription'])
  return OBJECTS.filter((name) => reachedFrom(['Mutation']).has(name) && !read.has(name))
}
