import { shownPath } from '../files.js'
import { distance } from '../spelling.js'
import { blocksOf, type Line } from './scan.js'

export type Marker = 'skip' | 'nullable'

/** The markers of each field, by `Model.field`. */
export type Markers = Map<string, Set<Marker>>

const SCALARS = ['String', 'Boolean', 'Int', 'BigInt', 'Float', 'Decimal', 'DateTime', 'Json', 'Bytes', 'Unsupported']
const LEADING = /^(?:[\s,;/]*@(?:skip|nullable)(?![\w(-]|\.\w))+[\s,;:.-]*/
const TRAILING = /(?:(?<=[.,;:)!–—-])|\s*\/\/+)(?:[\s,]*@(?:skip|nullable))+\.?$/

/** Parts a comment into its markers and its prose. Markers start it, or end it after punctuation. */
function splitComment(comment: string): { markers: Marker[]; prose: string } {
  const leading = LEADING.exec(comment)?.[0] ?? ''
  const rest = comment.slice(leading.length)
  const trailing = TRAILING.exec(rest)?.[0] ?? ''
  const markers = (`${leading} ${trailing}`.match(/skip|nullable/g) ?? []) as Marker[]
  return { markers, prose: rest.slice(0, rest.length - trailing.length) }
}

/** Prisma's `documentation` as a description: no markers, and none of a block comment's stars. */
export function descriptionOf(documentation: string | undefined, written: ReadonlySet<string>): string | undefined {
  const lines = (documentation ?? '').split(/\r\n?|\n/).flatMap((raw) => {
    // Prisma keeps the second star of a block comment's opening. A `///` comment that was written so is a list item.
    const line = raw.replace(written.has(raw.trimEnd()) ? /^\*$/ : /^\s+\*(?: |$)|^\*+ ?/, '').trimEnd()
    const { markers, prose } = splitComment(line.trim())
    return markers.length ? prose.trim() || [] : line
  })
  return lines.join('\n').trim() || undefined
}

/** Finds each field's markers. It throws for any that might not do what its writer meant. */
export function readMarkers(lines: Line[]): Markers {
  const found: Markers = new Map()
  const problems: string[] = []
  const types = new Set([...SCALARS, ...blocksOf(lines).map((block) => block.name)])
  for (const [index, line] of lines.entries()) {
    const report = (problem: string): number => problems.push(`${shownPath(line.file)}:${line.number}: ${problem}`)
    for (const comment of line.comments) {
      if (!line.code && isCommentedOutField(comment, types)) continue
      const { markers, prose } = splitComment(comment)
      const field = fieldAt(lines, index, types)
      const mistake = mistakeIn(prose, field)
      if (mistake) report(mistake)
      if (!markers.length) continue
      if (field) found.set(field, new Set([...(found.get(field) ?? []), ...markers]))
      else report(detached(markers, line))
    }
  }
  if (problems.length) throw new Error(problems.join('\n'))
  return found
}

function detached(markers: Marker[], { block }: Line): string {
  const place = block ? ` in ${block.keyword} ${block.name}` : ''
  return `@${markers[0]}${place} belongs to no field. Put it after a field of a model or view, or right above one.`
}

/** The field that a comment on this line is about: the line's own, or the next if only comments come between. */
function fieldAt(lines: Line[], start: number, types: Set<string>): string | undefined {
  for (let index = start; ; index++) {
    const line = lines[index]
    if (!line?.block || !['model', 'view'].includes(line.block.keyword)) return undefined
    if (line.code) return line.member && `${line.block.name}.${line.member}`
    if (!line.comments.length) return undefined
    // A marker whose field was commented out must not pass to the next field.
    if (line.comments.some((comment) => isCommentedOutField(comment, types))) return undefined
  }
}

function isCommentedOutField(comment: string, types: Set<string>): boolean {
  const type = /^[a-z]\w*\s+(\w+)(?:\?|\[\])?\s*(?:$|\/\/|\("|@(?!skip|nullable))/.exec(comment)?.[1]
  return type !== undefined && types.has(type)
}

/** What is wrong with a comment that has no marker left in it, if it seems to want one. */
function mistakeIn(prose: string, field: string | undefined): string | undefined {
  const on = field ? ` on ${field}` : ''
  if (field && /^[#!:]?skip@?[.!]?$/i.test(prose)) return `"${prose}"${on} is not a marker. Write @skip.`
  const words = prose.replace(/`[^`]*`/g, '``').matchAll(/(?<![\w@])(?:@+(?:[\w-]+\.?\w*\(?)|^@\s+\w+)/g)
  for (const { 0: written, index } of words) {
    const word = written.replace(/^[@\s]+|[.(]$/g, '')
    const marker = markerLike(word)
    // Away from fields, a sentence may well speak of the markers.
    if (!marker || (!field && index > 0)) continue
    if (index > 0 && written.replace(/\.$/, '') === `@${marker}`) {
      return `@${marker}${on} is in the middle of a comment. Put it first, or in backticks if it is only text.`
    }
    return `"${written}"${on} is not a marker. Write @${marker}, or put it in backticks if it is only text.`
  }
  return undefined
}

function markerLike(word: string): Marker | undefined {
  if (/^skip/i.test(word) || distance(word, 'skip') <= 1 || /^s[ck]+[iy]+p+(ed)?$/i.test(word)) return 'skip'
  return /^null?(abl.*)?$/i.test(word) || distance(word, 'nullable') <= 2 ? 'nullable' : undefined
}
