import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type ts from 'typescript'

export const RESOLUTIONS = {
  nodenext: { module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
  node10: { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true },
}

/** As a strict user would have them. */
export const COMPILER_OPTIONS = {
  target: 'es2022',
  lib: ['es2023'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  noEmit: true,
}

export interface Compilation {
  /** The folder of the program's own files. */
  folder: string
  files: string[]
  resolution: keyof typeof RESOLUTIONS
  /** A project whose TypeScript and graphql take the place of the workspace's, where it has them. */
  versionsFrom?: string | undefined
  /** The declarations to check as well, as if there were no `skipLibCheck`. */
  checks?: (file: string) => boolean
}

// Finding and parsing the libraries' declarations is most of a small program's time, so all programs share them.
const parsed = new Map<string, ts.SourceFile | undefined>()
const resolved = new Map<string, ts.ResolvedModuleWithFailedLookupLocations>()

/** The compiler's errors for these files, as text. Empty if there are none. */
export function compile({ folder, files, resolution, versionsFrom, checks }: Compilation): string {
  const from = versionsFrom && join(versionsFrom, 'index.ts')
  // Not imported, which would have Node scan all of it for its exports.
  const compiler: typeof ts = createRequire(from ?? import.meta.url)('typescript')
  const json = { ...COMPILER_OPTIONS, ...RESOLUTIONS[resolution], skipLibCheck: !checks }
  const { options } = compiler.convertCompilerOptionsFromJson(json, folder)

  const host = compiler.createCompilerHost(options)
  const { getSourceFile } = host
  host.jsDocParsingMode = compiler.JSDocParsingMode?.ParseForTypeErrors
  host.getSourceFile = (file, settings, ...rest) => {
    if (isOwn(folder, file)) return getSourceFile(file, settings, ...rest)
    const key = [compiler.version, file, typeof settings === 'object' && settings.impliedNodeFormat]
    return remembered(parsed, key, () => getSourceFile(file, settings, ...rest))
  }
  host.resolveModuleNameLiterals = (literals, file, _reference, _options, source) =>
    literals.map((literal) => {
      const isMoved = from && /^graphql(\/|$)/.test(literal.text)
      const importer = isMoved ? from : file
      const mode = isMoved ? compiler.ModuleKind.CommonJS : compiler.getModeForUsageLocation(source, literal, options)
      return remembered(resolved, [compiler.version, resolution, dirname(importer), literal.text, mode], () =>
        compiler.resolveModuleName(literal.text, importer, options, host, undefined, undefined, mode),
      )
    })

  const program = compiler.createProgram(files, options, host)
  // An old compiler cannot read all of every library, which is no fault of ours.
  const checked = program.getSourceFiles().filter(({ fileName }) => isOwn(folder, fileName) || checks?.(fileName))
  const diagnostics = [
    ...program.getOptionsDiagnostics(),
    ...checked.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ]
  return compiler.formatDiagnostics(diagnostics, host)
}

function isOwn(folder: string, file: string): boolean {
  return file.startsWith(folder) && !file.slice(folder.length).includes('node_modules')
}

function remembered<T>(cache: Map<string, T>, parts: unknown[], compute: () => T): T {
  const key = parts.join('\0')
  if (!cache.has(key)) cache.set(key, compute())
  return cache.get(key) as T
}
