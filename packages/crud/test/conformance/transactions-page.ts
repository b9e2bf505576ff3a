import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'

/** The path of a copy of docs/transactions.md that has only the examples of one source. */
export function transactionsPage(source) {
  const page = readFileSync('../../docs/transactions.md', 'utf8')
  const own = page.replace(/^```ts\n.*?^```/gms, (block) => (block.includes(`'@nexuskit/${source}'`) ? block : ''))
  mkdirSync('.tmp', { recursive: true })
  writeFileSync('.tmp/transactions.md', own)
  return '.tmp/transactions.md'
}
