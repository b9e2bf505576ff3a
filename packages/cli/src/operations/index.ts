import type { ASTNode } from 'graphql'
import type { Schemas } from '../coordinates.js'
import type { Finding } from '../finding.js'
import type { FixFor } from '../fixes/index.js'
import { isMoveFrom } from '../list-sizes.js'
import { fieldRules } from '../rules.js'
import { placeOf, readOperations } from './documents.js'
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
  /** The operations that a schema change affects. */
  usersOf(coordinate: string, code: string): Use[]
}

export function checkOperations(schemas: Schemas, files: readonly string[], fixFor: FixFor): CheckedOperations {
  const { operations, problems: findings } = readOperations(schemas.schema, files)
  const isMove = isMoveFrom(schemas.old)
  const rules = fieldRules(schemas.schema)
  const uses = new Map<string, Set<Use>>()
  const reaches = new Map<Use, () => Set<string>>()
  for (const operation of operations) {
    const coordinates = coordinatesIn(schemas.schema, operation)
    const oldCoordinates = schemas.old ? coordinatesIn(schemas.old, operation) : new Map<ASTNode, string>()
    const subject = { ...schemas, ...operation, fixFor, isMove, rules, coordinates, oldCoordinates }
    const use = { operation: operation.name, ...placeOf(operation.definition) }
    let reach: Set<string> | undefined
    reaches.set(use, () => (reach ??= reachOf(schemas.old ?? schemas.schema, oldCoordinates.values())))
    for (const { node, causes = [], level, ...problem } of CHECKS.flatMap((check) => [...check(subject)])) {
      findings.push({ level, kind: 'operation', operation: operation.name, ...placeOf(node), ...problem })
      for (const cause of causes) if (cause) uses.set(cause, (uses.get(cause) ?? new Set()).add(use))
    }
  }
  findings.sort((a, b) => (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0))
  const usersOf = (coordinate: string, code: string): Use[] =>
    TRACED.test(code)
      ? [...(uses.get(coordinate) ?? [])]
      : [...reaches].flatMap(([use, reach]) => (reach().has(coordinate.replace(/\.@.*/, '')) ? use : []))
  return { findings, count: operations.length, usersOf }
}
