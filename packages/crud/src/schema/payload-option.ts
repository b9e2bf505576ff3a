type PayloadOption =
  | boolean
  | {
      /** For each edge of the payload, by its name: the generated connection whose cursor it has. Default: none. */
      readonly edges?: Readonly<Record<string, `${string}.${string}`>> | undefined
    }

/** The option of a mutation of one row. */
export interface Answering {
  /**
   * Answers with a payload for Relay, which has the row, and its edges or the deleted id. Default: false.
   * @example payload: { edges: { postEdge: 'Query.postsConnection' } }
   */
  readonly payload?: PayloadOption
}
