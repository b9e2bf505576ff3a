/** What is wrong with a rule, and the fix. Whoever catches it knows where the rule was written. */
export class RuleMistake extends Error {}

/** A value, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object'
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** A function's name, unless it has only that of the option that it was written in. */
export function nameOf({ name }: { readonly name: string }): string | undefined {
  return ['', 'auth', 'authorize', 'default', '*'].includes(name) ? undefined : name
}
