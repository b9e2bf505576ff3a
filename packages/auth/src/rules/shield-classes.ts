// Which of graphql-shield's classes a rule belongs to. A minifier takes their names, and their `resolve` is async, so
// the build cannot try it out. What is left is the shape of the class and of that method's text.

type Combinator = 'True' | 'False' | 'And' | 'Chain' | 'Or' | 'Race' | 'Not'

const BY_NAME = /Rule(True|False|And|Chain|Or|Race|Not)(?![a-z])/

/** A function's text, with no white space, and the booleans that minifiers shorten spelt out. */
function textOf(method: unknown): string {
  return String(method).replace(/\s+/g, '').replaceAll('!0', 'true').replaceAll('!1', 'false')
}

/** Such as `some!==`, for a method that asks whether some result is not `true`. */
function questionIn(text: string): string | undefined {
  const asked = [...text.matchAll(/\.(some|every)\(/g)]
  const compared = [...text.matchAll(/([!=]==)true|true([!=]==)/g)]
  if (asked.length !== 1 || compared.length !== 1) return undefined
  return `${asked[0]?.[1]}${compared[0]?.[1] ?? compared[0]?.[2]}`
}

function constantIn(text: string): Combinator | undefined {
  const [value, other] = text.match(/true|false/g) ?? []
  // Anything that could read the call is no constant.
  if (other !== undefined || !/^(async)?(resolve|function[\w$]*)\(\)/.test(text)) return undefined
  return value === undefined ? undefined : value === 'true' ? 'True' : 'False'
}

/** Undefined unless the class is surely one of shield's: a wrong guess could allow what shield denies. */
function byShape(rule: { getRules(): unknown[] }): Combinator | undefined {
  const prototype = Object.getPrototypeOf(rule)
  const base = Object.getPrototypeOf(prototype)
  if (!Object.hasOwn(prototype, 'resolve') || !Object.hasOwn(base, 'extractFragments')) return undefined
  const text = textOf(prototype.resolve)
  const operands = rule.getRules().length
  if (!text.includes('.evaluate(')) return operands === 0 ? constantIn(text) : undefined
  if (Object.hasOwn(rule, 'error')) return operands === 1 && text.includes('.error') ? 'Not' : undefined
  if (!text.includes('.find(')) return undefined
  // These two run their rules in turn, with an `evaluate` of their own.
  const inTurn = Object.hasOwn(prototype, 'evaluate')
  const question = questionIn(text)
  if (question === 'some!==') return inTurn ? 'Chain' : 'And'
  if (question === 'some===') return inTurn ? 'Race' : undefined
  return question === 'every!==' && !inTurn ? 'Or' : undefined
}

export function combinatorOf(rule: { getRules(): unknown[] }): Combinator | undefined {
  // Bundlers add to a name that they keep, as in `_RuleOr` or `RuleOr$1`.
  return (BY_NAME.exec(rule.constructor.name)?.[1] as Combinator | undefined) ?? byShape(rule)
}

/** Whether a rule came from `inputRule`, the one subclass of shield's plain rule. */
export function checksInput(rule: { readonly func: unknown }): boolean {
  if (rule.constructor.name.includes('InputRule')) return true
  return !Object.hasOwn(Object.getPrototypeOf(rule), 'resolve') && textOf(rule.func).includes('.validate(')
}
