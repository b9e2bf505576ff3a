// What the engine knows of a database. A source may extend each of these with what it needs itself.

/** An object that holds one row, as resolvers get it. */
export type Row = Record<string, unknown>

/**
 * What a column holds, as far as its GraphQL type and its comparisons go. A `token` is written as a string but is no
 * text to search in, such as a time of day or an address. An `opaque` string cannot be compared at all.
 */
export type Kind =
  | 'int'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'text'
  | 'uuid'
  | 'enum'
  | 'datetime'
  | 'date'
  | 'bytes'
  | 'json'
  | 'token'
  | 'opaque'

/** Where in a column's text a search looks. */
export interface Search {
  readonly at: 'anywhere' | 'start' | 'end' | 'whole'
  readonly ignoresCase: boolean
}

/** Converts one column's values. Each method that takes what a client sent throws `UnfitValue` for a bad one. */
export interface Codec {
  /** What a row gets for a value that is not null. */
  toRow(sent: unknown): unknown
  /** What a filter holds for a value. */
  toOperand(sent: unknown, use: 'equality' | 'order' | Search): unknown
  /** An operand as part of a `Key`. */
  toKey(operand: unknown): unknown
  /** A value that a row holds as part of a `Key`. Default: `toKey`. */
  heldKey?(held: unknown): unknown
  /** What the column's field shows of a row's value. Default: the value. */
  show?(held: unknown): unknown
}

export interface Enumeration {
  /** The name of its GraphQL type, where several columns share one. Default: `UserRole` for `User.role`. */
  readonly name?: string | undefined
  /** In the order that they sort in. A `key` is made into a GraphQL name. */
  readonly members: readonly { readonly key: string; readonly value: unknown }[]
}

export interface Column {
  readonly is: 'column'
  /** From the row, such as `address.city`. */
  readonly path: string
  readonly kind: Kind
  readonly codec: Codec
  readonly enumeration?: Enumeration | undefined
  /** The number of digits after the point of a decimal. */
  readonly scale?: number | undefined
  /** The name of its scalar, in place of that of its kind. */
  readonly scalar?: string | undefined
  readonly description?: string | undefined
  /** Why it cannot be exposed, and the fix. */
  readonly problem?: string | undefined
  readonly isKey: boolean
  readonly isNullable: boolean
  readonly isList: boolean
  /** Whether the items of its list may be null. */
  readonly hasNullItems: boolean
  /** Whether it can be filtered and sorted by. */
  readonly isComparable: boolean
  /** Whether the database can do arithmetic on it, and get the value that a client would. */
  readonly isCalculable: boolean
  /** Whether the rows that are read have it. */
  readonly isSelectable: boolean
  /** Whether a create may leave it out, though it is not nullable. */
  readonly hasDefault: boolean
  readonly canCreate: boolean
  readonly canUpdate: boolean
  /** For a model's `deletedAt` or `version`: whether the ORM's own writes keep it up. */
  readonly isKeptByOrm?: boolean | undefined
  /** Set once a field's scope covers it. To a client it can then be null, whatever is stored. */
  isScoped?: boolean
}

/** A group of columns under one property. */
export interface Embedded {
  readonly is: 'embedded'
  readonly path: string
  readonly members: ReadonlyMap<string, Column | Embedded>
}

export interface Relation {
  readonly is: 'relation'
  readonly path: string
  readonly source: Model
  readonly target: Model
  readonly isMany: boolean
  /** Whether a row of the target has at most one row of the source. */
  readonly isExclusive: boolean
  /** False if it must never be exposed. Default: true. */
  readonly isSelectable?: boolean
  /** Where the foreign key is. */
  readonly holder: 'source' | 'target' | 'junction'
  /** The source's columns that equal `far`, or that a junction refers to. */
  readonly near: readonly Column[]
  /** The target's. */
  readonly far: readonly Column[]
  /** Where the source holds the key: what the database does to its row when the target's is deleted. Default: nothing. */
  readonly onDelete?: 'cascade' | 'unlink' | undefined
  /** Whether a soft delete of the source's row goes on to its rows, if the target has soft deletes too. */
  readonly cascadesSoftDelete?: boolean | undefined
  /** The path of the same relation on the target, if it has one. */
  readonly inversePath: string | undefined
  /** As for a column. */
  isScoped?: boolean
  readonly description?: string | undefined
}

export type Member = Column | Embedded | Relation

/** What has members. */
export type Holder = Model | Embedded

/** A table or a view. */
export interface Model {
  readonly is: 'model'
  readonly name: string
  /** The columns that tell its rows apart. None is nullable. */
  readonly key: readonly Column[]
  /** The other sets of columns that no two rows share. */
  readonly uniques: readonly (readonly Column[])[]
  /** By property. A relation inside an embedded group is a member of the model itself, as `addressCountry`. */
  readonly members: ReadonlyMap<string, Member>
  /** Join columns that are no member are here too. */
  readonly columns: readonly Column[]
  readonly relations: readonly Relation[]
  /** The other properties of a row that the ORM fills with a foreign key, or with the keys of related rows. */
  readonly copies?: ReadonlyMap<string, Column | Relation> | undefined
  /** The subclasses that share its table. */
  readonly variants: readonly Model[]
  /** The models that it is a subclass of, in the same table. */
  readonly bases: readonly Model[]
  /** A row that has a value in this column is soft-deleted. */
  readonly deletedAt?: Column | undefined
  /** Each write of a row raises this column by one. Only a type's `version` option sets it. */
  readonly version?: Column | undefined
}

/** A source's own types of column and relation, from that of its models. */
export type ColumnOf<M extends Model> = M['columns'][number]
export type RelationOf<M extends Model> = M['relations'][number]

/** The same relation, from its other side. */
export function inverseOf({ target, inversePath }: Relation): Relation | undefined {
  return target.relations.find(({ path }) => path === inversePath)
}

/** A member, or the columns inside it. */
export function columnsIn(member: Column | Embedded): Column[] {
  return member.is === 'column' ? [member] : [...member.members.values()].flatMap(columnsIn)
}

export function isSelectable(member: Column | Embedded): boolean {
  return columnsIn(member).some((column) => column.isSelectable)
}

/** The member at a path such as `address.city`. */
export function memberAt(model: Model, path: string): Member | undefined {
  const [first = '', ...rest] = path.split('.')
  return rest.reduce<Member | undefined>(
    (member, name) => (member?.is === 'embedded' ? member.members.get(name) : undefined),
    model.members.get(first),
  )
}

/** The value of a member's own property. */
export function propertyOf(row: object, { path }: Pick<Member, 'path'>): unknown {
  if (!path.includes('.')) return (row as Row)[path]
  return path.split('.').reduce<unknown>((holder, name) => (holder as Row | null | undefined)?.[name], row)
}

/** What a write can set. */
export type Leaf = Column | Relation

/** Whether it is an amount, and not a number that names a row. */
export function canCalculate({ relations }: Model, column: Column): boolean {
  const isJoinColumn = relations.some(({ holder, near }) => holder === 'source' && near.includes(column))
  return column.isCalculable && !column.isKey && !isJoinColumn
}

/** Whether a create must give it a value. */
export function needsValue({ isNullable, hasDefault }: Column): boolean {
  return !isNullable && !hasDefault
}
