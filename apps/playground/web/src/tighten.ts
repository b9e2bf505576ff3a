const INNERMOST = /^(.*\{)\n((?:.*[^[{\n]\n)+?) *(\},?)$/gm

/** Puts each innermost `{ … }` of indented JSON or GraphQL on one line, where that fits in `width` characters. */
export function tighten(text: string, width: number): string {
  return text.replace(INNERMOST, (block) => {
    const line = block.replace(/\n */g, ' ')
    return line.length <= width ? line : block
  })
}
