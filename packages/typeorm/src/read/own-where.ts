// A filter as a `where` of TypeORM's, for the user's own query. Its own form has no `none` or `every`, and its joins
// would repeat rows, so this is one `Raw` condition: the primary key is among those that a subquery selects.
import type { Choice } from '@nexuskit/crud'
import { join, type SqlReads, sql } from '@nexuskit/crud/internal'
import { type ObjectLiteral, Raw } from 'typeorm'
import type { Column, Model } from '../model/types.js'
import { forSqlite } from './reads.js'

/** One query may have several of these, whose parameters must not meet. The ESM and CJS builds may both be loaded. */
const PREFIX = `nexuskit_${Math.random().toString(36).slice(2, 8)}`
let count = 0

/** It is a list of one, since a key that was added to a copy of an object could take the place of the scope. */
export function ownWhere(reads: SqlReads, { model, filter }: Choice<Model>): ObjectLiteral[] {
  const statement = reads.statement()
  const alias = statement.alias()
  const from = statement.table(model.table, alias)
  const keys = sql`SELECT ${join(statement.refs(model.key, alias))} FROM ${from} WHERE ${statement.matches(filter, alias)}`
  const name = `${PREFIX}_${count++}`
  const { text, values } = keys.render((position) => `:${name}_${position}`)
  const bound = reads.dialect.family === 'sqlite' ? values.map(forSqlite) : values
  const parameters = Object.fromEntries(bound.map((value, index) => [`${name}_${index + 1}`, value]))

  // A condition must stand under a property. One that leads through a relation would make TypeORM join that.
  const isPlain = ({ meta }: Column): boolean => !meta.isVirtual && !meta.isVirtualProperty
  const { path } = [...model.key, ...model.columns].find(isPlain) ?? (model.key[0] as Column)
  const condition = Raw((reference) => {
    if (!reference.endsWith(path)) {
      throw new TypeError(`entities.where: give this ${model.name} a plain column, or use entities.find.`)
    }
    const owner = reference.slice(0, -path.length)
    return `(${model.key.map((column) => `${owner}${column.path}`).join(', ')}) IN (${text})`
  }, parameters)
  return [path.split('.').reduceRight<ObjectLiteral>((inner, key) => ({ [key]: inner }), condition)]
}
