import { resolve } from 'node:path'
import { COMPILER_OPTIONS, RESOLUTIONS } from '@nexuskit/test-kit/compile'
import ts from 'typescript'
import { expect, test } from 'vitest'

// These files hold schemas that are wrong on purpose, so they are compiled and never run.
function errorsIn(files: string[], experimentalDecorators: boolean) {
  const given = { ...COMPILER_OPTIONS, ...RESOLUTIONS.nodenext, experimentalDecorators, declaration: true }
  const { options } = ts.convertCompilerOptionsFromJson(given, '.')
  const host = ts.createCompilerHost(options)
  const program = ts.createProgram(
    files.map((file) => resolve('test', file)),
    options,
    host,
  )
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)
}

test('types: legacy decorators', () => {
  expect(errorsIn(['types/members.ts', 'types/legacy.ts', 'programs/explicit.ts'], true)).toBe('')
})

test('types: standard decorators', () => {
  expect(errorsIn(['types/members.ts', 'programs/explicit.ts'], false)).toBe('')
})
