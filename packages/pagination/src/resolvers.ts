import { andThen, isPromiseLike, type MaybePromise, overlay, type Resolver } from '@nexuskit/core'
import type { PaginatedFieldConfig, PaginationContext } from './options.js'
import { type Limits, offsetOf, type PageArgs, type PageInfo, pageBefore, pageInfoOf, readPageArgs } from './paging.js'

type Config = PaginatedFieldConfig<string, string>

/** The resolver of a paginated field, in whichever form it was written. */
export function pageResolver(where: string, config: Config, limits: Limits): Resolver {
  return (root, sent, ctx, info) => {
    const page = readPageArgs(sent, limits)
    const args = { ...sent, ...page }
    const range = { offset: offsetOf(page), limit: page.pageSize }

    if (config.resolve) {
      const helpers: PaginationContext = {
        paginationParams: { take: range.limit, skip: range.offset },
        calculatePageInfo: (count) => pageInfoOf(page, count, where),
      }
      return config.resolve(root, args, overlay(ctx, helpers), info)
    }
    return lazyPage(
      page,
      once(() => andThen(config.slice(root, args, ctx, range, info), (rows) => checkRows(rows, page, where))),
      once(() => andThen(config.totalCount(root, args, ctx, info), (count) => pageInfoOf(page, count, where))),
    )
  }
}

/** A page that does its work when it is read, so aliases, fragments and `@skip` need no look at the query. */
function lazyPage(args: PageArgs, rows: () => unknown, counted: () => MaybePromise<PageInfo>): object {
  return {
    get results() {
      return rows()
    },
    pageInfo: {
      ...args,
      previousPage: pageBefore(args),
      get nextPage() {
        return handled(andThen(counted(), (info) => info.nextPage))
      },
      get totalPages() {
        return handled(andThen(counted(), (info) => info.totalPages))
      },
      get totalCount() {
        return handled(andThen(counted(), (info) => info.totalCount))
      },
    },
  }
}

function checkRows(rows: unknown, { pageSize }: PageArgs, where: string): unknown {
  // To graphql, a returned error is a thrown one.
  if (rows instanceof Error) throw rows
  if (!Array.isArray(rows)) throw new TypeError(`${where}: \`slice\` must return an array of rows.`)
  if (rows.length <= pageSize) return rows
  // Cutting the list short would hide that the offset is probably ignored too.
  throw new RangeError(`${where}: \`slice\` returned ${rows.length} rows for a limit of ${pageSize}. Apply the limit.`)
}

/** Middleware that copies a page starts work that nobody may wait for, and its failure must not end the process. */
function handled<T>(value: MaybePromise<T>): MaybePromise<T> {
  if (isPromiseLike(value)) value.then(undefined, () => {})
  return value
}

/** Runs `work` on first use. A failure is remembered as well. */
function once<T>(work: () => MaybePromise<T>): () => MaybePromise<T> {
  let outcome: { value: MaybePromise<T> } | { error: unknown } | undefined
  return () => {
    try {
      outcome ??= { value: handled(work()) }
    } catch (error) {
      outcome = { error }
    }
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }
}
