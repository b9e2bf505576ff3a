import type { MaybePromise } from '@nexuskit/core'
import { type Cleanups, throwIfAny, unwind } from './cleanup.js'
import type { Service } from './service.js'

/** The singletons of one schema. */
export class Singletons {
  private values: Readonly<Record<string, unknown>> | undefined
  private starting: Promise<void> | undefined
  private wasStopped = false
  private readonly cleanups: Cleanups = []

  constructor(private readonly services: readonly (readonly [string, Service])[]) {}

  get(name: string): unknown {
    if (!this.values) throw new Error(`ctx.services.${name} was used after the app stopped.`)
    return this.values[name]
  }

  /** Where nothing calls `start`, the first operation does. One that comes after `stop` must not open them again. */
  ready(): MaybePromise<void> {
    if (!this.values && !this.wasStopped && this.services.length > 0) return this.start()
  }

  start(): Promise<void> {
    this.wasStopped = false
    this.starting ??= this.create().catch((error: unknown) => {
      this.starting = undefined
      throw error
    })
    return this.starting
  }

  async stop(): Promise<void> {
    this.wasStopped = true
    await this.starting?.catch(() => {})
    this.starting = undefined
    this.values = undefined
    const errors: unknown[] = []
    await unwind(this.cleanups, (error) => errors.push(error))
    throwIfAny(errors, 'Several singletons could not be disposed.')
  }

  private async create(): Promise<void> {
    const values: Record<string, unknown> = Object.create(null)
    try {
      for (const [name, { create, dispose }] of this.services) {
        const value = await create(this.earlier(values, name) as never)
        values[name] = value
        if (dispose) this.cleanups.push(() => dispose(value as never))
      }
      this.values = values
    } catch (cause) {
      const errors = [cause]
      await unwind(this.cleanups, (error) => errors.push(error))
      throwIfAny(errors, 'A singleton could not be made, and an earlier one could not be disposed.')
    }
  }

  /** What `create` gets. A singleton that is not made yet would otherwise pass for `undefined`. */
  private earlier(values: Record<string, unknown>, user: string): object {
    const earlier = { ...values }
    for (const [name] of this.services.filter(([other]) => !(other in values))) {
      Object.defineProperty(earlier, name, {
        get() {
          if (name in values) return values[name]
          throw new Error(`The singleton "${user}" uses "${name}" before it is made. List "${name}" first.`)
        },
      })
    }
    return earlier
  }
}
