import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { getTsconfig, parseTsconfig } from 'get-tsconfig'
import type { GraphQLSchema } from 'graphql'
import { createJiti, type Jiti, type JitiOptions } from 'jiti'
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

function createLoader(schemaFile: string, tsconfig: string | undefined, isAsync: boolean): Jiti {
  // `interopDefault` finds the named exports of CommonJS that Node cannot, as a bundler does. But with it, an export
  // that is read in a circle of imports stays undefined ever after, and decorators' metadata makes such reads.
  const hasMetadata = tsconfig === undefined || parseTsconfig(tsconfig).compilerOptions?.emitDecoratorMetadata
  const options: JitiOptions = {
    fsCache: false,
    interopDefault: isAsync && !hasMetadata,
    jsx: { runtime: 'automatic' },
    tsconfigPaths: tsconfig ?? false,
  }
  const plain = createJiti(schemaFile, options)
  let compile: ((file: string) => string) | undefined
  const transform: JitiOptions['transform'] = (given) => {
    const { filename = schemaFile } = given
    const source = readText(filename)
    // In CommonJS, a default import means what tsc's `esModuleInterop` makes of it.
    const input = { ...given, source, interopDefault: given.interopDefault || !given.async }
    if (!hasDecorators(filename, source)) return { code: plain.transform(input) }
    compile ??= createCompiler(schemaFile, tsconfig)
    return { code: plain.transform({ ...input, source: compile(filename), ts: false }) }
  }
  return createJiti(schemaFile, { ...options, transform })
}

async function importFile({
  schemaFile,
  tsconfig = getTsconfig(dirname(schemaFile))?.path,
}: CheckRequest): Promise<Exports> {
  try {
    if (!isModule(schemaFile)) return createLoader(schemaFile, tsconfig, false)(schemaFile)
  } catch (error) {
    // A bundler allows a top-level `await` in any file.
    if (!/await is only valid|top-level await/.test(messageOf(error))) throw error
  }
  return createLoader(schemaFile, tsconfig, true).import(schemaFile)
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
