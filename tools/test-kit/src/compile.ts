import ts from 'typescript'

export const RESOLUTIONS = {
  nodenext: { module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
}

/** As a strict user would have them. */
export const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023'],
  types: ['node'],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  noEmit: true,
}

// Parsing the libraries' declarations is most of a small program's time, so all programs share them.
const parsed = new Map<string, ts.SourceFile | undefined>()

/** The compiler's errors for these files, as text. Empty if there are none. */
export function compile(folder: string, files: string[], resolution: keyof typeof RESOLUTIONS): string {
  const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, ...RESOLUTIONS[resolution] }, folder)
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (file, ...rest) => {
    const key = `${resolution} ${file}`
    if (file.startsWith(folder) || !parsed.has(key)) parsed.set(key, getSourceFile(file, ...rest))
    return parsed.get(key)
  }
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(files, options, host)), host)
}
