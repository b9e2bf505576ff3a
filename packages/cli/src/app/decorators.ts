// Only TypeScript's checker knows what an imported enum or alias stands for, which `emitDecoratorMetadata` records.
// So files with decorators are compiled as `tsc` would compile them. Their types are not checked.
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type TypeScript from 'typescript'

const DECORATOR = /(?:^|[(,{;]|export)\s*@[A-Za-z_$]/m

const WITHOUT_TSCONFIG = { experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false }

export function hasDecorators(file: string, source: string): boolean {
  return /\.[cm]?tsx?$/.test(file) && DECORATOR.test(source.replace(/\/\*\*.*?\*\//gs, ''))
}

function settingsOf(ts: typeof TypeScript, tsconfig: string | undefined): TypeScript.CreateProgramOptions {
  const { config } = tsconfig ? ts.readConfigFile(tsconfig, ts.sys.readFile) : { config: {} }
  const parsed = tsconfig ? ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig), {}, tsconfig) : undefined
  const written: TypeScript.CompilerOptions = parsed?.options ?? WITHOUT_TSCONFIG
  const { ES2022 } = ts.ScriptTarget
  const options = {
    ...written,
    useDefineForClassFields: written.useDefineForClassFields ?? (written.target ?? 0) >= ES2022,
    target: ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    preserveConstEnums: true,
    noCheck: true,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    composite: false,
    incremental: false,
    importHelpers: false,
    noEmitHelpers: false,
    sourceMap: false,
    inlineSourceMap: false,
    outFile: undefined,
  }
  return { options, rootNames: parsed?.fileNames.filter((name) => name.endsWith('.d.ts')) ?? [] }
}

/** Gives a function from the path of a TypeScript file to its JavaScript. */
export function createCompiler(entry: string, tsconfig: string | undefined): (file: string) => string {
  const ts: typeof TypeScript = createRequire(import.meta.url)('typescript')
  const { options, rootNames } = settingsOf(ts, tsconfig)
  const roots = [...rootNames, entry]
  let program = ts.createProgram(roots, options)
  return (file) => {
    if (
      !program.getSourceFile(file) ||
      program.isSourceFileFromExternalLibrary(program.getSourceFile(file) as TypeScript.SourceFile)
    ) {
      roots.push(file)
      program = ts.createProgram([...roots], options, undefined, program)
    }
    const source = program.getSourceFile(file)
    const [mistake] = program.getSyntacticDiagnostics(source)
    if (mistake) throw new SyntaxError(ts.formatDiagnostic(mistake, ts.createCompilerHost(options)))
    let code = ''
    program.emit(source, (_name, text) => {
      code = text
    })
    return code
  }
}
