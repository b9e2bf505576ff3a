// Which connection or transaction a piece of code runs inside.
import { AsyncLocalStorage } from 'node:async_hooks'

/** Runs work one piece at a time, in the order that it came. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve()

  run<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.#last.then(work)
    this.#last = result.catch(() => {})
    return result
  }

  /** Waits for the work that has come so far. */
  drained(): Promise<unknown> {
    return this.#last
  }
}

interface Turn {
  readonly owner: object
  readonly value: unknown
  readonly outer: Turn | undefined
  /** Something that the work started may outlive it. */
  isOver: boolean
}

// The ESM and CJS builds may both be loaded, and each must see the other's turns.
const STATE = Symbol.for('nexuskit.crud.turns')
const registry = globalThis as { [STATE]?: { readonly turns: AsyncLocalStorage<Turn>; running: number } }
registry[STATE] ??= { turns: new AsyncLocalStorage(), running: 0 }
const state = registry[STATE]

/** Runs `work`. Until it ends, `turnOf(owner)` gives `value` to all the code that it starts. */
export async function inTurn<T>(owner: object, value: unknown, work: () => T | PromiseLike<T>): Promise<T> {
  const turn: Turn = { owner, value, outer: state.turns.getStore(), isOver: false }
  state.running++
  try {
    // Prisma starts a query only once it is awaited, so that must happen inside.
    return await state.turns.run(turn, async () => await work())
  } finally {
    turn.isOver = true
    // While it is on, every promise in the process is slower.
    if (--state.running === 0) state.turns.disable()
  }
}

/** The value of the nearest turn of this owner's that the calling code is inside, and that passes the test. */
export function turnOf<Value>(owner: object, test?: (value: Value) => boolean): Value | undefined {
  for (let turn = state.turns.getStore(); turn; turn = turn.outer) {
    if (!turn.isOver && turn.owner === owner && (!test || test(turn.value as Value))) return turn.value as Value
  }
  return undefined
}
