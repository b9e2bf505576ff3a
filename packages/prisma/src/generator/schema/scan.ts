/** A line of a schema file. Prisma has validated the file, and allows one declaration on a line. */
export interface Line {
  file: string
  number: number
  /** The line less its comments, trimmed. */
  code: string
  /** The text of each comment on it, less the slashes and stars. */
  comments: string[]
  /** The block that it opens, closes or is in. */
  block: Block | undefined
  /** The field or enum value that it declares. */
  member: string | undefined
}

export interface Block {
  keyword: string
  name: string
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\/|\n|[^"/\n]+|./g

/** Splits a schema file into code and comments, which Prisma's own metadata has only in part. */
export function scan(file: string, text: string): Line[] {
  const lines: Line[] = []
  const startLine = (): Line => {
    const line: Line = { file, number: lines.length + 1, code: '', comments: [], block: undefined, member: undefined }
    lines.push(line)
    return line
  }
  let line = startLine()
  for (const [token] of text
    .replace(/\r\n?/g, '\n')
    .replace(/[\u2028\u2029]/g, ' ')
    .matchAll(TOKEN)) {
    if (token === '\n') line = startLine()
    else if (token.startsWith('//')) line.comments.push(token.replace(/^\/+/, '').trim())
    else if (token.startsWith('/*')) {
      for (const [index, part] of token.slice(2, -2).split('\n').entries()) {
        if (index) line = startLine()
        line.comments.push(part.replace(/^\s*\*+/, '').trim())
      }
    } else line.code += token
  }
  placeInBlocks(lines)
  return lines
}

function placeInBlocks(lines: Line[]): void {
  let block: Block | undefined
  for (const line of lines) {
    line.code = line.code.trim()
    const [opening = '', keyword, name] = (!block && /^(\w+)\s+([^\s{]+)\s*\{\s*/.exec(line.code)) || []
    if (keyword && name) block = { keyword, name }
    line.block = block
    line.member = block && /^[\p{L}\p{N}][\p{L}\p{N}_-]*/u.exec(line.code.slice(opening.length))?.[0]
    if (line.code.endsWith('}')) block = undefined
  }
}

/** The text argument of the first line of a block that matches `pattern`, such as `/^output\s*=/`. */
export function settingOf(lines: Line[], block: Block, pattern: RegExp): string | undefined {
  const code = lines.find((line) => line.block === block && pattern.test(line.code))?.code
  const quoted = code && /^\s*("(?:[^"\\]|\\.)*")/.exec(code.replace(pattern, ''))?.[1]
  return quoted && (JSON.parse(quoted) as string)
}

/** The blocks of a schema, in order. */
export function blocksOf(lines: Line[]): Block[] {
  return [...new Set(lines.flatMap((line) => line.block ?? []))]
}
