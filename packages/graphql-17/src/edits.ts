// What changes in Nexus: each use of something that graphql 17 took away goes to a module that the patch adds.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { Refusal } from './refusal.js'

export interface Edit {
  /** From Nexus's folder, with forward slashes. */
  file: string
  /** Undefined for a file that the patch adds. */
  before: string | undefined
  after: string
}

const ADDED = 'graphql17.js'

// On graphql 17 a default is the value that a client would send, or its literal. Nexus wants what a resolver would get.
// `coerceInputLiteral` is read by name, since a bundler refuses an import that graphql 16 does not have.
const FUNCTIONS = `
function assertValidName(name) {
    if (typeof name === 'string' && name.startsWith('__')) {
        throw new graphql.GraphQLError('Name "' + name + '" must not begin with "__", which is reserved by GraphQL introspection.');
    }
    return graphql.assertName(name);
}
function defaultValueOf(input) {
    if (input.default === undefined) return input.defaultValue;
    const { literal, value } = input.default;
    const coerced = literal
        ? Reflect.get(graphql, 'coerceInputLiteral')(literal, input.type)
        : graphql.coerceInputValue(value, input.type);
    if (coerced === undefined) {
        throw new Error('The default ' + (literal ? graphql.print(literal) : JSON.stringify(value)) + ' is not a valid ' + input.type);
    }
    return coerced;
}
`

/** The files that read the defaults of types which Nexus did not make. */
const READS_DEFAULTS = ['rebuildType.js', 'sdlConverter.js']
const DEFAULT_VALUE = /\b(\w+)\.defaultValue\b/g

interface Build {
  folder: string
  added: string
  /** `from` is the specifier of the added module. */
  editNames(code: string, from: string): string
  editDefaults(code: string, from: string): string
}

const BUILDS: Build[] = [
  {
    folder: 'dist',
    added: `"use strict";\nconst graphql = require("graphql");${FUNCTIONS}module.exports = { assertValidName, defaultValueOf };\n`,
    editNames: (code, from) => code.replace(/\b\w+\.assertValidName\b/g, `require("${from}").assertValidName`),
    editDefaults: (code, from) => code.replace(DEFAULT_VALUE, `require("${from}").defaultValueOf($1)`),
  },
  {
    folder: 'dist-esm',
    added: `import * as graphql from 'graphql';${FUNCTIONS}export { assertValidName, defaultValueOf };\n`,
    // No line is added, so that Nexus's source maps stay true.
    editNames: (code, from) =>
      code.replace(/import \{ assertValidName(?:, (.+))? \} from 'graphql';/, (_, others) =>
        [`import { assertValidName } from '${from}';`, others && ` import { ${others} } from 'graphql';`].join(''),
      ),
    editDefaults: (code, from) =>
      `import { defaultValueOf } from '${from}'; ${code.replace(DEFAULT_VALUE, 'defaultValueOf($1)')}`,
  },
]

export function isPatched(nexus: string): boolean {
  return BUILDS.every(({ folder }) => existsSync(join(nexus, folder, ADDED)))
}

/** The edits to the Nexus that is installed in a folder. */
export function editsOf(nexus: string): Edit[] {
  return BUILDS.flatMap((build) => [
    { file: `${build.folder}/${ADDED}`, before: undefined, after: build.added },
    ...scriptsIn(join(nexus, build.folder)).flatMap((script) => editOf(nexus, build, script) ?? []),
  ])
}

function scriptsIn(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return files.flatMap((file) => (file.endsWith('.js') ? file.replaceAll('\\', '/') : [])).sort()
}

function editOf(nexus: string, build: Build, script: string): Edit | undefined {
  const file = `${build.folder}/${script}`
  const before = readFileSync(join(nexus, file), 'utf8')
  const readsDefaults = READS_DEFAULTS.includes(script)
  if (!readsDefaults && !before.includes('assertValidName')) return undefined

  const from = posix.relative(posix.dirname(script), ADDED).replace(/^(?!\.)/, './')
  const named = build.editNames(before, from)
  const after = readsDefaults ? build.editDefaults(named, from) : named
  if (after === before || (readsDefaults && before.search(DEFAULT_VALUE) < 0)) {
    throw new Refusal(
      `nexus/${file} is not as Nexus published it. If a patch of yours changes it, take that out first.`,
    )
  }
  return { file, before, after }
}
