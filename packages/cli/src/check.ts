import { type GraphQLSchema, validateSchema } from 'graphql'
import type { CheckRequest } from './arguments.js'
import { findChanges } from './changes.js'
import { type Finding, type Report, UsageError } from './finding.js'
import { createFixes } from './fixes/index.js'
import { readOldSchema } from './old-schema.js'
import { checkSetup } from './setup.js'
import { isForGateway } from './subgraph.js'

const UNUSED_UNKNOWN: Finding = {
  level: 'warning',
  kind: 'setup',
  code: 'UNUSED_UNKNOWN',
  message: '--ignore-unused does nothing here, since some operations were not wholly read and may use anything.',
  fix: 'Write those operations out in full, and give --operations the files of all their fragments.',
}

export async function check(schema: GraphQLSchema, request: CheckRequest): Promise<Report> {
  const { against, operationFiles, ignoreUnused } = request
  const schemas = { schema, old: against === undefined ? undefined : readOldSchema(against) }
  const invalid = validateSchema(schema).map(
    ({ message }): Finding => ({ level: 'breaking', kind: 'setup', code: 'INVALID_SCHEMA', message }),
  )
  if (invalid.length > 0) return { findings: invalid }

  const setup = checkSetup(schema)
  const fixFor = createFixes(schemas)
  const changes = await findChanges(schemas, fixFor)
  if (!operationFiles) return { findings: [...setup, ...changes] }

  // Its parser is slow to load.
  const { checkOperations } = await import('./operations/index.js')
  const { findings, count, isAllRead, usersOf } = checkOperations(schemas, operationFiles, fixFor)
  if (count === 0 && findings.length === 0)
    throw new UsageError('The files given to --operations hold no GraphQL operation.')
  const withUses = changes.map((change): Finding => {
    if (!change.coordinate || isForGateway(change)) return change
    const usedBy = usersOf(change.coordinate, change.code)
    if (usedBy.length === 0 && !isAllRead) return change
    return { ...change, usedBy, level: ignoreUnused && usedBy.length === 0 ? 'warning' : change.level }
  })
  return {
    findings: [...setup, ...(ignoreUnused && !isAllRead ? [UNUSED_UNKNOWN] : []), ...withUses, ...findings],
    checked: { operations: count, files: operationFiles.length },
  }
}
