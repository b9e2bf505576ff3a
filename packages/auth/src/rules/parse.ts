import { andThen, isPlainObject } from '@nexuskit/core'
import { type Recipe, recipeOf } from './builders.js'
import { type Condition, toVerdict } from './condition.js'
import { nameOf, RuleMistake, show } from './mistakes.js'
import { isShieldRule, parseShieldRule } from './shield.js'

export interface ParsedRule {
  /** What the caller must pass. Undefined for `'public'`. */
  readonly condition: Condition | undefined
  /** Whether it lifts the rules around it. */
  readonly opens: boolean
}

type UserFunction = (...values: unknown[]) => unknown

const AUTHENTICATED: Condition = { kind: 'authenticated' }

/** Whether a value is meant as a rule, and not as a map of fields to rules. */
export function looksLikeRule(value: unknown): boolean {
  return !isPlainObject(value) || recipeOf(value) !== undefined || isShieldRule(value) || Array.isArray(value.roles)
}

/** Throws a `RuleMistake` for what is no rule. */
export function parseRule(value: unknown): ParsedRule {
  if (value === 'public') return { condition: undefined, opens: true }
  const recipe = recipeOf(value)
  if (recipe?.builder === 'publicIf') return { condition: parseCondition(onlyOperand(recipe)), opens: true }
  const condition = parseCondition(value)
  const isAllow = condition.kind === 'constant' && condition.value
  return isAllow ? { condition: undefined, opens: true } : { condition, opens: false }
}

function parseCondition(value: unknown): Condition {
  if (value === 'authenticated') return AUTHENTICATED
  if (typeof value === 'function') return parseFunction(value as UserFunction)
  const recipe = recipeOf(value)
  if (value === 'public' || recipe?.builder === 'publicIf') {
    throw new RuleMistake(
      "'public' and publicIf() cannot stand inside another rule. Put publicIf() outermost, as in publicIf(or(a, b)).",
    )
  }
  if (recipe) return parseRecipe(recipe)
  if (isShieldRule(value)) return parseShieldRule(value, parseCondition)
  if (isPlainObject(value) && 'roles' in value) return parseRoles(value)
  throw new RuleMistake(
    `${show(value)} is not a rule. Use 'public', 'authenticated', { roles: [...] }, a function, viewerRule(), and(), ` +
      'or(), not(), publicIf() or a graphql-shield rule.',
  )
}

function parseFunction(rule: UserFunction): Extract<Condition, { kind: 'row' }> {
  return {
    kind: 'row',
    label: nameOf(rule) ?? 'function',
    plain: rule,
    test: ({ root, args, ctx, info }) => andThen(rule(root, args, ctx, info), toVerdict),
  }
}

/** The rule gets no other property, so what it says cannot depend on which fields the client asked for. */
function parseSelect(names: unknown, rule: unknown): Condition {
  if (!Array.isArray(names) || !names.every((name) => typeof name === 'string') || typeof rule !== 'function') {
    throw new RuleMistake("select() takes a list of names and a function, as in select(['authorId'], isAuthor).")
  }
  const select: string[] = [...names]
  function picked(root: unknown): unknown {
    if (typeof root !== 'object' || root === null) return root
    const row: Record<string, unknown> = {}
    for (const name of select) row[name] = (root as typeof row)[name]
    return row
  }
  const condition = parseFunction((root, args, ctx, info) => rule(picked(root), args, ctx, info))
  return { ...condition, label: nameOf(rule) ?? 'function', select }
}

function parseRoles({ roles, ...others }: Record<string, unknown>): Condition {
  const [other] = Object.keys(others)
  if (other)
    throw new RuleMistake(`\`${other}\` has no meaning beside \`roles\`. Remove it, or combine rules with and().`)
  if (!Array.isArray(roles) || roles.length === 0 || ![...roles].every((role) => typeof role === 'string' && role)) {
    throw new RuleMistake("`roles` must be a list of one or more names, as in { roles: ['admin'] }.")
  }
  return { kind: 'roles', roles: [...roles] }
}

function parseRecipe(recipe: Recipe): Condition {
  const { builder, operands } = recipe
  if (builder === 'and' || builder === 'or') {
    if (operands.length === 0) throw new RuleMistake(`${builder}() is empty. Give it at least one rule.`)
    return { kind: builder, operands: operands.map(parseCondition) }
  }
  if (builder === 'select') return parseSelect(operands[0], operands[1])
  const operand = onlyOperand(recipe)
  if (builder === 'not') return { kind: 'not', operands: [parseCondition(operand)] }
  if (typeof operand !== 'function') {
    throw new RuleMistake(`viewerRule() got ${show(operand)}. Give it a function of the context.`)
  }
  return {
    kind: 'viewer',
    label: `viewerRule(${nameOf(operand) ?? 'function'})`,
    test: ({ ctx, memory }) => memory.once(operand, () => andThen(operand(ctx), toVerdict)),
  }
}

function onlyOperand({ builder, operands }: Recipe): unknown {
  if (operands.length === 1) return operands[0]
  throw new RuleMistake(`${builder}() got ${operands.length} rules. Give it one, and combine rules with and() or or().`)
}
