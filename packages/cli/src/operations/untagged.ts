// Operations with no tag, as urql, graphql-request and `fetch` take them.
import { createRequire } from 'node:module'
import type TypeScript from 'typescript'

const COMMENTS = /^(?:\s|#.*\n)*/
const COMMENTS_AND_FRAGMENTS = /^(?:\s|#.*\n|\$\{[^}]*\})*/
const KEYWORD =
  /^((query|mutation|subscription)(\s+\w+|\s+\w*\$\{[^}]*\}\w*)?\s*(\(\s*(#.*\n\s*)*\$|\{|@\w+\s*[({@])|fragment\s+\w+\s+on\s+\w+\s*[{@])/
/** Braces with a field that has args or fields of its own, which is neither JSON nor a placeholder. */
const SHORTHAND = /^\{[\w\s,:]*\w\s*(\(\s*\w+\s*:|\{\s*[\w.])/
/** The code before a text that is handed to a client. */
const SENT = /\b((gql|graphql|(raw)?request)(<[^()]*>)?\(([^(),]*,)?|(query|mutation)['"]?\s*[:=])\s*$/i

/** `start` is where the text's opening quote is in the code. */
export function isOperation(text: string, code: string, start: number): boolean {
  if (/^\s*#graphql\b/.test(text) || KEYWORD.test(text.replace(COMMENTS_AND_FRAGMENTS, ''))) return true
  const body = text.replace(COMMENTS, '')
  return SHORTHAND.test(body) || (/^\{\s*[a-z_.]/i.test(body) && SENT.test(code.slice(Math.max(0, start - 200), start)))
}

/** TypeScript is slow to load, so only a file with such a string is parsed again. */
const MAY_HAVE_STRINGS =
  /['"](\s|\\[nrt])*(\{\s*(\\n|[\w.])|#.*\\n|(query|mutation|subscription|fragment)\b[^'"\n]*[({])/

export interface Quoted {
  /** On one line, as it is in the file. */
  readonly text: string
  readonly line: number
  readonly column: number
}

/** The operations in quoted strings, which graphql-tools does not look at. */
export function quotedOperations(code: string, extension: string): Quoted[] {
  if (!MAY_HAVE_STRINGS.test(code)) return []
  const ts: typeof TypeScript = createRequire(import.meta.url)('typescript')
  const file = ts.createSourceFile(`file.${extension}`, code, ts.ScriptTarget.Latest)
  const found: Quoted[] = []
  function walk(node: TypeScript.Node): void {
    ts.forEachChild(node, walk)
    if (!ts.isStringLiteral(node)) return
    const start = node.getStart(file)
    if (!isOperation(node.text, code, start)) return
    const { line, character } = file.getLineAndCharacterOfPosition(start)
    const text = node.text.replace(/("(?:\\.|[^"\\\n])*")|#.*/g, '$1').replace(/[\r\n]/g, '  ')
    found.push({ text, line: line + 1, column: character + 2 })
  }
  walk(file)
  return found
}
