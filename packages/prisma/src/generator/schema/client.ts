import { dirname, join, resolve } from 'node:path'
import { importPath } from '../files.js'
import type { GenerateRequest } from '../protocol.js'
import { blocksOf, type Line, settingOf } from './scan.js'

/**
 * The module that a file imports the project's `PrismaClient` from. It goes by the schema's text, since Prisma names
 * no other generator under `--generator`.
 */
export function clientModule(
  request: GenerateRequest,
  lines: Line[],
  file: string,
  extension: string,
): string | undefined {
  for (const block of blocksOf(lines).filter(({ keyword }) => keyword === 'generator')) {
    const sent = request.otherGenerators.find(({ name }) => name === block.name)
    const provider = sent?.provider.value ?? settingOf(lines, block, /^provider\s*=/)
    if (provider !== 'prisma-client' && provider !== 'prisma-client-js') continue
    if (!lines.some((line) => line.block === block && line.member === 'output')) return '@prisma/client'

    const written = settingOf(lines, block, /^output\s*=/)
    const schemaFile = lines.find((line) => line.block === block)?.file ?? request.schemaPath
    const output = sent?.output?.value ?? (written && resolve(dirname(schemaFile), written))
    if (!output) continue
    if (provider === 'prisma-client-js') return importPath(file, join(output, 'index.js'), extension)
    const kind = settingOf(lines, block, /^generatedFileExtension\s*=/) ?? 'ts'
    return importPath(file, join(output, kind === 'ts' ? 'client.ts' : `client.${kind.replace('t', 'j')}`), extension)
  }
  return undefined
}
