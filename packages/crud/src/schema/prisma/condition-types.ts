// `StringFilter` and its like.
import { nullable } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { Column } from '../../model/model.js'
import { listOf, namedTypeOf, type TypeRef } from '../column-types.js'
import { COMPARISONS } from './conditions.js'
import { isCompat, type PrismaEngine } from './engine.js'
import { type Block, useEnum, useInput } from './input-types.js'

/** What Prisma calls a column's type in the name of an input: `Bool`, `EnumRole`, `DateTime`. */
export function typeWord(column: Column, named: string): string {
  return column.kind === 'enum' ? `Enum${named}` : named === 'Boolean' ? 'Bool' : named
}

function listCondition(t: Block, named: TypeRef): void {
  for (const name of ['equals', 'hasEvery', 'hasSome']) t.field(name, { type: listOf(named), extensions: marked({}) })
  t.field('has', { type: nullable(named) })
  t.nullable.boolean('isEmpty')
}

/** `idOf` is the type whose global ids the column is shown as. */
export function conditionType(
  engine: PrismaEngine,
  type: ModelType,
  column: Column,
  idOf: string | undefined,
): TypeRef {
  const { kind, isList } = column
  const isNullable = column.isNullable || engine.catalog.fields.mayHide(type.model, column)
  const where = `${type.name}.${column.path}`
  const named: TypeRef = idOf ? 'ID' : namedTypeOf(engine, type, column)
  const word = idOf ? `${idOf}Id` : kind === 'uuid' && !isCompat(engine) ? 'Uuid' : typeWord(column, named)
  if (isList)
    return useInput(engine, { name: `${word}NullableListFilter`, where, definition: (t) => listCondition(t, named) })

  const name = `${word}${isNullable ? 'Nullable' : ''}Filter`
  function definition(t: Block, isNested: boolean): void {
    const add = (field: string, fieldType: TypeRef): void =>
      void t.field(field, { type: fieldType, extensions: marked({ idOf }) })
    add('equals', nullable(named))
    if (kind === 'json') {
      add('not', nullable(named))
      return
    }
    if (kind !== 'boolean') for (const field of ['in', 'notIn']) add(field, listOf(named))
    if (!idOf && !['boolean', 'enum', 'bytes'].includes(kind))
      for (const field of COMPARISONS) add(field, nullable(named))
    if (word === 'String') for (const field of ['contains', 'startsWith', 'endsWith']) add(field, nullable(named))
    if (word === 'String' && !isNested && engine.spelling.facts.hasQueryMode) {
      t.field('mode', { type: nullable(useEnum(engine, 'QueryMode', ['default', 'insensitive'], where)) })
    }
    const nested = useInput(engine, { name: `Nested${name}`, where, definition: (inner) => definition(inner, true) })
    t.field('not', { type: nullable(nested), extensions: marked({ weight: 1 }) })
  }
  return useInput(engine, { name, where, definition: (t) => definition(t, false) })
}
