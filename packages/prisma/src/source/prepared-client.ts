import type { Client } from './client.js'
import { inOrder } from './interception.js'

type Work = (client: Client) => Promise<unknown>
type Methods = Record<PropertyKey, (...args: unknown[]) => Promise<unknown>>

/** Like Prisma's own promises, it starts when it is awaited, so that it can be put in a `$transaction([…])`. */
function lazily(start: () => Promise<unknown>): object {
  let started: Promise<unknown> | undefined
  const promise = (): Promise<unknown> => (started ??= start())
  const methods = ['then', 'catch', 'finally'].map((name) => [
    name,
    (...args: unknown[]) => (promise() as unknown as Methods)[name]?.(...args),
  ])
  return Object.fromEntries(methods)
}

/** A stand-in for a client, which gives each call to `run`. `isAtomic` asks for a transaction or a savepoint of its own. */
export function preparedClient(client: Client, run: (work: Work, isAtomic?: boolean) => Promise<unknown>): Client {
  const standIn = (target: object, partOf: (client: Client) => unknown): object =>
    new Proxy(target, {
      get(_, key) {
        const value: unknown = Reflect.get(target, key)
        const methods = (inner: Client): Methods => partOf(inner) as Methods
        if (typeof key === 'symbol' || key.startsWith('_') || key === 'constructor') return value
        if (key === '$transaction') {
          return (work: Work | PromiseLike<unknown>[]) => run(Array.isArray(work) ? () => inOrder(work) : work, true)
        }
        if (typeof value === 'function') {
          return (...args: unknown[]) => lazily(() => run(async (inner) => methods(inner)[key]?.(...args)))
        }
        return target === client && value instanceof Object ? standIn(value, (inner) => methods(inner)[key]) : value
      },
    })
  return standIn(client, (inner) => inner) as Client
}
