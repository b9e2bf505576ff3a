import { QueryTooComplexError } from '@nexuskit/core'
import { type GraphQLResolveInfo, locatedError, responsePathAsArray } from 'graphql'

/** Bounds the rows that one operation returns. A row counts each time that a field gives it. */
export class RowBudget {
  #spent = 0
  #reserved = 0
  #error: Error | undefined
  #turn: Promise<unknown> = Promise.resolve()

  constructor(readonly max: number) {}

  spend(rows: number, info: GraphQLResolveInfo): void {
    this.#spent += rows
    if (this.#spent > this.max) throw this.#refusal(info)
  }

  /**
   * Spends for a field whose result is at hand. A refusal comes as a promise: if a field throws midway through a list,
   * some executors drop the promises of the earlier items, and the first of those to reject ends the process.
   */
  give<Result>(result: Result, rows: number, info: GraphQLResolveInfo): Result | Promise<never> {
    this.#spent += rows
    return this.#spent > this.max ? Promise.reject(this.#refusal(info)) : result
  }

  /** Sets room aside for rows that will be spent later. False if there is none. */
  hold(rows: number): boolean {
    const fits = this.#spent + this.#reserved + rows <= this.max
    if (fits) this.#reserved += rows
    return fits
  }

  release(rows: number): void {
    this.#reserved -= rows
  }

  /**
   * Runs a read that may bring `wanted` rows, and tells it the most that can be of use. Reads that could overrun the
   * budget together take turns, so that memory never holds much more than it allows.
   */
  async read(
    { wanted, spare }: { readonly wanted: number; readonly spare: number },
    info: GraphQLResolveInfo,
    load: (most: number | undefined) => Promise<unknown[][]>,
  ): Promise<unknown[][]> {
    const bounded = async (): Promise<unknown[][]> => {
      this.spend(0, info)
      const most = this.max - this.#spent + spare
      const groups = await load(wanted > most ? most : undefined)
      const count = groups.reduce((sum, { length }) => sum + length, 0)
      if (count > most) this.spend(count, info)
      return groups
    }
    this.#reserved += wanted
    try {
      if (this.#spent + this.#reserved <= this.max) return await bounded()
      const result = this.#turn.then(bounded)
      this.#turn = result.catch(() => {})
      return await result
    } finally {
      this.#reserved -= wanted
    }
  }

  /** One error, with its path, serves each field that is still waiting. There may be as many of those as rows. */
  #refusal({ fieldNodes, path }: GraphQLResolveInfo): Error {
    const message = `The operation returns more than the limit of ${this.max} rows. Ask for fewer, or nest less.`
    this.#error ??= locatedError(
      new QueryTooComplexError(message, { limit: 'maxRows', max: this.max, actual: this.#spent }),
      fieldNodes,
      responsePathAsArray(path),
    )
    return this.#error
  }
}
