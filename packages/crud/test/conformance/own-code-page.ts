import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'

/** The path of a copy of the part of docs/own-code.md that is about one source. */
export function ownCodePage(source) {
  const [prisma, typeorm] = readFileSync('../../docs/own-code.md', 'utf8').split(/^(?=## TypeORM)/m)
  mkdirSync('.tmp', { recursive: true })
  writeFileSync('.tmp/own-code.md', { prisma, typeorm }[source])
  return '.tmp/own-code.md'
}
