import { isPlainObject, RateLimitedError, warnOnce } from '@nexuskit/core'
import { addressKeyOf } from './address.js'
import type { Budget, Limiter } from './options.js'

const DEFAULT_TIMEOUT = 2000

/** The key of all callers who have none. It is empty, so that it is nobody's id. */
const SHARED_KEY = ''

export function isLimiter(value: unknown): value is Limiter {
  return typeof (value as Partial<Limiter> | null | undefined)?.consume === 'function'
}

function anonymousKey({ anonymous }: Budget, ctx: unknown): string {
  const key = anonymous === 'address' ? addressKeyOf(ctx) : undefined
  if (key !== undefined || anonymous === 'shared') return key ?? SHARED_KEY
  const fix = anonymous
    ? "`budget.anonymous` found no address in the context. Put the server's request there, or have `budget.key` return the address."
    : "Set `budget.anonymous: 'address'` to give each address its own, or `'shared'` if this is what you want."
  warnOnce(
    'NEXUSKIT_SHARED_BUDGET',
    `All anonymous callers share one budget, so a single client can use it up and lock the others out of logging in. ${fix}`,
  )
  return SHARED_KEY
}

/** Spends a cost from the caller's allowance, and returns what is left of it. */
export async function spend(budget: Budget, cost: number, ctx: unknown): Promise<number | undefined> {
  const limiter: unknown = isLimiter(budget.limiter) ? budget.limiter : await budget.limiter(ctx)
  if (!isLimiter(limiter)) throw new TypeError('complexityPlugin: `budget.limiter` must return a limiter.')
  const key: unknown = (await budget.key(ctx)) ?? anonymousKey(budget, ctx)
  if (typeof key !== 'string' && typeof key !== 'number') {
    throw new TypeError(`complexityPlugin: \`budget.key\` must return a string or a number, but gave a ${typeof key}.`)
  }
  try {
    // Redis counts in whole numbers.
    const spent = await within(budget.timeout ?? DEFAULT_TIMEOUT, limiter.consume(key, Math.ceil(cost)))
    const left = numbersIn(spent, 'remainingPoints')
    return left.length > 0 ? Math.min(...left) : undefined
  } catch (reason) {
    throw failure(reason)
  }
}

/** The number that a limiter's answer has under this name, or those of each answer in a union's. */
function numbersIn(answer: unknown, name: string): number[] {
  if (isPlainObject(answer) && !(name in answer)) return Object.values(answer).flatMap((each) => numbersIn(each, name))
  const value = (answer as Record<string, unknown> | null | undefined)?.[name]
  return typeof value === 'number' ? [value] : []
}

function failure(reason: unknown): Error {
  const waits = numbersIn(reason, 'msBeforeNext')
  // The store's own message may hold its address, and not every server masks errors.
  if (waits.length === 0) return new Error('The budget could not be checked.', { cause: reason })
  // An allowance that never renews has a wait of -1, and a key on a black list has the largest that there is.
  const isForGood = waits.some((wait) => wait < 0 || wait >= Number.MAX_SAFE_INTEGER)
  const retryAfter = isForGood ? undefined : Math.max(1, Math.ceil(Math.max(...waits) / 1000))
  return new RateLimitedError('The operation costs more than is left of your budget.', { retryAfter })
}

/** A Redis client that has lost its server holds commands back until it returns, which may be never. */
function within<T>(ms: number, work: PromiseLike<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout>
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`The limiter's store gave no answer in ${ms} ms.`)), ms)
  })
  return Promise.race([work, late]).finally(() => clearTimeout(timer))
}
