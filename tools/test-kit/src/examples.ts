import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'

export interface Example {
  /** The heading above it, and its line. */
  title: string
  /** From a first line such as `// schema.ts`. Later examples of the page can import a named one. */
  file: string | undefined
  code: string
  /** What it must print: the block right after it, if that is marked `output`, as in ```json output. */
  output: string | undefined
}

/** The TypeScript blocks of a Markdown page. */
export function examplesIn(markdown: string): Example[] {
  const blocks = [...markdown.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)]
  return blocks.flatMap(({ 1: language = '', 2: code = '', index }, i) => {
    if (!/^(ts|typescript)\b/.test(language)) return []
    const before = markdown.slice(0, index)
    const heading = [...before.matchAll(/^#+ (.*)$/gm)].at(-1)?.[1]
    const next = blocks[i + 1]
    return {
      title: `${heading} (line ${before.split('\n').length})`,
      file: /^\/\/ ([\w./-]+\.ts)\b/.exec(code)?.[1],
      code,
      output: next?.[1]?.endsWith(' output') ? next[2] : undefined,
    }
  })
}

/** The variables that an example may read. */
export const EXAMPLE_ENV = { NODE_ENV: 'development', APP_SECRET: 'a secret for the examples, 32 bytes or more' }

/** Yoga 6 logs each request by default, with its details on indented lines. */
const REQUEST_LOG = /^\S+ INF Request processed.*\n(?: .*\n)*/gm

/** A page may lay an example's output out as it likes. */
export function assertOutput(printed: string, output: string): void {
  const own = stripVTControlCharacters(printed).replace(REQUEST_LOG, '')
  assert.equal(own.replace(/\s+/g, ''), output.replace(/\s+/g, ''))
}
