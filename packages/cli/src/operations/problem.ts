import type { ASTNode } from 'graphql'
import type { Schemas } from '../coordinates.js'
import type { Finding } from '../finding.js'
import type { FixFor } from '../fixes/index.js'
import type { Operation } from './documents.js'

/** One operation, with all that a check of it needs. */
export interface Subject extends Schemas, Operation {
  readonly fixFor: FixFor
  readonly isMove: boolean
  readonly isSubgraph: boolean
  readonly rules: ReadonlyMap<string, string>
  /** What its nodes name in the schema, and in the old one. */
  readonly coordinates: ReadonlyMap<ASTNode, string>
  readonly oldCoordinates: ReadonlyMap<ASTNode, string>
}

export interface Problem extends Pick<Finding, 'level' | 'code' | 'message' | 'fix' | 'coordinate'> {
  readonly node: ASTNode
  /** The coordinates of the schema changes that are behind it. */
  readonly causes?: readonly (string | undefined)[]
}
