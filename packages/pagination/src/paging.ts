// The arithmetic of pages, free of Nexus.
import { UserInputError } from '@nexuskit/core'

const DEFAULT_PAGE_SIZE = 25
const MAX_PAGE_SIZE = 100

export interface Limits {
  readonly defaultPageSize: number
  readonly maxPageSize: number
}

type WrittenLimits = { readonly [Name in keyof Limits]?: number | undefined }

/** The page that was asked for, checked, and with the defaults filled in. */
export interface PageArgs {
  page: number
  pageSize: number
}

export interface PaginationParams {
  /** The most rows to read. */
  take: number
  /** How many rows come before the page. */
  skip: number
}

export interface PageInfo {
  page: number
  pageSize: number
  /** Null on the first page. */
  previousPage: number | null
  /** Null on the last page, and past it. */
  nextPage: number | null
  /** 0 when there are no rows. */
  totalPages: number
  totalCount: number
}

export type RowCount = number | bigint

/** A field's limits. One that the user wrote is kept as it is, and one that they left out gives way to it. */
export function limitsOf(plugin: WrittenLimits, field: WrittenLimits = {}): Limits {
  const inherited = plugin.defaultPageSize ?? DEFAULT_PAGE_SIZE
  const maxPageSize =
    field.maxPageSize ?? plugin.maxPageSize ?? Math.max(MAX_PAGE_SIZE, inherited, field.defaultPageSize ?? 0)
  return { defaultPageSize: field.defaultPageSize ?? Math.min(inherited, maxPageSize), maxPageSize }
}

function isWithin(value: unknown, max: number): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= max
}

/** Reads a client's `page` and `pageSize`, or refuses them. */
export function readPageArgs(args: Readonly<Record<string, unknown>>, limits: Limits): PageArgs {
  const page = args.page ?? 1
  const pageSize = args.pageSize ?? limits.defaultPageSize
  const isPage = isWithin(page, Number.MAX_SAFE_INTEGER)
  const isSize = isWithin(pageSize, limits.maxPageSize)
  if (isPage && isSize) return { page, pageSize }

  const problems = new Map<string, string>()
  if (!isPage) problems.set('page', `page must be at least 1, but is ${page}`)
  if (!isSize) problems.set('pageSize', `pageSize must be from 1 to ${limits.maxPageSize}, but is ${pageSize}`)
  throw new UserInputError([...problems.values()].join('; '), { invalidArgs: [...problems.keys()] })
}

/** The most rows that these args can give. They are not checked yet. */
export function mostRows(args: Readonly<Record<string, unknown>>, limits: Limits): number {
  const size = args.pageSize ?? limits.defaultPageSize
  // Validation may yet correct a size that is out of range, and could then make it any size that is allowed.
  return isWithin(size, limits.maxPageSize) ? size : limits.maxPageSize
}

export function offsetOf({ page, pageSize }: PageArgs): number {
  return (page - 1) * pageSize
}

export function pageBefore({ page }: PageArgs): number | null {
  return page > 1 ? page - 1 : null
}

/** `where` names the field, for a count that is none. */
export function pageInfoOf(args: PageArgs, count: unknown, where: string): PageInfo {
  const { page, pageSize } = args
  const totalCount = toCount(count, where)
  const totalPages = Math.ceil(totalCount / pageSize)
  const nextPage = page < totalPages ? page + 1 : null
  return { page, pageSize, previousPage: pageBefore(args), nextPage, totalPages, totalCount }
}

function toCount(count: unknown, where: string): number {
  if (count instanceof Error) throw count
  // Drivers give COUNT(*) as a number, a bigint or a string of digits, whatever their types say.
  const isDigits = typeof count === 'bigint' || (typeof count === 'string' && /^\d+$/.test(count))
  const value = isDigits ? Number(count) : count
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return value
  const found = typeof value === 'number' || value == null ? value : `of type ${typeof value}`
  throw new TypeError(`${where}: the count of rows is ${found}. It must be a whole number from 0.`)
}
