import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  getArgumentValues,
  getNamedType,
  isInputObjectType,
} from 'graphql'
import type { Args } from '../plugin/contract.js'
import { isObject, sameValue } from '../util/values.js'

/** An arg or an input field that the caller sent. */
export interface SentInput<T> {
  /** Such as `['input', 'tags', 1, 'name']`. */
  readonly path: readonly (string | number)[]
  readonly value: unknown
  /** What was selected for it. */
  readonly match: T
}

interface Step<T> {
  readonly name: string
  readonly defaultValue: unknown
  readonly match: T | undefined
  readonly below: readonly Step<T>[] | undefined
}

/** graphql 17 keeps a default from SDL as it was written, so this asks what a resolver would get. */
function defaultOf(input: GraphQLArgument | GraphQLInputField): unknown {
  if (!('default' in input) || input.default === undefined) return input.defaultValue
  return getArgumentValues({ args: [input] } as never, { arguments: [] } as never)[input.name]
}

/**
 * Finds the inputs of interest that a caller sent, at any depth. Null counts as sent. A value equal to its default
 * does not, since graphql fills defaults in before a resolver sees them.
 *
 * `select` picks input fields, once each, by returning anything but undefined. The result takes a field's args,
 * with a like function for them, and gives a finder for that field, or undefined if there is nothing to find.
 */
export function inputFinder<T>(
  select: (field: GraphQLInputField, parentType: GraphQLInputObjectType) => T | undefined,
): (
  args: readonly GraphQLArgument[],
  selectArg?: (arg: GraphQLArgument) => T | undefined,
) => ((values: Args) => SentInput<T>[]) | undefined {
  const stepsByType = new Map<GraphQLInputObjectType, Step<T>[]>()
  /** The steps of the types that have a match at any depth. */
  const matching = new Set<unknown>()

  function toStep(input: GraphQLArgument | GraphQLInputField, match: T | undefined, found: GraphQLInputObjectType[]) {
    const type = getNamedType(input.type)
    if (isInputObjectType(type) && !stepsByType.has(type)) {
      stepsByType.set(type, [])
      found.push(type)
    }
    const below = stepsByType.get(type as GraphQLInputObjectType)
    return { name: input.name, defaultValue: defaultOf(input), match, below }
  }

  const leadsToMatch = ({ match, below }: Step<T>): boolean => match !== undefined || matching.has(below)

  /** Fills in the steps of new types. It does not recurse, since input types can form chains of any length. */
  function explore(found: GraphQLInputObjectType[]): void {
    const holders = new Map<unknown, unknown[]>()
    const matched = new Set<unknown>()
    for (const type of found) {
      const steps = stepsByType.get(type) as Step<T>[]
      for (const field of Object.values(type.getFields())) {
        const step = toStep(field, select(field, type), found)
        if (step.match !== undefined || step.below) steps.push(step)
        if (leadsToMatch(step)) matched.add(steps)
        else if (step.below && !holders.get(step.below)?.push(steps)) holders.set(step.below, [steps])
      }
    }
    for (const steps of matched) {
      matching.add(steps)
      for (const holder of holders.get(steps) ?? []) matched.add(holder)
    }
  }

  return (args, selectArg) => {
    const newTypes: GraphQLInputObjectType[] = []
    const all = args.map((arg) => toStep(arg, selectArg?.(arg), newTypes))
    if (newTypes.length > 0) explore(newTypes)
    const steps = all.filter(leadsToMatch)
    if (steps.length === 0) return undefined
    return (values) => {
      const found: SentInput<T>[] = []
      collect(steps, values, [], found)
      return found
    }
  }
}

function collect<T>(
  steps: readonly Step<T>[],
  holder: unknown,
  path: (string | number)[],
  found: SentInput<T>[],
): void {
  if (Array.isArray(holder)) {
    for (const [index, item] of holder.entries()) {
      path.push(index)
      collect(steps, item, path, found)
      path.pop()
    }
  } else if (isObject(holder)) {
    for (const { name, defaultValue, match, below } of steps) {
      const value = Object.hasOwn(holder, name) ? holder[name] : undefined
      if (value === undefined || sameValue(value, defaultValue)) continue
      path.push(name)
      if (match !== undefined) found.push({ path: [...path], value, match })
      if (below) collect(below, value, path, found)
      path.pop()
    }
  }
}
