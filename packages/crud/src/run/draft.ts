import type { Column, Relation, Row } from '../model/model.js'
import type { Assignment } from '../query/write.js'
import type { Source } from '../source.js'

/** A change that is being put together, and the path of the input that set each of its columns. */
export class Draft {
  readonly values = new Map<Column, Assignment>()
  readonly links = new Map<Relation, Row | null>()
  readonly sent = new Map<Column, string>()
  readonly linkPaths = new Map<Relation, string>()

  /** Those that it writes, by a value or by a link. */
  get columns(): Column[] {
    return [...this.values.keys(), ...[...this.links.keys()].flatMap(({ near }) => near)]
  }

  set(column: Column, assignment: Assignment): this {
    this.values.set(column, assignment)
    this.sent.set(column, assignment.path)
    return this
  }

  /** Points a relation whose key the row holds at another row, or at none. */
  link(relation: Relation, other: Row | null, path: string): this {
    this.links.set(relation, other)
    this.linkPaths.set(relation, path)
    for (const column of relation.near) this.sent.set(column, path)
    return this
  }
}

export function keyPart({ codec }: Column, held: unknown): unknown {
  return held === null ? null : (codec.heldKey ?? codec.toKey)(held)
}

/** What a column will hold, as part of a key. Undefined if the change leaves it alone. */
export function drafted({ source }: { readonly source: Source }, { links, values }: Draft, column: Column): unknown {
  for (const [{ near, far }, other] of links) {
    const referred = far[near.indexOf(column)]
    if (referred) return other && source.keyOf(other, [referred])?.[0]
  }
  const assignment = values.get(column)
  return assignment && keyPart(column, assignment.value)
}
