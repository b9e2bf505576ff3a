// What the README promises, as directly as it can be said: no caching, no promises, and nothing from src.
import { answerOf, isAdded, namespacesOf, possibleTypes, ROOTS, rowsOf, selectedOn } from './plans.js'

const opens = (rule) => ['public', 'allow', 'publicIf'].includes(rule.kind)
const present = (...rules) => rules.filter(Boolean)

const needsOnlyCaller = (rule) =>
  rule.of ? rule.of.every(needsOnlyCaller) : ['authenticated', 'roles', 'viewer'].includes(rule.kind)

/** 'yes', 'no', 'error', 'junk' or 'throw'. */
function judge(rule, user, row) {
  const results = rule.of?.map((operand) => judge(operand, user, row))
  switch (rule.kind) {
    case 'public':
    case 'allow':
      return 'yes'
    case 'authenticated':
      return user ? 'yes' : 'no'
    case 'roles':
      return rule.roles.some((role) => user?.roles.includes(role)) ? 'yes' : 'no'
    case 'and':
    case 'publicIf':
      return results.find((result) => result !== 'yes') ?? 'yes'
    case 'or':
      return (
        results.find((result) => result === 'yes' || result === 'throw') ?? (results.includes('junk') ? 'junk' : 'no')
      )
    case 'not':
      return { yes: 'no', no: 'yes', error: 'yes' }[results[0]] ?? results[0]
    default:
      return answerOf(rule, user, row)
  }
}

export function predict(plan, { root, selection }, user) {
  const resolved = []
  const refused = []
  const namespaces = namespacesOf(plan)
  const isUnguarded = (type, field) => isAdded(plan, type, field) && !plan.entrance.sealed
  const allows = (rules, row?) => judge({ kind: 'and', of: rules }, user, row) === 'yes'
  const typeRules = (name) => present(plan.types[name].auth, plan.types[name].mapped)
  const gate = (name) => typeRules(name).filter(needsOnlyCaller)
  const ownRules = ({ auth, mapped }) => present(auth, mapped)
  const memberGate = (name) => (Object.values(plan.types[name].fields).flatMap(ownRules).some(opens) ? [] : gate(name))

  function returnGate(name) {
    if (plan.types[name]) return gate(name)
    const gates = possibleTypes(plan, name).map(memberGate)
    return gates.every(({ length }) => length) ? [{ kind: 'or', of: gates.map((of) => ({ kind: 'and', of })) }] : []
  }

  function rulesOf(typeName, { name, sendsArg }) {
    if (isUnguarded(typeName, name)) return []
    const type = plan.types[typeName]
    const field = type.fields[name]
    const shared = plan.shared[name] ?? {}
    const written = present(
      ...(ownRules(field).some(opens) ? [] : typeRules(typeName)),
      ...ownRules(field),
      ...ownRules(shared),
      !field.mapped && type.wildcard,
      field.authorize,
      shared.authorize,
    )
    const returns = type.returns[name]
    const isDefaulted = (ROOTS.includes(typeName) || namespaces.includes(typeName) || returns) && !written.some(opens)
    return present(
      isDefaulted && plan.default,
      ...written,
      ...(returns ? returnGate(returns) : []),
      ...(sendsArg ? [field.onArg, shared.onArg] : []),
    )
  }

  function refuse(path) {
    refused.push(path.join('.'))
    return null
  }

  function readField(type, row, item, path) {
    if (!allows(rulesOf(type, item), row)) return refuse(path)
    resolved.push(path.join('.'))
    const returns = plan.types[type].returns[item.name]
    if (!returns) return 'text'
    return rowsOf(plan, returns).map((child, index) =>
      plan.types[returns] || isUnguarded(type, item.name) || allows(memberGate(child.type))
        ? { __typename: child.type, ...readObject(child.type, child, item.below, [...path, index]) }
        : refuse([...path, index]),
    )
  }

  function readObject(type, row, items, path) {
    const selected = selectedOn(plan, type, items)
    return Object.fromEntries(selected.map((item) => [item.key, readField(type, row, item, [...path, item.key])]))
  }

  function readStream() {
    const [item] = selectedOn(plan, root, selection)
    if (!allows(rulesOf(root, item))) return [refuse([item.key])]
    resolved.push('subscribe')
    return [1, 2].map((id) => readObject(root, { id }, selection, []))
  }

  const data = root === 'Subscription' ? readStream() : [readObject(root, undefined, selection, [])]
  return { data, resolved: resolved.sort(), refused: refused.sort() }
}
