/** A client will fail or get other data (`breaking`), it may (`dangerous`), or neither (`warning`). */
export type Level = 'breaking' | 'dangerous' | 'warning'

export interface Place {
  /** Relative to the working directory, with forward slashes. */
  readonly file?: string | undefined
  readonly line?: number | undefined
  readonly column?: number | undefined
}

/** One thing that the check found. `--json` prints these as they are, so their members are public. */
export interface Finding extends Place {
  readonly level: Level
  readonly kind: 'setup' | 'schema' | 'file' | 'operation'
  readonly code: string
  readonly message: string
  readonly fix?: string | undefined
  /** Such as `Query.posts.orderBy`. */
  readonly coordinate?: string | undefined
  readonly operation?: string | undefined
  /** On a schema change, when operations were given: those that it affects. */
  readonly usedBy?: readonly (Place & { readonly operation: string })[] | undefined
}

export interface Report {
  readonly findings: readonly Finding[]
  /** How many operations were checked, and in how many files they were looked for. */
  readonly checked?: { readonly operations: number; readonly files: number } | undefined
}

/** The command was called wrongly. It ends with status 2. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
