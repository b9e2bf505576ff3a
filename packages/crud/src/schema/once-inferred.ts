/**
 * The type of a callback that depends on `Inferred`. TypeScript resolves it once that is known, and so keeps a literal
 * that the callback returns, such as an enum's value. Otherwise it widens `'admin'` to `string`, and then refuses that.
 */
export type OnceInferred<Inferred, Callback> = [Inferred] extends [unknown] ? Callback : never
