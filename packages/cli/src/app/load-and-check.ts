import { dirname } from 'node:path'
import type { GraphQLSchema } from 'graphql'
import type { CheckRequest } from '../arguments.js'
import { type Finding, messageOf, type Report, UsageError } from '../finding.js'
import { displayPath } from '../text-file.js'
import { useGraphqlOf } from './app-graphql.js'
import { isolate } from './isolate.js'
import { loadFailure, OWN_FILE_FIX } from './load-failure.js'
import { loadSchema } from './load-schema.js'

/** Takes our warnings for the report. Any other is shown as usual. */
function collectWarnings(): Finding[] {
  const warnings: Finding[] = []
  const emit = process.emitWarning.bind(process) as (...args: unknown[]) => void
  process.emitWarning = (warning: string | Error, ...rest: unknown[]) => {
    const code = (rest[0] as { code?: string } | undefined)?.code
    if (code?.startsWith('NEXUSKIT_'))
      warnings.push({ level: 'warning', kind: 'setup', code, message: messageOf(warning) })
    else emit(warning, ...rest)
  }
  return warnings
}

/** The first line of the app's own code in an error's stack. */
function originOf(error: unknown): string {
  const frames = (error instanceof Error ? (error.stack ?? '') : '').matchAll(
    /^ +at (?:async )?(?:[^/\\]*? \()?(.+):(\d+):\d+\)?$/gm,
  )
  const isApps = (file = ''): boolean =>
    !/^node:|node_modules|^file:/.test(file) && !file.startsWith(dirname(process.argv[1] ?? ''))
  const frame = [...frames].find(([, file]) => isApps(file))
  return frame ? `\nat ${displayPath(frame[1] as string)}:${frame[2]}` : ''
}

export async function loadAndCheck(request: CheckRequest, onLoaded: () => void): Promise<Report> {
  const folder = process.cwd()
  const warnings = collectWarnings()
  const attempts = isolate(request.schemaFile)
  let schema: GraphQLSchema
  try {
    schema = await loadSchema(request).finally(() => process.chdir(folder))
  } catch (error) {
    if (error instanceof UsageError) throw error
    return loadFailure(messageOf(error).trim() + originOf(error), attempts.hasConnected ? OWN_FILE_FIX : undefined)
  }
  onLoaded()
  useGraphqlOf(request.schemaFile)
  const { check } = await import('../check.js')
  const report = await check(schema, request)
  return { ...report, findings: [...warnings, ...report.findings] }
}
