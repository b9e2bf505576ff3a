export type Quote = "'" | '"'

/** Text as a string literal. Nothing in it can end the literal or the line. */
export function stringLiteral(text: string, quote: Quote = "'"): string {
  const json = JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)
  if (quote === '"') return json
  return `'${json.slice(1, -1).replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`
}

/** Plain data as TypeScript, with `undefined` members left out. */
export function dataLiteral(value: unknown, indent = ''): string {
  if (typeof value === 'string') return stringLiteral(value)
  if (typeof value !== 'object' || value === null) return String(value)
  const inner = `${indent}  `
  const parts = Array.isArray(value)
    ? value.map((item) => dataLiteral(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${/^[A-Za-z]\w*$/.test(key) ? key : stringLiteral(key)}: ${dataLiteral(item, inner)}`)
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const line = parts.join(', ')
  if (line.length + indent.length > 90 || line.includes('\n')) {
    return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`
  }
  return open === '{' && line ? `{ ${line} }` : `${open}${line}${close}`
}
