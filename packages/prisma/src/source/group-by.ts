// Figures for each of many groups or parents. SQL works them out, from the rows and columns that the client shows.
import type { Aggregate, Choice } from '@nexuskit/crud'
import {
  chunksOf,
  figuresIn,
  type Group,
  type Grouping,
  modelsIn,
  type SqlReads,
  withEachPart,
} from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel, PrismaRelation } from '../model/model.js'
import { type Condition, clientWhere } from './filters.js'
import { junctionOf, ownerColumns, type Parents } from './find.js'
import { asShown, demandShown, inSql, type Reader } from './hidden.js'
import { keysPerStatement } from './keys.js'

/** A key or a figure. */
interface Part {
  readonly column?: PrismaColumn | undefined
  readonly where?: Condition | undefined
}

async function partInSql<Given extends Part>({ db }: Reader, model: PrismaModel, part: Given): Promise<Given> {
  return part.where ? { ...part, where: await inSql(db, model, part.where) } : part
}

/** Refuses a column that the client leaves out of its rows. */
async function readsFor(
  { db }: Reader,
  { model, filter }: Choice<PrismaModel>,
  parts: readonly Part[],
): Promise<SqlReads> {
  await demandShown(
    db,
    model,
    parts.flatMap(({ column }) => column ?? []),
  )
  return db.sql(model, ...[filter, ...parts.flatMap(({ where }) => where ?? [])].flatMap(modelsIn))
}

export async function groupBy(
  reader: Reader,
  choice: Choice<PrismaModel>,
  grouping: Grouping<PrismaModel>,
): Promise<Group[]> {
  const { model, filter } = choice
  const reads = await readsFor(reader, choice, [...grouping.keys, ...figuresIn(grouping)])
  const inSqlOnly = await withEachPart(grouping, (part) => partInSql(reader, model, part))
  return reads.groupBy({ model, filter: await asShown(reader, model, filter) }, inSqlOnly, reader.reading)
}

export async function aggregates(
  reader: Reader,
  choice: Choice<PrismaModel>,
  figures: readonly Aggregate<PrismaModel>[],
  parents: Parents,
): Promise<unknown[][]> {
  const { model, filter } = choice
  const reads = await readsFor(reader, choice, figures)
  const inSqlOnly: Aggregate<PrismaModel>[] = []
  for (const figure of figures) inSqlOnly.push(await partInSql(reader, model, figure))
  const found: unknown[][][] = []
  const { db } = reader
  const mayHide = db.mayHide(model)
  // The client is asked which rows it shows, so one of its statements must have room for the parents' keys.
  const size = mayHide ? keysPerStatement(db, ownerColumns(parents), clientWhere(db.provider, model, filter)) : Infinity
  for (const keys of chunksOf(parents.keys, size)) {
    const some = { by: parents.by, keys }
    const shown = await asShown(
      reader,
      model,
      mayHide ? { op: 'and', parts: [filter, childrenOf(model, some)] } : filter,
    )
    found.push(await reads.aggregates({ model, filter: shown }, inSqlOnly, some, reader.reading))
  }
  return found.flat()
}

/** The rows of any of these parents. */
function childrenOf(model: PrismaModel, parents: Parents): Condition {
  const [junction, columns, { keys }] = [junctionOf(parents), ownerColumns(parents), parents]
  if (!junction) return { op: 'keys', model, columns, keys }
  const relation = model.relations.find(({ path }) => path === junction.inversePath) as PrismaRelation
  return { op: 'exists', relation, where: { op: 'keys', model: junction.source, columns, keys } }
}
