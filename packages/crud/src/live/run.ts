// One look at a subscriber's result. It is the root value of a trial execution, and then that of the event if the result
// is new. Generated fields read through it, so it learns what they depend on, and the event gets the trial's rows.
import type { Model } from '../model/model.js'
import type { Choice, Owners, Query } from '../query/read.js'
import type { Session } from '../run/session.js'
import type { Reading, Source, Reads as SourceReads } from '../source.js'
import { copyResult, isSameResult } from './copies.js'
import { dependenciesOf } from './dependencies.js'
import type { Holder, LiveRead, Reads } from './reads.js'

interface Answer {
  readonly version: number
  readonly choice: Choice
  readonly result: Promise<unknown>
}

/** The answers that the runs which started together share. Each was asked for after all of those had been woken. */
export type Round = Map<LiveRead, Answer>

/** What a run needs of its subscriber. */
export interface Runner extends Holder {
  readonly isClosed: boolean
  /** All that it holds, for this run and the one before. */
  readonly held: Set<LiveRead>
  /** The client is getting something else than what the trial gave. */
  doubt(): void
}

export class Run {
  /** All that it has read. */
  readonly used = new Set<LiveRead>()
  readonly models = new Set<Model>()
  readonly #answers: Round = new Map()
  readonly #reads: Reads
  readonly #runner: Runner
  /** Undefined once the trial is over. */
  #round: Round | undefined
  #reader: object | undefined
  #isOver = false

  constructor(reads: Reads, runner: Runner, round: Round) {
    this.#reads = reads
    this.#runner = runner
    this.#round = round
  }

  /** A schema may have the plugins of two sources. */
  belongsTo(reads: Reads): boolean {
    return reads === this.#reads
  }

  /** The same source, with reads that go through this run. */
  through(source: Source): Source {
    const read = <T>(method: keyof SourceReads, choice: Choice, owners: Owners | undefined, rest: unknown[]): T =>
      this.#read(source, method, choice, owners, rest) as T
    const reads: SourceReads = {
      rows: (query, ...rest) => read('rows', query, undefined, rest),
      groups: (query, ...rest) => read('groups', query, rest[0], rest),
      counts: (choice, ...rest) => read('counts', choice, rest[0], rest),
      aggregate: (choice, ...rest) => read('aggregate', choice, undefined, rest),
      aggregates: (choice, ...rest) => read('aggregates', choice, rest[1], rest),
      groupBy: (choice, ...rest) => read('groupBy', choice, undefined, rest),
      match: (choice, ...rest) => read('match', choice, undefined, rest),
    }
    // The user's own query reads what its `where` crosses.
    const ownWhere: Source['ownWhere'] = (choice, reading, most) => {
      if (!this.#runner.isClosed && !this.#isOver) this.#hold(source, ['where'], choice, undefined, reading as Session)
      return source.ownWhere?.(choice, reading, most)
    }
    return Object.assign(Object.create(source), reads, source.ownWhere && { ownWhere })
  }

  endTrial(): void {
    this.#round = undefined
  }

  /** Frees the rows. The subscriber's context may keep the run itself until the next one. */
  end(): void {
    this.#isOver = true
    this.#answers.clear()
    this.#reader = undefined
    this.used.clear()
  }

  /** `rest` has the method's other arguments, of which the last is who reads. */
  async #read(
    source: Source,
    method: keyof SourceReads,
    choice: Choice,
    owners: Owners | undefined,
    rest: readonly unknown[],
  ): Promise<unknown> {
    const reading = rest.at(-1) as Reading
    const ask = (): Promise<unknown> => Reflect.apply(source[method], source, [choice, ...rest])
    if (this.#runner.isClosed) return ask()
    if (this.#isOver) {
      this.#runner.doubt()
      return ask()
    }
    // From here on a change wakes the subscriber, so none is missed while the statement runs.
    const read = this.#hold(source, [method, ...rest.slice(0, -1)], choice, owners, reading as Session)
    this.models.add(choice.model)
    if (source.current(reading.context)) return ask()

    let answer = this.#answers.get(read) ?? this.#shared(read, choice, ask)
    if (!answer) {
      answer = { version: read.version, choice, result: this.#reads.inTurn(ask) }
      await this.#compare(answer)
    }
    this.#answers.set(read, answer)
    return copyResult(source, await answer.result, answer.choice as Query, choice as Query, reading)
  }

  #hold(source: Source, parts: unknown, choice: Choice, owners: Owners | undefined, session: Session): LiveRead {
    const { keys, routes } = this.#reads
    const { model, narrowing } = choice
    this.#reader ??= source.readerOf?.(session.context) ?? this.#runner
    const key = keys.of(this.#reader, [{ ...choice, narrowing: narrowing?.identity }, parts])
    const read = this.#reads.hold(this.#runner, key, () => {
      session.scopeOf(model).then(
        (scope) => routes.learn(model, scope),
        // The field that needs this scope reports its error.
        () => {},
      )
      return dependenciesOf(choice, owners, parts, keys.isKnown)
    })
    this.#runner.held.add(read)
    this.used.add(read)
    return read
  }

  #shared(read: LiveRead, choice: Choice, ask: () => Promise<unknown>): Answer | undefined {
    const round = this.#round
    if (round && round.get(read)?.version !== read.version) {
      round.set(read, { version: read.version, choice, result: this.#reads.inTurn(ask) })
    }
    return round?.get(read)
  }

  /** The event may ask what the trial did not, as when a scope holds the current time. Mostly it still finds the same. */
  async #compare({ result }: Answer): Promise<void> {
    const [found, ...earlier] = await Promise.allSettled([
      result,
      ...[...this.#answers.values()].map((it) => it.result),
    ])
    const isKnown =
      found.status === 'fulfilled' &&
      earlier.some((each) => each.status === 'fulfilled' && isSameResult(each.value, found.value))
    if (!isKnown) this.#runner.doubt()
  }
}
