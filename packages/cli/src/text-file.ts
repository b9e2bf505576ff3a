import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'

/** Windows PowerShell saves redirected output as UTF-16. Without a byte order mark, ASCII's zero bytes show it. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

/** A file's text, with no byte order mark and with `\n` at the end of each line. */
export function readText(file: string): string {
  const bytes = readFileSync(file)
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
}

export function displayPath(file: string): string {
  return relative('.', file).split(sep).join('/')
}
