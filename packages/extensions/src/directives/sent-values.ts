// Finds the values that a caller sent for one arg, input field, type or enum value.
import { type Args, inputFinder } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLEnumValue,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
} from 'graphql'
import { hasDefault } from '../inputs/defaults.js'
import type { DirectivePlace } from './directive.js'

type Sent = ReturnType<DirectivePlace['sent']>
type Path = Sent[number]['path']
type Input = GraphQLArgument | GraphQLInputField

/** Searches the values of a field's args. */
export type Find = (definitions: readonly GraphQLArgument[], values: Args) => Sent

/** What a directive is written on. */
export interface Target {
  matches(input: Input): boolean
  /** The results for one value of an input that matches. */
  pick(value: unknown, input: Input, path: Path): Sent
}

/** By the type, since a scalar's own value may be an array. */
function itemsOf(value: unknown, wrapped: GraphQLInputType, path: Path): Sent {
  if (value === null || value === undefined) return []
  const type = getNullableType(wrapped)
  if (!isListType(type) || !Array.isArray(value)) return [{ path, value }]
  return value.flatMap((item, index) => itemsOf(item, type.ofType, [...path, index]))
}

/** An arg or an input field. */
export function inputTarget(target: Input): Target {
  return { matches: (input) => input === target, pick: (value, _input, path) => [{ path, value }] }
}

/** Each value of a type, or only one value of an enum. */
export function typeTarget(type: GraphQLNamedType, only?: GraphQLEnumValue): Target {
  return {
    matches: (input) => getNamedType(input.type) === type,
    pick: (value, input, path) =>
      itemsOf(value, input.type, path).filter((item) => !only || Object.is(item.value, only.value)),
  }
}

/** One input on the way to a target. */
interface Step {
  readonly input: Input
  readonly isMatch: boolean
  /** The fields of the input's type, if the target may be among or below them. */
  readonly below: readonly Input[] | undefined
  /** Tells a value that was sent from the default that graphql filled in. */
  readonly findSent: ((holder: Args) => readonly unknown[]) | undefined
}

/**
 * Makes the finders of one schema. A finder enters only the input types in `holders`, and looks at each when a caller
 * first sends it. So a use of a directive costs the build nothing for the rest of the schema.
 */
export function createFinders(): (target: Target, holders: ReadonlySet<GraphQLNamedType>) => Find {
  const sentFinder = inputFinder<true>(() => undefined)
  const fields = new Map<GraphQLInputObjectType, readonly Input[]>()

  function fieldsOf(type: GraphQLInputObjectType): readonly Input[] | undefined {
    if (!fields.has(type)) fields.set(type, Object.values(type.getFields()))
    return fields.get(type)
  }

  return (target, holders) => {
    const steps = new Map<readonly Input[], Step[]>()

    function toStep(input: Input): Step | [] {
      const type = getNamedType(input.type)
      const below = isInputObjectType(type) && holders.has(type) ? fieldsOf(type) : undefined
      const isMatch = target.matches(input)
      if (!isMatch && !below) return []
      return { input, isMatch, below, findSent: hasDefault(input) ? sentFinder([input], () => true) : undefined }
    }

    function collect(inputs: readonly Input[], holder: unknown, path: (string | number)[], found: Sent): void {
      if (typeof holder !== 'object' || holder === null) return
      if (Array.isArray(holder)) {
        for (const [index, item] of holder.entries()) {
          path.push(index)
          collect(inputs, item, path, found)
          path.pop()
        }
        return
      }
      if (!steps.has(inputs)) steps.set(inputs, inputs.flatMap(toStep))
      for (const { input, isMatch, below, findSent } of steps.get(inputs) ?? []) {
        const value = Object.hasOwn(holder, input.name) ? (holder as Args)[input.name] : undefined
        if (value === undefined || findSent?.(holder as Args).length === 0) continue
        path.push(input.name)
        if (isMatch) for (const each of target.pick(value, input, [...path])) found.push(each)
        if (below) collect(below, value, path, found)
        path.pop()
      }
    }

    return (definitions, values) => {
      const found: Sent = []
      collect(definitions, values, [], found)
      return found
    }
  }
}
