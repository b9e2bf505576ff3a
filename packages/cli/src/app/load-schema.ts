import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { getTsconfig } from 'get-tsconfig'
import type { GraphQLSchema } from 'graphql'
import { createJiti, type JitiOptions } from 'jiti'
import type { CheckRequest } from '../arguments.js'
import { messageOf, UsageError } from '../finding.js'
import { displayPath, readText } from '../text-file.js'
import { createCompiler, hasDecorators } from './decorators.js'

type Exports = Record<string, unknown>

function typeOfPackage(folder: string): unknown {
  const manifest = join(folder, 'package.json')
  if (existsSync(manifest)) return JSON.parse(readText(manifest)).type
  return dirname(folder) === folder ? undefined : typeOfPackage(dirname(folder))
}

function isModule(file: string): boolean {
  return /\.m[jt]s$/.test(file) || (!/\.c[jt]s$/.test(file) && typeOfPackage(dirname(file)) === 'module')
}

async function importFile({
  schemaFile,
  tsconfig = getTsconfig(dirname(schemaFile))?.path,
}: CheckRequest): Promise<Exports> {
  const options: JitiOptions = { fsCache: false, jsx: { runtime: 'automatic' }, tsconfigPaths: tsconfig ?? false }
  const plain = createJiti(schemaFile, options)
  let compile: ((file: string) => string) | undefined
  const transform: JitiOptions['transform'] = (input) => {
    const { filename = schemaFile } = input
    const source = readText(filename)
    if (!hasDecorators(filename, source)) return { code: plain.transform({ ...input, source }) }
    compile ??= createCompiler(schemaFile, tsconfig)
    return { code: plain.transform({ ...input, source: compile(filename), ts: false }) }
  }
  const jiti = createJiti(schemaFile, { ...options, transform })
  if (isModule(schemaFile)) return jiti.import(schemaFile)
  try {
    // A default import of a CommonJS package means something else to `require` than to `import`.
    return jiti(schemaFile)
  } catch (error) {
    // A bundler allows a top-level `await` in any file.
    const needsImport = /await is only valid|top-level await/.test(messageOf(error))
    if (needsImport) return jiti.import(schemaFile)
    throw error
  }
}

/** This file must not import graphql, which is to be the app's copy. */
function isSchema(value: unknown): value is GraphQLSchema {
  return Object.prototype.toString.call(value) === '[object GraphQLSchema]'
}

/** Takes a schema, a promise of one, a function that gives one, or an object such as an app that has it as `schema`. */
async function schemaIn(exported: unknown): Promise<GraphQLSchema | undefined> {
  const value = await (typeof exported === 'function' ? exported() : exported)
  const schema = isSchema(value) ? value : await (value as Exports | null | undefined)?.schema
  return isSchema(schema) ? schema : undefined
}

export async function loadSchema(request: CheckRequest): Promise<GraphQLSchema> {
  const exports = await importFile(request)
  const { exportName } = request
  const schema = await schemaIn(exportName ? exports?.[exportName] : (exports?.schema ?? exports?.default ?? exports))
  if (schema) return schema

  const file = displayPath(request.schemaFile)
  const names = Object.keys(exports ?? {}).filter((name) => name !== 'default')
  const subject = exportName
    ? `The export "${exportName}" of ${file} is`
    : `The exports "schema" and "default" of ${file} are`
  const fix = names.length > 0 ? `It exports ${names.join(', ')}. Name one as ${file}#name.` : 'It has no named export.'
  throw new UsageError(`${subject} missing, or not a GraphQL schema. ${fix}`)
}
