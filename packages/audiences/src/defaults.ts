// An arg or an input field that is left out still has its default. A resolver may rely on `onlyPublished = true`.
import type { Args } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  getArgumentValues,
  getNamedType,
  isInputObjectType,
  isRequiredArgument,
} from 'graphql'
import type { Field } from './marks.js'
import type { Part } from './part.js'

type Input = GraphQLArgument | GraphQLInputField

/** What a resolver gets when it is not sent. graphql 16 and 17 keep that in different ways. */
export function defaultOf(input: Input): unknown {
  if (isRequiredArgument(input as GraphQLArgument)) return undefined
  return getArgumentValues({ args: [input] } as never, { arguments: [] } as never)[input.name]
}

/** What to do to the args of a field, or to the values of an input type. */
interface Filling {
  readonly defaults: [name: string, value: unknown][]
  readonly below: [name: string, filling: Filling][]
}

function fill(value: unknown, filling: Filling): unknown {
  if (Array.isArray(value)) return value.map((item) => fill(item, filling))
  if (typeof value !== 'object' || value === null) return value
  const filled: Args = Object.assign(Object.create(Object.getPrototypeOf(value)), value)
  for (const [name, inner] of filling.below) if (Object.hasOwn(filled, name)) filled[name] = fill(filled[name], inner)
  // The default of an enclosing input may have given it a value already.
  for (const [name, given] of filling.defaults) if (!Object.hasOwn(filled, name)) filled[name] = given
  return filled
}

const isIdle = ({ defaults, below }: Filling): boolean => defaults.length + below.length === 0

/** For a field of the part: the function that completes its args, or undefined if they lack nothing. */
export function defaultFillers(
  part: Part,
): (type: GraphQLNamedType, field: Field) => ((args: Args) => Args) | undefined {
  const byType = new Map<GraphQLNamedType, Filling>()

  function fillingOf<Each extends Input>(inputs: readonly Each[], isShown: (input: Each) => boolean): Filling {
    const filling: Filling = { defaults: [], below: [] }
    for (const input of inputs) {
      const inner = byType.get(getNamedType(input.type))
      if (isShown(input) && inner) filling.below.push([input.name, inner])
      if (!isShown(input) && defaultOf(input) !== undefined) filling.defaults.push([input.name, defaultOf(input)])
    }
    return filling
  }
  const ofType = (type: GraphQLInputObjectType): Filling =>
    fillingOf(Object.values(type.getFields()), ({ name }) => part.shows({ type: type.name, field: name }))

  // Inputs can hold each other, so first all are found that need filling, and then each is linked to the others.
  const inputTypes = part.types.filter(isInputObjectType)
  for (let known = -1; known < byType.size; ) {
    known = byType.size
    for (const type of inputTypes) if (!byType.has(type) && !isIdle(ofType(type))) byType.set(type, ofType(type))
  }
  for (const [type, filling] of byType) Object.assign(filling, ofType(type as GraphQLInputObjectType))

  return (type, field) => {
    const filling = fillingOf(field.args, (arg) => part.hasArg(type, field, arg))
    return isIdle(filling) ? undefined : (args) => fill(args, filling) as Args
  }
}
