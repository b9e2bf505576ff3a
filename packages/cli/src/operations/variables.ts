// An operation stays valid when the type of a variable loses a field, but a client that sends that field is refused.
import {
  type ASTNode,
  type GraphQLNamedType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
  Kind,
  typeFromAST,
} from 'graphql'
import { dateChange } from '../dates.js'
import type { FixFor } from '../fixes/index.js'
import { readText } from '../text-file.js'
import type { Problem, Subject } from './problem.js'
import { reachOf } from './uses.js'

const MOST_SHOWN = 3

/** A value that the old type took and the new one refuses. */
interface Refusal {
  /** Such as `$data.author.update`. */
  readonly text: string
  readonly coordinate: string
  readonly causes: readonly string[]
  /** For a field that is gone: the keys that lead to it. */
  readonly keys?: readonly string[]
}

function takesShape(was: GraphQLType, is: GraphQLType): boolean {
  if (isNonNullType(is) && !isNonNullType(was)) return false
  const [before, now] = [getNullableType(was), getNullableType(is)]
  // A single value is taken for a list of one.
  if (isListType(now))
    return takesShape(
      isListType(before) ? before.ofType : was,
      isListType(before) ? now.ofType : getNullableType(now.ofType),
    )
  return !isListType(before)
}

/** A variable is sent as JSON, so below its own type only the shapes of the types matter, and not their names. */
function takesKind(before: GraphQLNamedType, now: GraphQLNamedType): boolean {
  if (isInputObjectType(before) || isInputObjectType(now)) return isInputObjectType(before) && isInputObjectType(now)
  return before.name === now.name || (isEnumType(before) && isEnumType(now)) || `${before}>${now}` === 'Int>Float'
}

/** Breadth first, so that each is reported at its shortest path. */
function* refusalsOf(variable: string, was: GraphQLNamedType, is: GraphQLNamedType): Generator<Refusal> {
  const queue = new Map([[`${was} ${is}`, { path: variable, before: was, now: is, via: [] as string[] }]])
  for (const { path, before, now, via } of queue.values()) {
    const refusal = (name: string, text: string, ...more: string[]): Refusal => ({
      text,
      coordinate: `${now}.${name}`,
      causes: [`${before}.${name}`, ...more, ...(before.name === now.name ? [] : via)],
    })
    if (isEnumType(before) && isEnumType(now)) {
      for (const { name } of before.getValues()) if (!now.getValue(name)) yield refusal(name, `${name} as ${path}`)
    }
    if (!isInputObjectType(before) || !isInputObjectType(now)) continue
    for (const field of Object.values(now.getFields())) {
      const { name } = field
      if (isRequiredInputField(field) && !before.getFields()[name]) yield refusal(name, `no ${path}.${name}`)
    }
    for (const { name, type } of Object.values(before.getFields())) {
      const next = now.getFields()[name]?.type
      const [inner, innerNow] = [getNamedType(type), getNamedType(next)]
      if (!next || !innerNow) yield { ...refusal(name, `${path}.${name}`), keys: [...path.split('.').slice(1), name] }
      else if (!takesShape(type, next) || !takesKind(inner, innerNow))
        yield refusal(name, `${path}.${name} as ${type} (now ${next})`)
      else if (!queue.has(`${inner} ${innerNow}`)) {
        queue.set(`${inner} ${innerNow}`, {
          path: `${path}.${name}`,
          before: inner,
          now: innerNow,
          via: [...via, `${before}.${name}`],
        })
      }
    }
  }
}

/** The keys of the objects in the code around an operation, which is where a client often builds its variables. */
function keysNear({ loc }: ASTNode): Set<string> {
  const file = loc?.source.name ?? ''
  const code = /\.(graphqls?|gql)$/i.test(file) ? '' : readText(file).replace(/`[^`]*`/g, '')
  return new Set([...code.matchAll(/(?<=[{,]\s*)\w+(?=\s*[:,}])/g)].map(([key]) => key))
}

/** Generated inputs lead to each other, so one variable can reach hundreds of changes. The nearest are shown. */
function listed(
  refusals: readonly Refusal[],
  fixFor: FixFor,
): Pick<Problem, 'message' | 'fix' | 'coordinate' | 'causes'> {
  const shown = refusals.slice(0, MOST_SHOWN)
  const rest = refusals.length - shown.length
  const texts = [...shown.map(({ text }) => text), ...(rest > 0 ? [`one of ${rest} more`] : [])]
  const fixes = new Set(shown.flatMap(({ coordinate }) => fixFor(coordinate) ?? []))
  return {
    coordinate: shown[0]?.coordinate,
    message: `It is now refused if the client sends ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(texts)}.`,
    fix: [...fixes].join('\n') || undefined,
    causes: refusals.flatMap(({ causes }) => causes),
  }
}

export function* variableProblems({ schema, old, definition, fixFor }: Subject): Generator<Problem> {
  if (!old || definition.kind !== Kind.OPERATION_DEFINITION) return
  const date = dateChange({ schema, old })
  for (const node of definition.variableDefinitions ?? []) {
    const [was, is] = [old, schema].map((each) => getNamedType(typeFromAST(each, node.type)))
    if (date && was && reachOf(old, [was.name]).has('DateTime'))
      yield { ...date, node, message: `$${node.variable.name.value} may hold a date. ${date.message}` }
    const refusals = was && is ? [...refusalsOf(`$${node.variable.name.value}`, was, is)] : []
    if (refusals.length === 0) continue
    const keys = keysNear(definition)
    const likely = refusals.filter((refusal) => refusal.keys?.every((key) => keys.has(key)))
    if (likely.length > 0) {
      const { message, ...rest } = listed(likely, fixFor)
      yield {
        node,
        level: 'dangerous',
        code: 'VARIABLE_LIKELY_REFUSED',
        message: `${message} This file has objects with those keys.`,
        ...rest,
      }
    }
    const others = refusals.filter((refusal) => !likely.includes(refusal))
    if (others.length > 0) yield { node, level: 'dangerous', code: 'VARIABLE_CHANGED', ...listed(others, fixFor) }
  }
}
