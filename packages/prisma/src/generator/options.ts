import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { GenerateRequest } from './protocol.js'
import { distance } from './spelling.js'

/** The generator block's settings, checked, with absolute paths. */
export interface Options {
  output: string
  modelsOutput: string | undefined
  enumsOutput: string | undefined
  exportedNamePrefix: string
  exportedNameSuffix: string
  style: 'nexus' | 'classes'
  /** The type of an `Int @id` in nexus-prisma's shapes and in classes. */
  projectIdIntToGraphQL: 'Int' | 'ID'
  /** What ends a relative import: `''`, `.js` or `.ts`. */
  importExtension: string
}

const NAMES = [
  'modelsOutput',
  'enumsOutput',
  'exportedNamePrefix',
  'exportedNameSuffix',
  'style',
  'projectIdIntToGraphQL',
  'importFileExtension',
]

export function readOptions({ generator, schemaPath }: GenerateRequest): Options {
  const fail = (problem: string): never => {
    throw new Error(`In "generator ${generator.name}", ${problem}`)
  }
  const text = (name: string, pattern: RegExp, expected: string): string | undefined => {
    const value = generator.config[name]
    if (value === undefined || (typeof value === 'string' && pattern.test(value))) return value
    return fail(`${name} is ${JSON.stringify(value)}. It must be ${expected}.`)
  }
  const folder = (name: string): string | undefined => {
    const path = text(name, /\S/, 'the path of a folder')
    return path && resolve(dirname(generator.sourceFilePath ?? schemaPath), path.replaceAll('\\', '/'))
  }
  for (const name of Object.keys(generator.config).filter((key) => !NAMES.includes(key))) {
    const near = NAMES.find((known) => distance(known, name) <= 2)
    fail(`${name} is not an option. ${near ? `Write ${near}.` : `The options are output, ${NAMES.join(', ')}.`}`)
  }

  const output = generator.output?.value ?? fail('set output to the folder for index.ts.')
  const modelsOutput = folder('modelsOutput')
  const style = text('style', /^(nexus|classes)$/, '"nexus" or "classes"') === 'classes' ? 'classes' : 'nexus'
  // A class imports its enums, so they need files too.
  const enumsOutput = folder('enumsOutput') ?? (style === 'classes' ? modelsOutput : undefined)
  if (style === 'classes' && !modelsOutput && !enumsOutput) fail('style has no effect. Set modelsOutput too.')
  const extension =
    text('importFileExtension', /^(js|ts|)$/, '"js", "ts" or ""') ?? (isEsm(modelsOutput ?? output) ? 'js' : '')
  return {
    output,
    modelsOutput,
    enumsOutput,
    exportedNamePrefix:
      text('exportedNamePrefix', /^([\p{ID_Start}_$][\p{ID_Continue}$]*)?$/u, 'the start of an identifier') ?? '',
    exportedNameSuffix: text('exportedNameSuffix', /^[\p{ID_Continue}$]*$/u, 'the end of an identifier') ?? '',
    style,
    projectIdIntToGraphQL: text('projectIdIntToGraphQL', /^(Int|ID)$/, '"Int" or "ID"') === 'ID' ? 'ID' : 'Int',
    importExtension: extension && `.${extension}`,
  }
}

function isEsm(folder: string): boolean {
  const manifest = join(folder, 'package.json')
  if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, 'utf8').trim()).type === 'module'
  return dirname(folder) !== folder && isEsm(dirname(folder))
}
