import { type Cleanups, unwind } from './cleanup.js'
import type { Service } from './service.js'

const BEING_MADE = Symbol()

/** The scoped services of one operation, or of one subscription. */
export class Scope {
  private instances: Map<string, unknown> | undefined
  private readonly cleanups: Cleanups = []
  /** Async services that are not there yet. */
  private readonly pending: Promise<unknown>[] = []
  private isClosed = false

  /** `isManaged` tells whether anything is going to call `close`. */
  constructor(
    private readonly ctx: object,
    private readonly isManaged: boolean,
  ) {}

  get(name: string, service: Service): unknown {
    if (this.isClosed) throw new Error(`ctx.services.${name} was used after its operation ended.`)
    this.instances ??= new Map()
    const known = this.instances.get(name)
    if (known === BEING_MADE) throw new Error(`The scoped service "${name}" depends on itself.`)
    if (this.instances.has(name)) return known
    this.instances.set(name, BEING_MADE)
    try {
      const instance = this.create(name, service)
      this.instances.set(name, instance)
      return instance
    } catch (error) {
      this.instances.delete(name)
      throw error
    }
  }

  /** Disposes in reverse order. Until that is done, one service's `dispose` can still use the others. */
  close(onError: (error: unknown) => void): Promise<void> | undefined {
    if (this.pending.length > 0) return Promise.all(this.pending.splice(0)).then(() => this.close(onError))
    if (this.cleanups.length > 0) return unwind(this.cleanups, onError).then(() => this.close(onError))
    this.isClosed = true
    return undefined
  }

  private create(name: string, { create, dispose }: Service): unknown {
    if (dispose && !this.isManaged) {
      throw new Error(
        `Nothing would dispose ctx.services.${name}, since no app knows when this operation ends. ` +
          'Give the server useApp(app), apolloApp(app) or app.engine.',
      )
    }
    const instance = create(this.ctx as never)
    const undo = (value: unknown): unknown => dispose?.(value as never)
    if (instance instanceof Promise) this.undoWhenMade(instance, dispose && undo)
    else if (dispose) this.cleanups.push(() => undo(instance))
    return instance
  }

  /**
   * An async service takes its place in the order when it is made, which is after those that it awaited. Until then
   * `close` waits for it. If it fails, the resolver that awaits it has the error, and there is nothing to dispose.
   */
  private undoWhenMade(instance: Promise<unknown>, undo: ((value: unknown) => unknown) | undefined): void {
    const made = instance.then(
      (value) => undo && this.cleanups.push(() => undo(value)),
      () => {},
    )
    if (undo) this.pending.push(made)
  }
}
