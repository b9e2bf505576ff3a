/** One of the callers whose rows must be kept apart. */
export interface IsolationCaller {
  /** Makes a new context for this caller, as your server would for a request of theirs. */
  readonly context: () => object | PromiseLike<object>
  /**
   * The caller's rows: for each model, a filter as a `scope` would return it. A row of a model that no caller names here
   * belongs to the owners of the rows that its foreign keys refer to, so `{ Org: { id: 1 } }` is often enough.
   */
  readonly owns: Readonly<Record<string, object | undefined>>
}

export interface IsolationOptions {
  /** At least two, by the names that the report calls them. Each is tried against the rows of each other one. */
  readonly callers: Readonly<Record<string, IsolationCaller>>
  /**
   * What callers may read of each other's rows: a type, such as `'Post'`, or only some of its fields, such as
   * `'User.name'`. To write those rows is still a leak. Default: nothing.
   */
  readonly shared?: readonly string[] | undefined
  /** Queries and mutations of your own, with no variables. Each is run as each caller, and judged as the others are. */
  readonly operations?: readonly string[] | undefined
}

/** A way in which a caller reached what is not theirs. */
export interface Leak {
  /** The field, with the part of its args that was used: `Mutation.updateOneTeam(data.tasks.connect)`. */
  readonly path: string
  /** The name of the caller who sent the operation. */
  readonly caller: string
  /** What the caller learned or changed. */
  readonly problem: string
  /** It shows the leak on the seeded database. */
  readonly operation: string
}

/** A path, a model or a field of which the check can say nothing. */
export interface UntriedPath {
  readonly path: string
  readonly reason: string
}

export interface IsolationReport {
  /** At most one for each path. */
  readonly leaks: Leak[]
  readonly untried: UntriedPath[]
  /** The paths that were tried, and held. */
  readonly held: string[]
}
