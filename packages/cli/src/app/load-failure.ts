import type { Report } from '../finding.js'

export function loadFailure(reason: string, fix?: string): Report {
  const message = `The schema did not load. ${reason}`
  return { findings: [{ level: 'breaking', kind: 'setup', code: 'SCHEMA_NOT_LOADED', message, fix }] }
}

export const OWN_FILE_FIX = 'Export the schema from a file that does not wait for a database or a server.'
