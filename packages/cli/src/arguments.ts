import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { messageOf, UsageError } from './finding.js'
import { findFiles } from './operations/files.js'

export const USAGE = `Usage: nexuskit check <schema> [options]

Loads your schema, with no database, and reports what will break for its clients.

  <schema>              A TypeScript or JavaScript file. The export "schema" is used, or else
                        the default one. Name another as file#name.
  --against <file>      The old schema, as SDL or introspection JSON. Without it, the set-up is
                        checked alone: warnings, open mutations and models with no scope.
  --operations <glob>   Files that hold your clients' operations. Give it as often as you need.
                        A glob that starts with ! leaves files out.
  --ignore-unused       Do not fail on a breaking change that affects none of those operations.
  --tsconfig <file>     Default: the tsconfig.json nearest to the schema.
  --json                Print the report as JSON.
  -h, --help            Print this.

Exit status: 0 if nothing breaks, 1 if something does, 2 for a wrong call.

Example:
  nexuskit check src/schema.ts --against old.graphql --operations 'web/**/*.{ts,tsx,vue,graphql}'`

/** What to check. Every path is absolute, since an app may change the working directory as it loads. */
export interface CheckRequest {
  readonly schemaFile: string
  readonly exportName: string | undefined
  readonly tsconfig: string | undefined
  readonly against: string | undefined
  readonly operationFiles: readonly string[] | undefined
  readonly ignoreUnused: boolean
}

const OPTIONS = {
  against: { type: 'string' },
  operations: { type: 'string', multiple: true },
  'ignore-unused': { type: 'boolean' },
  tsconfig: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true })
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/ To specify a positional.*/s, ''))
  }
}

function existingFile(path: string, role: string): string {
  if (!existsSync(path)) throw new UsageError(`${path}, ${role}, does not exist.`)
  if (statSync(path).isDirectory()) throw new UsageError(`${path}, ${role}, is a folder. Name a file.`)
  return resolve(path)
}

export function readArguments(args: string[]): { request: CheckRequest; json: boolean } | 'help' {
  const { values, tokens } = parse(args)
  if (values.help) return 'help'

  // A shell expands a glob that has no quotes, so the words after --operations belong to it.
  const patterns = [...(values.operations ?? [])]
  const words: string[] = []
  let lastOption: string | undefined
  for (const token of tokens) {
    if (token.kind === 'option') lastOption = token.name
    else if (token.kind === 'positional')
      (lastOption === 'operations' && words.length >= 2 ? patterns : words).push(token.value)
  }
  const [command, schema, extra] = words
  if (command !== 'check') throw new UsageError(command ? `There is no command "${command}".` : 'Name a command.')
  if (!schema) throw new UsageError('Name the file that exports your schema.')
  if (extra) throw new UsageError(`Name one schema, and not also ${extra}. Put quotes around a glob.`)
  if (tokens.filter((token) => token.kind === 'option' && token.name === 'against').length > 1) {
    throw new UsageError('Give --against once.')
  }
  if (values['ignore-unused'] && (patterns.length === 0 || values.against === undefined)) {
    throw new UsageError('--ignore-unused needs --against and --operations.')
  }

  const [, file = schema, exportName] = (!existsSync(schema) && /^(.+)#([^#/\\]+)$/.exec(schema)) || []
  const schemaFile = existingFile(file, 'the schema')
  if (!/\.[cm]?[jt]sx?$/.test(file)) {
    throw new UsageError(`${file} is not TypeScript or JavaScript. Name the file that builds your schema.`)
  }
  const { against, tsconfig } = values
  const request = {
    schemaFile,
    exportName,
    tsconfig: tsconfig === undefined ? undefined : existingFile(tsconfig, 'given to --tsconfig'),
    against: against === undefined ? undefined : existingFile(against, 'given to --against'),
    operationFiles: patterns.length > 0 ? findFiles(patterns) : undefined,
    ignoreUnused: values['ignore-unused'] ?? false,
  }
  return { request, json: values.json ?? false }
}
