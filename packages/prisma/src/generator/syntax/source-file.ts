import { type ParserOptions, type ParserPlugin, parse } from '@babel/parser'
import type { Comment, File, Program } from '@babel/types'
import { type Quote, stringLiteral } from '../literal.js'
import { contains, endOf, nodesOf, type Span, startOf } from './nodes.js'

/** Why a file must be left as it is. The message completes "It was left alone, as …". */
export class Uneditable extends Error {}

export interface Edit {
  start: number
  end?: number
  text: string
}

function parseWith(decorators: ParserPlugin, text: string): File {
  const options: ParserOptions = {
    sourceType: 'module',
    plugins: [
      'typescript',
      decorators,
      'decoratorAutoAccessors',
      'explicitResourceManagement',
      'deprecatedImportAssert',
    ],
    attachComment: false,
    createParenthesizedExpressions: true,
    allowUndeclaredExports: true,
  }
  return parse(text, options) as File
}

export function parseTypeScript(text: string): File {
  try {
    return parseWith('decorators-legacy', text)
  } catch (error) {
    try {
      return parseWith('decorators', text)
    } catch {
      throw new Uneditable(`it does not parse: ${(error as Error).message}`)
    }
  }
}

/**
 * A TypeScript file that is changed by splicing its text, so that all else stays byte for byte. Each edit parses it
 * again, which outdates the nodes from before.
 */
export class SourceFile {
  text: string
  #tree: File
  /** The file's own habits, which new code follows. */
  readonly habits: { newline: string; indent: string; quote: Quote; semicolon: string }

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.text = text
    this.#tree = parseTypeScript(text)
    const [literal] = nodesOf(this.program, 'StringLiteral')
    const ends = [0, ...this.comments.map(endOf)]
    const code = ends.map((end, index) => text.slice(end, this.comments[index]?.start)).join('')
    this.habits = {
      newline: /\r\n|\n|\r/.exec(text)?.[0] ?? '\n',
      indent: /^(\t| +)[^\s]/m.exec(code)?.[1] ?? '  ',
      quote: literal && text[startOf(literal)] === '"' ? '"' : "'",
      semicolon: /;[ \t]*$/m.test(code) ? ';' : '',
    }
  }

  get program(): Program {
    return this.#tree.program
  }

  get comments(): Comment[] {
    return this.#tree.comments ?? []
  }

  /** Applies edits that do not overlap. A `\n` in their text becomes the file's line break. */
  edit(...edits: Edit[]): void {
    let { text } = this
    for (const edit of edits.sort((a, b) => a.start - b.start).reverse()) {
      text =
        text.slice(0, edit.start) + edit.text.replaceAll('\n', this.habits.newline) + text.slice(edit.end ?? edit.start)
    }
    const commentCount = this.comments.length
    try {
      this.#tree = parseTypeScript(text)
    } catch {
      throw new Uneditable('the change would break its code')
    }
    if (this.comments.length !== commentCount) throw new Uneditable('the change would remove a comment')
    this.text = text
  }

  replace(span: Span, text: string): void {
    this.edit({ start: startOf(span), end: endOf(span), text })
  }

  literal(value: string | boolean): string {
    return typeof value === 'string' ? stringLiteral(value, this.habits.quote) : String(value)
  }

  hasCommentIn(span: Span): boolean {
    return this.comments.some((comment) => contains(span, comment))
  }

  lineStart(position: number): number {
    let start = position
    while (start > 0 && !/[\r\n\ufeff]/.test(this.text[start - 1] ?? '')) start--
    return start
  }

  indentAt(position: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(position), position))?.[0] ?? ''
  }

  startsLine(position: number): boolean {
    return !this.text.slice(this.lineStart(position), position).trim()
  }

  /** The first position from here on with code, or with a line break if `sameLine`. */
  skipTrivia(position: number, sameLine = false): number {
    const comment = this.comments.find((each) => startOf(each) === position)
    if (comment) return this.skipTrivia(endOf(comment), sameLine)
    const blank = (sameLine ? /^[^\S\r\n]+/ : /^\s+/).exec(this.text.slice(position))?.[0]
    return blank ? this.skipTrivia(position + blank.length, sameLine) : position
  }

  /** Where this line ends, if no code comes first. */
  lineEnd(position: number): number | undefined {
    const end = this.skipTrivia(position, true)
    return /^$|[\r\n]/.test(this.text[end] ?? '') ? end : undefined
  }

  /** The comments that stand right above a position, or before it on its line. */
  commentsAbove(position: number): Comment[] {
    const comment = this.comments.findLast((each) => endOf(each) <= position)
    if (!comment) return []
    const gap = this.text.slice(endOf(comment), position)
    const touches =
      /^[ \t]*$/.test(gap) || (/^[ \t]*(\r\n|\r|\n)[ \t]*$/.test(gap) && this.startsLine(startOf(comment)))
    return touches ? [...this.commentsAbove(startOf(comment)), comment] : []
  }
}
