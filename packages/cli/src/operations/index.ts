import type { ASTNode } from 'graphql'
import type { Schemas } from '../coordinates.js'
import type { Finding } from '../finding.js'
import type { FixFor } from '../fixes/index.js'
import { isMoveFrom } from '../list-sizes.js'
import { fieldRules } from '../rules.js'
import { isSubgraph } from '../subgraph.js'
import { placeOf, readOperations } from './documents.js'
import { possibleCoordinates } from './gateway.js'
import { generatedProblems } from './generated.js'
import type { Problem, Subject } from './problem.js'
import { resultProblems } from './results.js'
import { sizeProblems } from './sizes.js'
import { coordinatesIn, reachOf } from './uses.js'
import { validityProblems } from './validity.js'
import { variableProblems } from './variables.js'

const CHECKS: ((subject: Subject) => Iterable<Problem>)[] = [
  validityProblems,
  resultProblems,
  variableProblems,
  sizeProblems,
  generatedProblems,
]

/** The changes that the checks trace to the operations that they affect. Any other may affect all that can reach it. */
const TRACED =
  /^(TYPE|FIELD|FIELD_ARGUMENT|INPUT_FIELD|ENUM_VALUE)_(ADDED|REMOVED|TYPE_CHANGED)$|_PAGE_SIZE$|^RESOLVE_IN_TRANSACTION$/

export type Use = NonNullable<Finding['usedBy']>[number]

export interface CheckedOperations {
  readonly findings: Finding[]
  readonly count: number
  /** False if an operation, or a part of one, could not be read. */
  readonly isAllRead: boolean
  /** The operations that a schema change affects. */
  usersOf(coordinate: string, code: string): Use[]
}

function isUnread({ code, level, message }: Finding): boolean {
  if (code === 'FILE_NOT_PARSED') return level === 'breaking'
  return code === 'INTERPOLATION' || message.includes('Unknown fragment')
}

export function checkOperations(schemas: Schemas, files: readonly string[], fixFor: FixFor): CheckedOperations {
  const { operations, problems: findings } = readOperations(schemas.schema, files)
  const shared = {
    ...schemas,
    fixFor,
    isMove: isMoveFrom(schemas.old),
    isSubgraph: isSubgraph(schemas.schema),
    rules: fieldRules(schemas.schema),
  }
  const uses = new Map<string, Set<Use>>()
  const reaches = new Map<Use, () => Set<string>>()
  const possible = new Map<Use, Set<string>>()
  for (const operation of operations) {
    const coordinates = coordinatesIn(schemas.schema, operation)
    const oldCoordinates = schemas.old ? coordinatesIn(schemas.old, operation) : new Map<ASTNode, string>()
    const subject = { ...shared, ...operation, coordinates, oldCoordinates }
    const use = { operation: operation.name, ...placeOf(operation.definition) }
    let reach: Set<string> | undefined
    reaches.set(use, () => (reach ??= reachOf(schemas.old ?? schemas.schema, oldCoordinates.values())))
    possible.set(use, reachOf(schemas.old ?? schemas.schema, possibleCoordinates(subject)))
    for (const { node, causes = [], level, ...problem } of CHECKS.flatMap((check) => [...check(subject)])) {
      findings.push({ level, kind: 'operation', operation: operation.name, ...placeOf(node), ...problem })
      for (const cause of causes) if (cause) uses.set(cause, (uses.get(cause) ?? new Set()).add(use))
    }
  }
  findings.sort((a, b) => (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0))
  function usersOf(changed: string, code: string): Use[] {
    const coordinate = changed.replace(/\.@.*/, '')
    // The old schema has only the owner of what was added.
    const known = /^(FIELD_ARGUMENT|INPUT_FIELD|ENUM_VALUE)_ADDED$/.test(code)
      ? coordinate.replace(/\.\w+$/, '')
      : coordinate
    return [...reaches].flatMap(([use, reach]) => {
      const isAffected = TRACED.test(code) ? uses.get(coordinate)?.has(use) : reach().has(coordinate)
      return isAffected || possible.get(use)?.has(known) ? use : []
    })
  }
  return { findings, count: operations.length, isAllRead: !findings.some(isUnread), usersOf }
}
