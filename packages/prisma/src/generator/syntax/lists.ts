import type { Node } from '@babel/types'
import { endOf, startOf } from './nodes.js'
import type { Edit, SourceFile } from './source-file.js'

/** Items between brackets, or a file's statements. */
export interface List {
  /** The position after the opening bracket. */
  open: number
  items: Node[]
  separator: ',' | ';'
  /** Whether a blank line parts the items. */
  spaced?: boolean
}

export function commaList(node: Node, items: (Node | null)[]): List {
  return { open: startOf(node) + 1, items: items.filter((item) => item !== null), separator: ',' }
}

/** A line that starts so would continue the one before, unless that has a semicolon. */
const CONTINUES = /[([`+\-*/<]/

/** Where an item ends, with its separator if that is on the same line. */
function itemEnd(file: SourceFile, list: List, item: Node): number {
  const end = endOf(item)
  if (list.separator === ',') {
    const next = file.skipTrivia(end)
    return file.text[next] === ',' ? next + 1 : end
  }
  if (file.text[end - 1] !== ';' || !file.startsLine(end - 1)) return end
  // This semicolon guards the next statement, as in `;[a, b].forEach(…)`.
  const before = (position: number): number => {
    const trimmed = file.text.slice(0, position).trimEnd().length
    const comment = file.comments.find((each) => endOf(each) === trimmed)
    return comment ? before(startOf(comment)) : trimmed
  }
  return before(end - 1)
}

/** Adds items after `anchor`, or first. They get lines of their own wherever their neighbours have. */
export function insertItems(file: SourceFile, list: List, anchor: Node | undefined, texts: string[]): void {
  file.edit(...insertion(file, list, anchor, texts))
}

function insertion(file: SourceFile, list: List, anchor: Node | undefined, texts: string[]): Edit[] {
  const position = anchor ? itemEnd(file, list, anchor) : list.open
  const lineEnd = file.lineEnd(position)
  const opens = !list.items.length && list.separator === ';'
  if (lineEnd === undefined && !opens) return [inline(file, list, anchor, position, texts)]

  const neighbour = anchor ?? list.items[0]
  const outer = file.indentAt(list.open)
  const indent =
    neighbour && file.startsLine(startOf(neighbour)) ? file.indentAt(startOf(neighbour)) : outer + file.habits.indent
  const guards = CONTINUES.test(file.text[file.skipTrivia(position)] ?? '')
  const ending = list.separator === ',' ? ',' : guards ? ';' : file.habits.semicolon
  const gap = list.spaced ? '\n' : ''
  const lines = texts.map((text) => `\n${indent}${text.replaceAll('\n', `\n${indent}`)}${ending}`).join(gap)
  const text = anchor ? gap + lines : lines + (list.items.length ? gap : '')

  if (lineEnd === undefined) return [{ start: file.skipTrivia(position), text: `${text}\n${outer}` }]
  const needsComma = anchor && list.separator === ',' && position === endOf(anchor)
  return [...(needsComma ? [{ start: position, text: ',' }] : []), { start: lineEnd, text }]
}

function inline(file: SourceFile, list: List, anchor: Node | undefined, position: number, texts: string[]): Edit {
  const { separator } = list
  const text = texts.map((each) => each.replaceAll('\n', ' ')).join(`${separator} `)
  if (anchor) {
    const closed = file.text[position - 1] === separator
    const follows = separator === ';' || closed
    return { start: position, text: `${closed ? '' : separator} ${text}${follows ? separator : ''}` }
  }
  const padded = file.text[position] === ' '
  const pad = file.text[position - 1] === '{' ? ' ' : ''
  if (!list.items.length) return { start: position, text: `${pad}${text}${padded ? '' : pad}` }
  return { start: position, text: padded ? ` ${text}${separator}` : `${text}${separator} ` }
}

/** Removes an item and its separator, and its line if that leaves it empty. Comments beside it stay. */
export function removeItem(file: SourceFile, list: List, item: Node): void {
  file.edit(...removal(file, list, item))
}

function removal(file: SourceFile, list: List, item: Node): Edit[] {
  const [start, end] = [startOf(item), itemEnd(file, list, item)]
  const previous = list.items[list.items.indexOf(item) - 1]
  if (file.hasCommentIn({ start: endOf(item), end })) {
    return [
      { start, end: endOf(item), text: '' },
      { start: end - 1, end, text: '' },
    ]
  }
  if (list.separator === ';' && CONTINUES.test(file.text[file.skipTrivia(end)] ?? ''))
    return [{ start, end, text: ';' }]

  const after = file.text.slice(end)
  const restOfLine = /^[ \t]*(\r\n|\r|\n|$)/.exec(after)?.[0]
  if (restOfLine !== undefined && file.startsLine(start)) return [wholeLines(file, start, end + restOfLine.length)]

  const isLast = list.separator === ',' && end === endOf(item)
  if (isLast && previous && !file.hasCommentIn({ start: endOf(previous), end: start })) {
    return [{ start: endOf(previous), end, text: '' }]
  }
  return [{ start, end: end + (/^[ \t]*/.exec(after)?.[0].length ?? 0), text: '' }]
}

/** Removes lines, and a blank line beside them that would be left over. */
function wholeLines(file: SourceFile, from: number, end: number): Edit {
  const start = file.lineStart(from)
  const [before, after] = [file.text.slice(0, start), file.text.slice(end)]
  const blankBelow = /^[ \t]*\r?\n/.exec(after)?.[0]
  const blankAbove = /\n([ \t]*\r?\n)$/.exec(before)?.[1]
  if (blankBelow && (blankAbove || /(^|[{[])\s*$/.test(before)))
    return { start, end: end + blankBelow.length, text: '' }
  return { start: blankAbove && /^\s*[}\]]/.test(after) ? start - blankAbove.length : start, end, text: '' }
}

/** Whether a comment is in an item, after it on its line, or right above it. Code that is commented out is no remark. */
export function hasRemark(file: SourceFile, list: List, item: Node, commentedOut?: RegExp): boolean {
  const end = file.skipTrivia(itemEnd(file, list, item), true)
  const above = file.commentsAbove(startOf(item)).at(-1)
  return file.hasCommentIn({ start: startOf(item), end }) || (above !== undefined && !commentedOut?.test(above.value))
}
