// The input field of one column in `data`.
import { inputObjectType, nullable } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType, NamedType } from '../../access/model-type.js'
import type { Purpose } from '../../access/writable.js'
import type { Column } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import { listOf, namedTypeOf, orNull, type TypeRef, valueTypeOf } from '../column-types.js'
import { dataExtensions } from '../partial.js'
import { typeWord } from './condition-types.js'
import type { PrismaEngine } from './engine.js'
import { type Block, stemOf } from './input-types.js'

export const ARITHMETIC = ['increment', 'decrement', 'multiply', 'divide'] as const

/** The options in `inputs` that are about the field. Any other may be a check of the value, so it must be on that. */
const FIELD_OPTIONS = ['auth', 'audiences', 'description', 'deprecation']

export interface InputField {
  readonly type: TypeRef
  readonly options: object
  readonly idOf?: string | undefined
}

/** Without its outermost `!`. As in Prisma, an update and a list wrap the value, as `{ set: 1 }`. */
export function valueInput(engine: PrismaEngine, type: ModelType, column: Column, purpose: Purpose): InputField {
  const { type: written, ...options } = (type.inputs?.[column.path] ?? {}) as { type?: NamedType }
  const exposure = [...type.fields.values()].find(({ member }) => member === column)
  // A JSON column may be shown as an object type, which no input can have.
  const shown = column.kind === 'json' ? undefined : exposure?.type
  const usual = written || (shown && column.kind === 'enum') ? undefined : namedTypeOf(engine, type, column)
  const named: TypeRef = written ?? shown ?? usual
  const idOf = exposure?.idOf
  const isUpdate = purpose !== 'Create'
  const isAtomic = isUpdate && column.kind !== 'json' && engine.spelling.options.atomicOperations !== false
  if (!isAtomic && !column.isList) return { type: valueTypeOf(column, named), options, idOf }

  const entries = Object.entries(options)
  const checks = Object.fromEntries(entries.filter(([option]) => !FIELD_OPTIONS.includes(option)))
  const isOwn = named !== usual || Object.keys(checks).length > 0
  const where = `${type.name}.${column.path}`
  function definition(t: Block): void {
    const extensions = idOf ? { extensions: marked({ idOf, isData: true }) } : {}
    t.field('set', {
      ...checks,
      ...extensions,
      type: column.isList ? orNull(valueTypeOf(column, named), isUpdate) : nullable(named),
    })
    // A check of the value would not see what these make of it.
    if (isOwn || !isUpdate) return
    if (column.isList) t.field('push', { type: listOf(named) })
    else if (column.isCalculable) for (const op of ARITHMETIC) t.field(op, { type: nullable(named) })
  }
  let name = `${column.isNullable ? 'Nullable' : ''}${typeWord(column, usual ?? '')}FieldUpdateOperationsInput`
  if (isOwn) name = `${type.name}${capitalize(column.path)}UpdateOperationsInput`
  if (column.isList) name = `${stemOf(type)}${isUpdate ? 'Update' : 'Create'}${column.path}Input`
  const subject = isOwn || column.isList ? column : name
  return {
    type: engine.types.use(name, {
      subject,
      where,
      create: () => inputObjectType({ name, definition, extensions: dataExtensions(purpose) }),
    }),
    options: Object.fromEntries(entries.filter(([option]) => FIELD_OPTIONS.includes(option))),
  }
}
