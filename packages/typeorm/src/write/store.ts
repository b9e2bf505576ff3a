// Every write, made through TypeORM so that its listeners, subscribers and managed columns do their work.
import type { EntityManager } from 'typeorm'
import { type Culprit, duplicate, translateWriteError } from '../database-errors.js'
import { type Column, type Junction, type Model, propertyOf, type Relation, type Row } from '../model/model.js'
import { resavable } from '../model/values.js'
import { originOf } from '../read/rows.js'

function referredValue(row: Row, model: Model, column: Column): unknown {
  const value = propertyOf(row, column)
  if (value !== undefined) return value
  throw new TypeError(`A relation refers to ${model.name}.${column.path}, which must be selectable.`)
}

/** A row as a relation refers to it. It has no other columns, so a cascade finds nothing to write. */
function referenceTo(row: Row, model: Model, columns: readonly Column[]): Row {
  const reference: Row = {}
  for (const column of [...model.key, ...columns])
    column.meta.setEntityValue(reference, referredValue(row, model, column))
  return reference
}

/** A row that is being written, and the path of the input that set each of its columns. */
export class Draft implements Culprit {
  readonly sent = new Map<Column, string>()

  constructor(
    readonly model: Model,
    readonly row: Row,
  ) {}

  /** An initial value, such as `pin = ''`, would be saved over what the database has and we did not read. */
  static ofLoaded(declared: Model, row: Row): Draft {
    const model = originOf(row)?.model ?? declared
    for (const relation of model.meta.relations) {
      if (relation.getEntityValue(row) !== undefined) relation.setEntityValue(row, undefined)
    }
    for (const { meta } of model.columns) {
      if (!meta.isSelect && !meta.isPrimary && !meta.isVirtual) meta.setEntityValue(row, undefined)
    }
    return new Draft(model, row)
  }

  set(column: Column, value: unknown, path?: string): void {
    column.meta.setEntityValue(this.row, value)
    if (path) this.sent.set(column, path)
  }

  /** Points a relation whose key this row holds at another row, or at none. */
  link({ meta, near, far, target }: Relation, other: Row | null, path: string): void {
    meta.setEntityValue(this.row, other && referenceTo(other, target, far))
    for (const [index, column] of near.entries()) {
      if (!column.meta.isVirtual) this.set(column, other && propertyOf(other, far[index] as Column))
      this.sent.set(column, path)
    }
  }
}

export class Store {
  constructor(readonly manager: EntityManager) {}

  blank(model: Model): Draft {
    return new Draft(model, model.meta.create())
  }

  async insert(draft: Draft): Promise<void> {
    const { manager } = this
    const { model, row } = draft
    const { target, treeType } = model.meta
    const id = model.meta.getEntityIdMap(row)
    // Given the key of a row that exists, `save` would overwrite it. But `save` alone keeps a tree's tables.
    if (id && treeType && (await manager.exists(target, { where: id, withDeleted: true }))) {
      throw duplicate(model.key.flatMap((column) => draft.sent.get(column) ?? []))
    }
    await this.#write(draft, () => (id && !treeType ? manager.insert(target, row as never) : manager.save(target, row)))
  }

  async update(drafts: readonly Draft[]): Promise<void> {
    for (const [model, group] of groupByModel(drafts)) {
      const rows = group.map(({ row }) => row)
      for (const column of model.columns.filter(({ kind }) => kind === 'json')) {
        for (const draft of group) {
          const value = propertyOf(draft.row, column)
          const saved = resavable(column, value)
          if (saved !== value) draft.set(column, saved)
        }
      }
      await this.#write(group[0], () => this.manager.save(model.meta.target, rows))
    }
  }

  async remove(drafts: readonly Draft[]): Promise<void> {
    for (const [{ meta, key }, group] of groupByModel(drafts)) {
      const rows = group.map(({ row }) => row)
      const keys = rows.map((row) => key.map((column) => propertyOf(row, column)))
      const { manager } = this
      await this.#write(undefined, () =>
        meta.deleteDateColumn ? manager.softRemove(meta.target, rows) : manager.remove(meta.target, rows),
      )
      // TypeORM takes the key off a removed entity, and the mutation returns it.
      for (const [index, row] of rows.entries()) {
        for (const [at, column] of key.entries()) column.meta.setEntityValue(row, keys[index]?.[at])
      }
    }
  }

  /** Adds or removes the row of a junction table. */
  async junction(action: 'add' | 'remove', relation: Relation, row: Row, other: Row): Promise<void> {
    const { near, far, tablePath } = relation.junction as Junction
    const values = [
      ...relation.near.map((column) => referredValue(row, relation.source, column)),
      ...relation.far.map((column) => referredValue(other, relation.target, column)),
    ]
    // TypeORM's own `relation().add()` loses the values where a naming strategy renames the junction's columns.
    const link = Object.fromEntries([...near, ...far].map(({ path }, at) => [path, values[at]]))
    const builder = this.manager.createQueryBuilder()
    const query =
      action === 'add' ? builder.insert().into(tablePath).values(link) : builder.delete().from(tablePath).where(link)
    await this.#write(undefined, () => query.execute())
  }

  async #write(culprit: Culprit | undefined, write: () => Promise<unknown>): Promise<void> {
    try {
      await write()
    } catch (error) {
      throw translateWriteError(error, culprit)
    }
  }
}

function groupByModel(drafts: readonly Draft[]): Map<Model, Draft[]> {
  const groups = new Map<Model, Draft[]>()
  for (const draft of drafts)
    groups
      .set(draft.model, groups.get(draft.model) ?? [])
      .get(draft.model)
      ?.push(draft)
  return groups
}
