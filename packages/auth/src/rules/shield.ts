// graphql-shield's rules are read by shape, and run by us. Its own `resolve` is always async, turns a throw into a
// denial that `not` reverses, keeps verdicts on the context object, and in `chain` and `race` fails on Node 24.
import { andThen, isPlainObject, mutationPathOf, oncePerArgs, UserInputError } from '@nexuskit/core'
import { type GraphQLResolveInfo, responsePathAsArray } from 'graphql'
import { type Condition, type RuleCall, type Test, toVerdict, type Verdict } from './condition.js'
import { nameOf, RuleMistake } from './mistakes.js'
import { checksInput, combinatorOf } from './shield-classes.js'

type ShieldFunction = (parent: unknown, args: unknown, ctx: unknown, info: unknown) => unknown

interface SimpleRule {
  readonly name: string
  readonly func: ShieldFunction
  readonly cache: string | ShieldFunction
}

interface LogicRule {
  getRules(): unknown[]
  /** The second argument of `not`. */
  readonly error?: Error
}

export function isShieldRule(value: unknown): value is SimpleRule | LogicRule {
  // A plain object with these keys is a map of fields that happen to have their names.
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return false
  const has = (method: string): boolean => typeof Reflect.get(value, method) === 'function'
  return has('resolve') && (has('func') || has('getRules'))
}

export function parseShieldRule(rule: SimpleRule | LogicRule, parse: (operand: unknown) => Condition): Condition {
  return 'getRules' in rule ? parseLogicRule(rule, rule.getRules().map(parse)) : parseSimpleRule(rule)
}

function parseLogicRule(rule: LogicRule, operands: Condition[]): Condition {
  const name = combinatorOf(rule)
  if (name === 'True' || name === 'False') return { kind: 'constant', value: name === 'True' }
  if (name === 'And' || name === 'Chain') return { kind: 'and', operands, thorough: name === 'And' }
  if (name === 'Or' || name === 'Race') return { kind: 'or', operands, lastMessage: name === 'Race' }
  if (name === 'Not' && operands[0]) return { kind: 'not', operands: [operands[0]], denial: rule.error }
  throw new RuleMistake(
    `the graphql-shield rule of class "${rule.constructor.name}" is not one that we know. If a bundler rewrote it, ` +
      'keep class names (`keepNames` in esbuild), or leave graphql-shield out of the bundle.',
  )
}

function parseSimpleRule(rule: SimpleRule): Condition {
  const { func, cache } = rule
  const isInputRule = checksInput(rule)
  const read = isInputRule ? readInputResult : readResult
  const run: Test = ({ root, args, ctx, info }) => andThen(func(root, args, ctx, info), read)
  // Shield names an unnamed rule with a random number.
  const givenName = Number.isNaN(Number(rule.name)) ? rule.name : undefined
  const label = `shield(${givenName ?? (isInputRule ? 'inputRule' : (nameOf(func) ?? 'function'))})`

  if (cache === 'no_cache') return { kind: 'row', label, func, isShield: true, test: run }
  if (cache === 'contextual') {
    return { kind: 'contextual', label, isShield: true, test: (call) => call.memory.once(rule, () => run(call)) }
  }
  if (cache === 'strict')
    return { kind: 'row', label, func, isShield: true, test: (call) => runStrict(rule, run, call) }
  if (typeof cache !== 'function') {
    throw new RuleMistake(`${label} has an unknown \`cache\`. Use 'contextual', 'strict', 'no_cache' or a function.`)
  }
  const test: Test = (call) =>
    call.memory.section(rule).once(String(cache(call.root, call.args, call.ctx, call.info)), () => run(call))
  return { kind: 'row', label, func, isShield: true, test }
}

function readResult(result: unknown): Verdict {
  return typeof result === 'string' ? result : toVerdict(result)
}

/** `inputRule` returns whatever yup rejects with: a complaint about the input, or a test of yours that crashed. */
function readInputResult(result: unknown): Verdict {
  if (result === true) return true
  if (!(result instanceof Error) || result.name !== 'ValidationError') throw result
  const { path, inner = [] } = result as { path?: string; inner?: { path?: string }[] }
  const paths = [path, ...inner.map((error) => error.path)].flatMap((each) => each?.replace(/\[(\d+)\]/g, '.$1') || [])
  return new UserInputError(result.message, { invalidArgs: [...new Set(paths)] })
}

/** Once for each parent object and value of the args. Shield hashes the parent's content, which costs more than most rules. */
function runStrict(rule: SimpleRule, run: Test, call: RuleCall): ReturnType<Test> {
  const key = keyOfArgs(call.args, call.ctx, call.info)
  if (key === undefined) return run(call)
  // The args come before the parent, so that their text is kept once for a whole list.
  const verdicts = call.memory.section(rule).section(key).section(mutationOf(call.info))
  return verdicts.once(call.root, () => run(call))
}

const keyOfArgs = oncePerArgs(keyOf)

/** A mutation may change a row in place, so the next one of the document asks again. */
function mutationOf(info: GraphQLResolveInfo): string {
  return responsePathAsArray(mutationPathOf(info)).join('.')
}

/** Text that only equal values share. Undefined for a value that we cannot see into, such as an upload. */
function keyOf(value: unknown): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined
  if (typeof value !== 'object' || value === null) return typeof value + JSON.stringify(String(value))
  if (value instanceof Date) return `date${value.getTime()}`
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined
  let text = Array.isArray(value) ? '[' : '{'
  for (const [name, item] of Object.entries(value)) {
    const key = keyOf(item)
    if (key === undefined) return undefined
    text += `${JSON.stringify(name)}:${key},`
  }
  return `${text}}`
}
