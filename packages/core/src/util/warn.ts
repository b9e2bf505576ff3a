import { shared } from './values.js'

/** A Node warning, which `--disable-warning=CODE` silences. A runtime with no `process` gets it on the console. */
export function warn(code: string, message: string): void {
  if (typeof process === 'object' && typeof process.emitWarning === 'function') process.emitWarning(message, { code })
  else console.warn(`[${code}] ${message}`)
}

/** Warns of a set-up that works, but perhaps not as its author meant. Each message is shown once in a process. */
export function warnOnce(code: string, message: string): void {
  const shown = shared('warnings', () => new Set<string>())
  if (shown.has(message)) return
  shown.add(message)
  warn(code, message)
}
