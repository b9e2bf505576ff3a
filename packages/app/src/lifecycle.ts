import { AsyncLocalStorage } from 'node:async_hooks'
import type { Runtime } from '@nexuskit/core'
import { GraphQLError } from 'graphql'
import { type Cleanups, throwIfAny, unwind } from './cleanup.js'
import type { Operations } from './operations.js'

export type Hook = () => unknown
type Hooks = Readonly<Record<'beforeStart' | 'afterStart' | 'beforeStop' | 'afterStop', ReadonlySet<Hook>>>

type State = 'new' | 'starting' | 'running' | 'stopping' | 'stopped'

interface Parts {
  readonly hooks: Hooks
  readonly plugins: Runtime['lifecycle']
  readonly operations: Operations
  readonly stopTimeout: number
  readonly onError: (error: unknown) => void
}

const STOPPED = 'SERVICE_UNAVAILABLE'

/** Whether this is how an operation is refused after `stop`. */
export function isStopped(error: unknown): error is GraphQLError {
  return error instanceof GraphQLError && error.extensions.code === STOPPED
}

/** Takes the app from `new` through `starting`, `running` and `stopping` to `stopped`, and round again. */
export class Lifecycle {
  private state: State = 'new'
  /** The start or the stop that is under way. */
  private change: Promise<void> = Promise.resolve()
  /** Whether all that an operation needs is there. It is while `after.start` and `before.stop` hooks run. */
  private isUp = false
  /** How to stop each plugin that has started. */
  private readonly started: Cleanups = []
  /** Tells a hook's calls from others', since a hook that waited for the change that it is part of would hang. */
  private readonly inside = new AsyncLocalStorage<object>()
  private changeId: object | undefined

  constructor(private readonly parts: Parts) {}

  /** Undefined if an operation can run now. Otherwise what to wait for before asking again, or a rejection. */
  ready(): Promise<void> | undefined {
    if (this.isUp && (this.state !== 'starting' || this.isInHook())) return undefined
    if (this.state === 'new' || this.state === 'starting') return this.start()
    const extensions = { code: STOPPED, http: { status: 503 } }
    return Promise.reject(new GraphQLError('The app has been stopped.', { extensions }))
  }

  async start(): Promise<void> {
    if (this.state === 'running') return
    if (this.isInHook()) {
      if (this.state === 'starting' && this.isUp) return
      throw new Error(`This step would wait for itself, as the app is ${this.state}. Move it to app.on.after.start.`)
    }
    if (this.state === 'stopping') return this.afterChange(() => this.start())
    return this.state === 'starting' ? this.change : this.begin('starting', (from) => this.bringUp(from))
  }

  async stop(): Promise<void> {
    if (this.state === 'stopped') return
    if (this.isInHook()) {
      if (this.state === 'stopping') return
      throw new Error('The app cannot be stopped from a step of its own start. Throw there, which undoes the start.')
    }
    if (this.state === 'starting') return this.afterChange(() => this.stop())
    return this.state === 'stopping' ? this.change : this.begin('stopping', (from) => this.bringDown(from))
  }

  /** Whether a start hook that is added now would be too late to run. */
  get hasStarted(): boolean {
    return this.state === 'running'
  }

  private isInHook(): boolean {
    return this.changeId !== undefined && this.inside.getStore() === this.changeId
  }

  private afterChange(next: () => Promise<void>): Promise<void> {
    return this.change.then(next, next)
  }

  private begin(state: 'starting' | 'stopping', steps: (from: State) => Promise<void>): Promise<void> {
    const from = this.state
    this.state = state
    this.changeId = {}
    this.change = this.inside.run(this.changeId, steps, from)
    return this.change
  }

  private settle(state: State): void {
    this.state = state
    this.changeId = undefined
    // While it is on, every promise in the process is slower.
    this.inside.disable()
  }

  private async bringUp(from: State): Promise<void> {
    const { hooks, plugins, operations, onError } = this.parts
    // A stop hook undoes the start hooks across from it, so it is due as soon as one of those has run.
    const due = { beforeStop: false, afterStop: false }
    try {
      for (const hook of hooks.beforeStart) {
        await hook()
        due.afterStop = true
      }
      due.afterStop = true
      for (const plugin of plugins) {
        await plugin.onStart?.()
        this.started.push(() => plugin.onStop?.())
      }
      this.isUp = true
      operations.refusesStreams = false
      for (const hook of hooks.afterStart) {
        await hook()
        due.beforeStop = true
      }
    } catch (error) {
      await this.undo(due, onError)
      this.settle(from)
      throw error
    }
    this.settle('running')
  }

  private async bringDown(from: State): Promise<void> {
    const wasRunning = from === 'running'
    if (!wasRunning) {
      // A server with no adapter does not start the app, and its first operation then made the singletons.
      const services = this.parts.plugins.find(({ name }) => name === 'services')
      this.started.push(() => services?.onStop?.())
    }
    const errors: unknown[] = []
    await this.undo({ beforeStop: wasRunning, afterStop: wasRunning }, (error) => errors.push(error))
    this.settle('stopped')
    throwIfAny(errors, 'Several steps of the stop failed.')
  }

  private async undo(due: { beforeStop: boolean; afterStop: boolean }, onError: Parts['onError']): Promise<void> {
    const { hooks, operations, stopTimeout } = this.parts
    // Streams go first, because a hook that closes an HTTP server waits for their responses to end.
    operations.endStreams()
    if (due.beforeStop && hooks.beforeStop.size > 0) await unwind([...hooks.beforeStop], onError)
    this.isUp = false
    await operations.drain(stopTimeout)
    await unwind(this.started, onError)
    if (due.afterStop) await unwind([...hooks.afterStop], onError)
  }
}
