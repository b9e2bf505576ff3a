import { shared } from './values.js'

/** Each of Nexuskit's own codes has an entry in the manual. The codes of other people's plugins do not. */
function withReference(code: string, message: string): string {
  return code.startsWith('NEXUSKIT_') ? `${message} (See ${code} in Nexuskit's docs/troubleshooting.md.)` : message
}

/** A Node warning, which `--disable-warning=CODE` silences. A runtime with no `process` gets it on the console. */
export function warn(code: string, message: string): void {
  const text = withReference(code, message)
  if (typeof process === 'object' && typeof process.emitWarning === 'function') process.emitWarning(text, { code })
  else console.warn(`[${code}] ${text}`)
}

/** Warns of a set-up that works, but perhaps not as its author meant. Each message is shown once in a process. */
export function warnOnce(code: string, message: string): void {
  const shown = shared('warnings', () => new Set<string>())
  if (shown.has(message)) return
  shown.add(message)
  warn(code, message)
}
