// Tells the user of the doors that only `strict` closes, and of the guards that leave a field no use in filters.
import { type AccessTarget, factsOf, nexusConfigOf, optionsOf, warnOnce } from '@nexuskit/core'
import { getNamedType, isInputObjectType, isObjectType } from 'graphql'
import { fieldIn, subjectOf } from '../access/ask.js'
import { isOtherSide } from '../access/links.js'
import { hasGuardOption } from '../access/middleware.js'
import type { ModelType } from '../access/model-type.js'
import { hasInputRule, writableOf } from '../access/writable.js'
import { NESTED_WRITES, readGuards } from '../access/write-rules.js'
import { keyFields, type SideDoors } from './side-doors.js'

/** Whether a function's text takes a property of its first parameter. It is a guess, and decides only a warning. */
function readsRow(rule: unknown): boolean {
  if (typeof rule !== 'function' || rule.length === 0) return false
  const [, first] = /^(?:async\b)?\s*(?:[^(=]*\(\s*)?([\w$]+|\{)/.exec(String(rule)) ?? []
  if (first === undefined || first === '{') return first === '{'
  return new RegExp(`(?<![\\w$.])${first.replaceAll('$', '\\$')}\\s*(\\??\\.|\\[)`).test(String(rule))
}

/** Who enforces the field's rule that reads the row, if it has one. */
function rowRuleOf({ built }: SideDoors, target: AccessTarget): 'auth' | 'middleware' | undefined {
  const definition = fieldIn(built, target)?.definition
  if (!definition) return undefined
  if (factsOf(definition).rules?.().ofRow.some(readsRow)) return 'auth'
  return readsRow(nexusConfigOf(definition).authorize) ? 'middleware' : undefined
}

const ROW_FIXES = {
  auth: "If the rule needs only the caller, write it as viewerRule(), or with shield's `cache: 'contextual'`. Otherwise give the field `searchable: false`, or `searchable: true` to keep it for callers whom the rule admits without the row.",
  middleware: 'To allow them all the same, give it `searchable: true`.',
}

function warnOfRowRules(doors: SideDoors, type: ModelType, isSearched: boolean): void {
  const fields = [...type.fields].map(([field, exposure]) => ({ target: { type: type.name, field }, ...exposure }))
  for (const enforcer of isSearched ? (['auth', 'middleware'] as const) : []) {
    const refused = fields.filter(
      ({ target, isSearchable, isVouched }) => isSearchable && !isVouched && rowRuleOf(doors, target) === enforcer,
    )
    if (refused.length === 0) continue
    warnOnce(
      'NEXUSKIT_RULE_NEEDS_ROW',
      `A rule of ${refused.map(({ target }) => subjectOf(target)).join(', ')} reads the row, so callers are refused a filter, sort or aggregate by it. ` +
        `To show a field on some rows only, give it a \`scope\`. ${ROW_FIXES[enforcer]}`,
    )
  }
  for (const { target } of fields.filter(({ member }) => isOtherSide(member))) {
    const onRow = doors.rowLinksOf(target)
    const link = doors
      .linksOf(target)
      .find((each) => !onRow.includes(each) && doors.hasOwnGuard(each) && rowRuleOf(doors, each))
    if (!link) continue
    warnOnce(
      'NEXUSKIT_RULE_NEEDS_ROW',
      `${subjectOf(target)} shows the same link as ${subjectOf(link)}, whose rule reads the row, so callers are refused it. ` +
        `Give ${subjectOf(link)} a \`scope\` in place of the rule, or mark ${subjectOf(target)} with \`auth: 'public'\`.`,
    )
  }
}

function warnOfCursors(doors: SideDoors): void {
  const { catalog, generatedFields } = doors.engine
  for (const [coordinate, { type: name, method }] of generatedFields) {
    const type = method === 'connection' ? catalog.named(name) : undefined
    const guarded = (type ? keyFields(type) : [])
      .flatMap((key) => [key, ...doors.linksOf(key)])
      .find((each) => doors.hasOwnGuard(each))
    if (!guarded) continue
    warnOnce(
      'NEXUSKIT_OPEN_CURSOR',
      `Each cursor of ${coordinate} holds the primary key, and so shows ${subjectOf(guarded)} to callers whom its rule denies. ` +
        'Set `strict: true` to refuse them cursors, or use a page in place of the connection.',
    )
  }
}

function warnOfRelations(doors: SideDoors, type: ModelType): void {
  const openByGuard = new Map<string, string[]>()
  for (const field of type.fields.keys()) {
    const target = { type: type.name, field }
    const guarded = doors.siblingsGuarding(target).find((each) => doors.hasOwnGuard(each))
    if (!guarded) continue
    const guard = subjectOf(guarded)
    openByGuard.set(guard, [...(openByGuard.get(guard) ?? []), subjectOf(target)])
  }
  for (const [guard, open] of openByGuard) {
    warnOnce(
      'NEXUSKIT_OPEN_RELATION',
      `Callers whom the rule of ${guard} denies can still read that relation through ${open.join(', ')}. ` +
        "Give each such field a rule of its own, which may be `auth: 'public'`, or set `strict: true`.",
    )
  }
}

type IsOpen = (input: string, guard: AccessTarget) => boolean

/** A text for a field's `auth`, if it is one that depends on the caller alone and can be compared. */
function plainRuleOf(field: Parameters<typeof optionsOf>[0]): string | undefined {
  const { auth } = optionsOf(field)
  const { roles } = (auth ?? {}) as { roles?: unknown }
  return auth === 'authenticated' ? auth : Array.isArray(roles) ? JSON.stringify(roles) : undefined
}

/** Tells whether some field takes an input, and does not have the same rule as a guarded field. */
function findOpenInputs({ built }: SideDoors): IsOpen {
  const known = new Map<string | undefined, Set<string>>()
  function reachedWithout(rule: string | undefined): Set<string> {
    const fields = Object.values(built.getTypeMap()).flatMap((type) =>
      isObjectType(type) ? Object.values(type.getFields()) : [],
    )
    const open = fields.filter((field) => field.args.length > 0 && (!rule || plainRuleOf(field) !== rule))
    // A Set's loop also visits what is added to it meanwhile.
    const reached = new Set(open.flatMap(({ args }) => args.map(({ type }) => getNamedType(type).name)))
    for (const name of reached) {
      const input = built.getType(name)
      for (const { type } of isInputObjectType(input) ? Object.values(input.getFields()) : [])
        reached.add(getNamedType(type).name)
    }
    return reached
  }
  return (input, guard) => {
    const field = fieldIn(built, guard)
    const rule = field && !hasGuardOption(field) ? plainRuleOf(field.definition) : undefined
    if (!known.has(rule)) known.set(rule, reachedWithout(rule))
    return known.get(rule)?.has(input) === true
  }
}

function warnOfWrites(doors: SideDoors, type: ModelType, inputs: readonly string[], isOpen: IsOpen): void {
  if (type.writable === 'all' || inputs.length === 0) return
  for (const leaf of new Set([...writableOf(type, 'Create'), ...writableOf(type, 'Update')])) {
    const guarded = readGuards(doors.engine.catalog, type, leaf).find(
      (each) => doors.hasOwnGuard(each) && inputs.some((input) => isOpen(input, each)),
    )
    if (!guarded) continue
    warnOnce(
      'NEXUSKIT_OPEN_WRITE',
      `${type.name}.${leaf.path} is in \`writable\`, so callers whom the rule of ${subjectOf(guarded)} denies can still set it. ` +
        "Give it an `auth` rule in `inputs`, which may be 'public', or set `strict: true`.",
    )
  }
}

function warnOfNestedWrites(doors: SideDoors, isOpen: IsOpen): void {
  const { engine, built } = doors
  for (const [name, { type: typeName, role, relation: path = '' }] of engine.types.facts()) {
    const [type, input] = [engine.catalog.named(typeName), getNamedType(built.getType(name) ?? undefined)]
    const relation = role === 'relation' ? type?.model.members.get(path) : undefined
    if (!type || relation?.is !== 'relation' || !isInputObjectType(input) || hasInputRule(type, relation)) continue
    const target = engine.catalog.nameOf(relation.target)
    for (const verb of new Set(Object.keys(input.getFields()).flatMap((action) => NESTED_WRITES[action] ?? []))) {
      const [first, ...others] = doors.mutationsOf(target, verb)
      const isGuarded = (mutation: AccessTarget): boolean =>
        [mutation, ...doors.namespacesOf(mutation)].some((each) => doors.hasOwnGuard(each) && isOpen(name, each))
      if (!first || ![first, ...others].every(isGuarded)) continue
      warnOnce(
        'NEXUSKIT_OPEN_WRITE',
        `${type.name}.${path} can ${verb} a ${target} without the rule of ${subjectOf(first)}. Set \`strict: true\`, or give ` +
          `${path} an \`auth\` rule in \`inputs\`. With Prisma, its \`actions\` there can also leave that nested write out.`,
      )
    }
  }
}

export function warnOfSideDoors(doors: SideDoors): void {
  const { catalog, types, generatedFields } = doors.engine
  const inputs = types.facts().map(([, facts]) => facts)
  const typesWith = (...roles: string[]): string[] =>
    inputs.filter(({ role }) => roles.includes(role)).map(({ type }) => type)
  const figured = [...generatedFields.values()].filter(({ method }) => method === 'aggregate' || method === 'groupBy')
  const searched = new Set([...typesWith('where', 'orderBy', 'unique'), ...figured.map(({ type }) => type)])
  for (const type of catalog.allTypes) warnOfRowRules(doors, type, searched.has(type.name))
  if (catalog.isStrict) return
  const dataInputs = new Map<string, string[]>()
  for (const [name, { type, role }] of types.facts()) {
    if (role === 'create' || role === 'update') dataInputs.set(type, [...(dataInputs.get(type) ?? []), name])
  }
  const isOpen = findOpenInputs(doors)
  for (const type of catalog.types) warnOfWrites(doors, type, dataInputs.get(type.name) ?? [], isOpen)
  for (const type of catalog.allTypes) warnOfRelations(doors, type)
  warnOfCursors(doors)
  warnOfNestedWrites(doors, isOpen)
}
