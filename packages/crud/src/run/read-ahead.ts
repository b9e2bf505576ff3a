// Reads the lists below some rows, level by level, before the executor gets those rows. It then finds each list ready,
// and completes the whole tree with no promise for each parent.
import { type Context, type MaybePromise, operationState } from '@nexuskit/core'
import { type FieldNode, type GraphQLResolveInfo, getArgumentValues } from 'graphql'
import type { Relation, Row } from '../model/model.js'
import { distinctKeys, haveSameItems, type Key } from '../model/values.js'
import { joinedTo } from '../query/origin.js'
import type { Join } from '../query/read.js'
import type { RowBudget } from './budget.js'
import type { Reader } from './reader.js'
import type { Below, RelationBelow } from './relations-below.js'
import type { Session } from './session.js'

interface Failed {
  readonly error: unknown
}

/** What a field is to give to each of its parents. */
type Lists = Map<unknown, Row[] | Failed>

interface Ready {
  /** By a field's first node, which a fragment can bring to several places. */
  readonly byNode: Map<FieldNode, Map<RelationBelow, Lists>>
  /**
   * Whether a field below rows that were read ahead may give a promise. Then all lists do, as on the plain path, so that an
   * error below one parent cannot leave the promise of another with nobody to handle it.
   */
  givesPromises: boolean
}

const readyIn = operationState((): Ready => ({ byNode: new Map(), givesPromises: false }))

function listsOf(relation: RelationBelow, info: GraphQLResolveInfo): Lists {
  const [{ byNode }, node] = [readyIn(info), relation.nodes[0] as FieldNode]
  const ofNode = byNode.get(node) ?? new Map<RelationBelow, Lists>()
  const lists: Lists = ofNode.get(relation) ?? new Map()
  byNode.set(node, ofNode.set(relation, lists))
  return lists
}

/** The list that was read ahead for this call of a field, if one was. Its rows now count against the budget. */
export function readyList(reader: Reader, parent: unknown, info: GraphQLResolveInfo): MaybePromise<Row[]> | undefined {
  // A unit test may call a resolver with no `info` to speak of.
  if (info?.operation?.operation !== 'query') return undefined
  const { fieldNodes, parentType } = info
  const { byNode, givesPromises } = readyIn(info)
  for (const [of, lists] of byNode.get(fieldNodes[0] as FieldNode) ?? []) {
    const list = lists.get(parent)
    if (!list || of.parentType !== parentType || !haveSameItems(of.nodes, fieldNodes)) continue
    if (!Array.isArray(list)) return Promise.reject(list.error)
    const given = reader.budget(info).give(list, list.length, info)
    return givesPromises ? Promise.resolve(given) : given
  }
  return undefined
}

/** The most rows that each row of a read counts for. */
function weightOf({ joins }: Pick<Join, 'joins'>): number {
  return joins.reduce((sum, join) => sum + weightOf(join), 1)
}

/**
 * The reads ahead below one read. Their rows are counted when the executor gets them, as any others are. Until then
 * it holds room for them in the budget, and it leaves a read that might not fit to the executor's own calls.
 */
export class ReadAhead {
  #held = 0

  constructor(
    readonly session: Session,
    readonly budget: RowBudget,
    readonly context: Context,
  ) {}

  /** Undefined if there is nothing to wait for. It never rejects. */
  start(
    rows: readonly Row[],
    plan: Pick<Join, 'joins'> & { readonly below: Below },
    info: GraphQLResolveInfo,
  ): Promise<void> | undefined {
    if (rows.length === 0 || !this.hold(rows.length * weightOf(plan))) return undefined
    if (plan.below.mayWait) readyIn(info).givesPromises = true
    return this.descend(rows, plan.below.relations, info).then(() => this.release(this.#held))
  }

  hold(rows: number): boolean {
    const fits = this.budget.hold(rows)
    if (fits) this.#held += rows
    return fits
  }

  release(rows: number): void {
    this.budget.release(rows)
    this.#held -= rows
  }

  descend(parents: readonly Row[], relations: readonly RelationBelow[], info: GraphQLResolveInfo): Promise<unknown> {
    return Promise.all(parents.length > 0 ? relations.map((each) => this.#call(parents, each, info)) : [])
  }

  /** The field's resolver runs once for all parents, so its args go through the same checks as in any other call. */
  async #call(parents: readonly Row[], relation: RelationBelow, above: GraphQLResolveInfo): Promise<void> {
    const { parentType, field, nodes } = relation
    const node = nodes[0] as FieldNode
    const path = { prev: above.path, key: (node.alias ?? node.name).value, typename: parentType.name }
    const info = { ...above, fieldName: field.name, fieldNodes: nodes, returnType: field.type, parentType, path }
    const level = new Level(this, parents, relation, info)
    try {
      const args = getArgumentValues(field, node, info.variableValues)
      await field.resolve?.(level, args, this.context, info)
    } catch {
      // The call was refused before it read any rows. The executor's own calls will be refused too, each at its path.
    }
    if (!level.isReady) readyIn(info).givesPromises = true
  }
}

/** A page of a relation's rows for each parent. */
export interface Pages extends Pick<Join, 'joins'> {
  readonly relation: Relation
  readonly limit: number
  load(keys: Key[]): Promise<Row[][]>
}

/** All the parents of a field. Its generated resolver gets this in the place of a row, and says what to read for them. */
export class Level {
  /** Whether each parent's result is at hand. */
  isReady = false

  constructor(
    private readonly ahead: ReadAhead,
    private readonly parents: readonly Row[],
    private readonly of: RelationBelow,
    private readonly info: GraphQLResolveInfo,
  ) {}

  /** Goes on to the rows that were joined to the parents. */
  follow(relation: Relation): Promise<unknown> {
    const { parents, of, info } = this
    // The parents come from one read, which joined the relation for all of them or for none.
    this.isReady = joinedTo(parents[0] as Row, relation) !== undefined
    const rows = of.below.length > 0 ? parents.map((parent) => joinedTo(parent, relation)) : []
    return this.ahead.descend(
      rows.filter((row) => row != null),
      of.below,
      info,
    )
  }

  /** Reads each parent's list, and goes on to the rows of those. */
  async read(pages: Pages): Promise<void> {
    const { ahead, of, info } = this
    const { session } = ahead
    const [parents, owned]: [Row[], Key[]] = [[], []]
    for (const parent of this.parents) {
      const key = session.source.keyOf(parent, pages.relation.near, session)
      if (!key) return
      if (key.includes(null)) continue
      parents.push(parent)
      owned.push(key)
    }
    const [weight, most] = [weightOf(pages), parents.length * pages.limit]
    if (!ahead.hold(most * weight)) return

    const { keys, places } = distinctKeys(owned)
    const groups = keys.length > 0 ? await pages.load(keys).catch((error: unknown): Failed => ({ error })) : []
    this.isReady = Array.isArray(groups)
    const lists = listsOf(of, info)
    const children: Row[] = []
    parents.forEach((parent, at) => {
      const list = Array.isArray(groups) ? (groups[places[at] as number] as Row[]) : groups
      lists.set(parent, list)
      if (Array.isArray(list)) for (const row of list) children.push(row)
    })
    ahead.release((most - children.length) * weight)
    await ahead.descend(children, of.below, info)
  }
}
