import { type Args, type Context, inputFinder, oncePerArgs } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { type Field, fieldOf, interfaceFields, type Parent } from './field-view.js'
import { isEmpty, viewOf } from './merge.js'
import type { Element, InputExtensions } from './types.js'

export interface SentInputExtensions {
  /** From the arg's name down, such as `['input', 'cards', 1, 'number']`. */
  readonly path: readonly (string | number)[]
  readonly extensions: InputExtensions
}

type Finder = (args: Args, ctx: Context, info: GraphQLResolveInfo) => SentInputExtensions[]

/** What is found depends on the args alone. */
const NO_CONTEXT: Context = {}

const finders = new WeakMap<Field, Finder>()

function viewIfAny(elements: readonly (Element | undefined)[]): InputExtensions | undefined {
  const view = viewOf(elements)
  return isEmpty(view) ? undefined : view
}

function createFinder(parent: Parent, field: Field): Finder {
  const declarations = [...interfaceFields(parent, field.name), field]
  const finderFor = inputFinder((inputField, inputType) => viewIfAny([inputType, inputField]))
  const find = finderFor(field.args, ({ name }) =>
    viewIfAny(declarations.map(({ args }) => args.find((arg) => arg.name === name))),
  )
  if (!find) return () => []
  return oncePerArgs((args) => find(args).map(({ path, match }) => ({ path, extensions: match })))
}

/**
 * The args and input fields that were sent and have extensions, at any depth. Null counts as sent, and a value equal
 * to its default does not. An input field has its input type's extensions, and then its own.
 */
export function getInputExtensions(info: GraphQLResolveInfo, args: object): SentInputExtensions[] {
  const field = fieldOf(info, 'getInputExtensions')
  if (typeof args !== 'object' || args === null) {
    throw new TypeError("getInputExtensions takes the resolver's `args` after its `info`.")
  }
  let find = finders.get(field)
  if (!find) {
    find = createFinder(info.parentType, field)
    finders.set(field, find)
  }
  return find(args as Args, NO_CONTEXT, info)
}
