// What one plugin tells the others about the input that an error refuses.

/** One thing that is wrong with what a client sent. */
export interface InputIssue {
  /** Such as `input.tags.1`. */
  readonly path: string
  readonly message: string
}

const ISSUES = Symbol.for('nexuskit.issues')

/** Notes on an error all that is wrong with the input. Other plugins can read it, and clients cannot. */
export function withIssues<E extends Error>(error: E, issues: readonly InputIssue[]): E {
  return Object.defineProperty(error, ISSUES, { value: issues, configurable: true })
}

export function issuesOf(error: unknown): readonly InputIssue[] | undefined {
  return (error as { [ISSUES]?: readonly InputIssue[] } | null | undefined)?.[ISSUES]
}
