import { type Args, UserInputError } from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { type core, intArg, nonNull, nullable, stringArg } from 'nexus'
import { DEFAULT_MAX_PAGE_SIZE, type Field } from './config.js'
import type { PaginationArgs } from './options.js'

export type PageArgs = Args & PaginationArgs

// The descriptions and messages here are those of Nexus's plugin, so that a change of import changes no schema.
function direction(size: string, cursor: string, required: boolean): core.ArgsRecord {
  const sizeArg = intArg({ description: `Returns the ${size} n elements from the list.` })
  const description = `Returns the elements in the list that come ${cursor} the specified cursor`
  return { [size]: required ? nonNull(sizeArg) : nullable(sizeArg), [cursor]: nullable(stringArg({ description })) }
}

export function argsOf({ plugin, own, options, defaultPageSize }: Field): core.ArgsRecord {
  const { disableForwardPagination: noForward = false, disableBackwardPagination: noBackward = false } = options
  const required = noForward !== noBackward && options.strictArgs !== false && defaultPageSize === undefined
  return {
    ...((own.inheritAdditionalArgs || !own.additionalArgs) && plugin.additionalArgs),
    ...own.additionalArgs,
    ...(!noForward && direction('first', 'after', required)),
    ...(!noBackward && direction('last', 'before', required)),
  }
}

export function refuse(info: GraphQLResolveInfo, problem: string, ...invalidArgs: string[]): never {
  throw new UserInputError(`The ${info.parentType.name}.${info.fieldName} connection field ${problem}`, { invalidArgs })
}

function requireSize({ first, last }: PaginationArgs, info: GraphQLResolveInfo): void {
  if (first == null && last == null) refuse(info, 'requires a "first" or "last" argument', 'first', 'last')
}

/** Asks for one direction, since that is all that a `nodes` function can be expected to handle. */
export function defaultValidateArgs(args: PaginationArgs, info: GraphQLResolveInfo): void {
  requireSize(args, info)
  const { first, last, after, before } = args
  if (first != null && last != null) refuse(info, 'requires a "first" or "last" argument, not both', 'first', 'last')
  if (first != null && before) refuse(info, 'does not allow a "before" argument with "first"', 'first', 'before')
  if (last != null && after) refuse(info, 'does not allow a "last" argument with "after"', 'last', 'after')
}

function withSize(args: PageArgs, size: number | undefined, { options }: Field): PageArgs {
  if (size === undefined || args.first != null || args.last != null) return args
  const backward = options.disableForwardPagination ? !options.disableBackwardPagination : args.before && !args.after
  return { ...args, [backward ? 'last' : 'first']: size }
}

function checkLimits(
  args: PageArgs,
  info: GraphQLResolveInfo,
  { maxPageSize = Infinity, maxCursorLength }: Field,
): void {
  for (const name of ['first', 'last'] as const) {
    const size = args[name] ?? 0
    if (size < 0) refuse(info, `does not allow a negative "${name}", and got ${size}`, name)
    if (size > maxPageSize) refuse(info, `allows a "${name}" of at most ${maxPageSize}, and got ${size}`, name)
  }
  for (const name of ['after', 'before'] as const) {
    const length = args[name]?.length ?? 0
    if (length > maxCursorLength) refuse(info, `allows at most ${maxCursorLength} characters in "${name}"`, name)
  }
}

/** Refuses bad args, and returns them with a size wherever the field has one to give. */
export function checkArgs(field: Field, root: unknown, given: Args, ctx: unknown, info: GraphQLResolveInfo): PageArgs {
  const args = withSize(given, field.defaultPageSize, field)
  checkLimits(args, info, field)
  const validate = field.options.validateArgs ?? (field.classic ? defaultValidateArgs : requireSize)
  validate(args, info, root, ctx)
  // A `validateArgs` that lets the size be left out must not lift the maximum.
  return withSize(args, field.maxPageSize, field)
}

/** The `pageSize` fact. It is asked before the args are checked. */
export function pageSizeOf({ maxPageSize, defaultPageSize }: Field): (args: Readonly<Args>) => number {
  return ({ first, last }) => {
    const sizes = [first, last].filter((size) => typeof size === 'number')
    if (sizes.length === 0) return defaultPageSize ?? maxPageSize ?? DEFAULT_MAX_PAGE_SIZE
    return Math.min(Math.max(0, ...sizes), maxPageSize ?? Infinity)
  }
}
