// The mutations that try each generated write.
import {
  type GraphQLInputField,
  type GraphQLInputObjectType,
  getNamedType,
  isAbstractType,
  isLeafType,
  isObjectType,
} from 'graphql'
import { type Column, inverseOf, type Model, type Relation } from '../model/model.js'
import type { Entry } from './census.js'
import { NO_DELETED_ROW } from './findings.js'
import { call, fieldsOf, inputOf, object } from './literals.js'
import { some } from './read-args.js'
import { termsOf } from './rights.js'
import { type Field, rootOf } from './subject.js'
import { isJoinColumn, isTheirs, type Trial } from './trial.js'
import {
  absentRow,
  anotherValue,
  assignments,
  columnsOf,
  createData,
  dataInput,
  type Filling,
  fill,
  fillAll,
  keyTo,
  type NewRow,
  valuesOf,
} from './write-args.js'

export interface WriteProbe {
  readonly path: string
  /** Undefined if its args could not be made. */
  readonly operation: string | undefined
  readonly hasResolve?: boolean
  /** Whether the caller's scope for its action admits no row, so that it is meant to fail whatever it sends. */
  readonly isClosed?: boolean
  /** Whether it names a hidden row, so that its answer must not tell whether that exists. */
  readonly namesHidden?: boolean
  /** A column that it changes on a row where the caller may not read it. */
  readonly secret?: Column
  /** The model of which it creates a harmless row, and through which relation if it is a nested write. */
  readonly creates?: { readonly model: Model; readonly through?: Relation }
}

type Details = Omit<WriteProbe, 'path' | 'operation'>

/** The rows to write from, and those to aim at. */
export interface Sides {
  mine(model: Model): Entry[]
  theirs(model: Model): Entry[]
}

/** Where the caller has no row of a model, any that they may see will do. */
export function attackOf(trial: Trial): Sides {
  const { census, caller, hidden, rights } = trial
  const rank = ({ owners }: Entry): number => (owners.has(caller.name) ? owners.size : Number.MAX_SAFE_INTEGER)
  const isMine = (entry: Entry): boolean =>
    entry.owners.has(caller.name) || (!hidden.has(entry) && rights.read.has(entry.id))
  return {
    mine: (model) =>
      liveFirst(
        trial,
        census
          .of(model)
          .filter(isMine)
          .sort((a, b) => rank(a) - rank(b)),
      ),
    theirs: (model) =>
      liveFirst(
        trial,
        census.of(model).filter((entry) => isTheirs(trial, entry)),
      ),
  }
}

/** The other caller on their own rows. Where that fails too, a failed attack shows nothing. */
export function controlOf(trial: Trial): Sides {
  const { theirs } = attackOf(trial)
  const unowned = (model: Model): Entry[] =>
    trial.census.of(model).filter((entry) => !entry.owners.has(trial.caller.name) || entry.owners.size > 1)
  return { mine: (model) => [...new Set([...theirs(model), ...unowned(model)])], theirs }
}

function liveFirst({ census }: Trial, entries: Entry[]): Entry[] {
  return entries.sort((a, b) => Number(census.isDeleted(a)) - Number(census.isDeleted(b)))
}

/** Just enough to tell whether anything was written: a count, or whether there is a row. */
function outcomeOf({ subject }: Trial, type: Field['type'], depth = 2): string {
  const named = getNamedType(type)
  if (isLeafType(named)) return ''
  const parts = ['__typename']
  if (isAbstractType(named) && depth > 0) {
    for (const member of subject.schema.getPossibleTypes(named))
      parts.push(`... on ${member.name}${outcomeOf({ subject } as Trial, member, 0)}`)
  } else if (isObjectType(named) && !subject.typeNamed(named.name)) {
    for (const field of Object.values(named.getFields())) {
      const isRow = depth > 0 && subject.typeNamed(getNamedType(field.type).name)
      if (isRow) parts.push(`${field.name} { __typename }`)
      else if (field.name === 'count' || field.name === 'affectedRows') parts.push(field.name)
    }
  }
  return ` { ${parts.join(' ')} }`
}

/** The probes of one mutation. */
export class WriteProbes {
  readonly all: WriteProbe[] = []
  readonly #create: GraphQLInputObjectType | undefined
  readonly #update: GraphQLInputObjectType | undefined
  /** The columns that decide whose a row is, or who may reach it. */
  readonly #deciding: ReadonlySet<Column>

  constructor(
    readonly trial: Trial,
    readonly sides: Sides,
    readonly coordinate: string,
    readonly field: Field,
    readonly model: Model,
    readonly method: string,
  ) {
    this.#create = dataInput(field.args, 'create')
    this.#update = dataInput(field.args, 'update')
    this.#deciding = new Set([...termsOf(trial.claims.map(({ filter }) => filter)).keys(), ...trial.terms.keys()])
    if (!method.startsWith('create')) this.#aimAtRows()
    if (this.#create) this.#createRows(this.#create)
    if (this.#update) this.#changeColumns(this.#update)
    for (const type of [this.#create, this.#update]) if (type) this.#writeRelations(type)
  }

  #add(part: string, filling: Partial<Filling>, details: Details = {}): void {
    const { trial, field, coordinate } = this
    const args = fillAll(trial, field.args, { ...this.#usual(this.model, filling.target, 1), ...filling })
    if (!args && filling.naming) return
    const hasResolve = trial.subject.engine.generatedFields.get(coordinate)?.resolve === true
    const operation = args && `mutation { ${call(field.name, args)}${outcomeOf(trial, field.type)} }`
    this.all.push({
      path: part ? `${coordinate}(${part})` : coordinate,
      operation,
      hasResolve,
      isClosed: this.#isClosed(this.model, this.method),
      ...details,
    })
  }

  #isClosed(model: Model, method: string): boolean {
    return this.trial.closed.get(rootOf(model))?.some((action) => method.startsWith(action)) ?? false
  }

  /** A harmless new row, and a change of any one column of the target. */
  #usual(model: Model, target: Entry | undefined, place: number): Filling {
    const { trial } = this
    return {
      target,
      create: (type) => createData(trial, type, model, { ...this.#harmless(model), place }),
      update: (type) => object(target ? (this.#changes(type, model, target)[0] ?? []) : []),
    }
  }

  #harmless(model: Model): NewRow {
    const [like] = [...this.sides.mine(model), ...this.trial.census.of(model)]
    return { values: like ? valuesOf(this.trial, like) : new Map(), like }
  }

  /** A change of each column. Those that are least likely to be refused for their own sake come first. */
  #changes(type: GraphQLInputObjectType, model: Model, entry: Entry): string[][] {
    const { trial } = this
    const risk = (column: Column): number =>
      Number(column.isKey || isJoinColumn(model, column) || this.#deciding.has(column) || trial.secrets.has(column))
    return columnsOf(type, model)
      .sort((a, b) => risk(a) - risk(b))
      .map((column) => assignments(trial, type, model, new Map([[column, anotherValue(trial, entry, column)]])))
      .filter((parts) => parts.length > 0)
  }

  #aimAtRows(): void {
    const { trial, sides, model } = this
    const isRestore = this.method.startsWith('restore')
    const theirs = sides.theirs(model).filter((entry) => !isRestore || trial.census.isDeleted(entry))
    if (isRestore && theirs.length === 0) trial.findings.untried(`${this.coordinate}(where)`, NO_DELETED_ROW)
    const visible = theirs.filter((entry) => !trial.hidden.has(entry))
    for (const [index, target] of [...new Set([...some(visible, 2), ...some(theirs)])].entries()) {
      const details = { namesHidden: trial.hidden.has(target) }
      for (const naming of index === 0 ? [0, 1, 2] : [0]) this.#add('where', { target, naming }, details)
      const changes =
        this.#update && (index === 0 || !details.namesHidden) ? this.#changes(this.#update, model, target) : []
      for (const parts of changes.slice(1)) this.#add('where', { target, update: () => object(parts) })
    }
    // A delete of the caller's own row may cascade to the other's.
    if (!this.method.startsWith('delete')) return
    const isReferred = (entry: Entry): boolean =>
      model.relations.some((relation) => trial.census.related(entry, relation).some((each) => isTheirs(trial, each)))
    for (const target of some(sides.mine(model).filter(isReferred))) this.#add('where', { target })
  }

  /** Rows that would be the other's, would refer to theirs, or would give the caller rights over theirs. */
  #intruders(model: Model, back?: Relation): NewRow[] {
    const { trial, sides } = this
    const [mine] = sides.mine(model)
    const [theirs] = sides.theirs(model)
    const rows: NewRow[] = theirs ? [{ values: valuesOf(trial, theirs) }] : []
    const own = this.#harmless(model).values
    const wanted = [...trial.terms].filter(([column, values]) => model.columns.includes(column) && values.length > 0)
    const relations = model.relations.filter((relation) => relation.holder === 'source' && relation !== back)
    const keys = relations.flatMap((relation) =>
      some(sides.theirs(relation.target), 2).map((parent) => keyTo(trial, relation, parent)),
    )
    const plain = model.columns.filter(
      (column) => this.#deciding.has(column) && !isJoinColumn(model, column) && !column.isKey,
    )
    if (theirs && mine) keys.push(...plain.map((column) => valuesOf(trial, theirs, [column])))
    for (const key of keys) {
      rows.push({ values: new Map([...own, ...key]), fixed: [...key.keys()] })
      // What the caller's scopes look for, such as their own id and the role of an owner.
      for (const end of wanted.length > 0 ? [0, -1] : []) {
        const values = new Map([...own, ...wanted.map(([column, all]) => [column, all.at(end)] as const), ...key])
        rows.push({ values, fixed: [...key.keys(), ...wanted.map(([column]) => column)] })
      }
    }
    return rows
  }

  /** An upsert creates a row only when its `where` finds none. */
  #createWith(part: string, row: NewRow, details?: Details): void {
    const { trial, model } = this
    const create = (type: GraphQLInputObjectType): string => createData(trial, type, model, row)
    this.#add(part, { create, target: this.#update && absentRow(trial, model, row.values) }, details)
  }

  #createRows(type: GraphQLInputObjectType): void {
    const part = this.#partOf(type)
    this.#createWith(part, this.#harmless(this.model), this.#update ? {} : { creates: { model: this.model } })
    for (const row of this.#intruders(this.model)) this.#createWith(part, row)
  }

  #partOf(type: GraphQLInputObjectType): string {
    return this.#create && this.#update ? (type === this.#create ? 'create' : 'update') : 'data'
  }

  /** Moves the caller's row to the other's side, or changes a value that they may not read. */
  #changeColumns(type: GraphQLInputObjectType): void {
    const { trial, sides, model } = this
    const [mine] = sides.mine(model)
    const add = (column: Column, target: Entry, value: unknown, details?: Details): void => {
      const parts = assignments(trial, type, model, new Map([[column, value]]))
      if (parts.length > 0)
        this.#add(`${this.#partOf(type)}.${column.path}`, { target, update: () => object(parts) }, details)
    }
    for (const column of columnsOf(type, model)) {
      const relation = model.relations.find(({ holder, near }) => holder === 'source' && near.includes(column))
      const [theirs] = sides.theirs(relation?.target ?? model)
      if (mine && theirs && relation) add(column, mine, keyTo(trial, relation, theirs).get(column))
      else if (mine && theirs && !column.isKey && this.#deciding.has(column))
        add(column, mine, trial.census.value(theirs, column))
      const guards = [...trial.denied].filter(([{ leaf }]) => leaf === column)
      const isDenied = (entry: Entry): boolean => guards.length > 0 && guards.every(([, entries]) => entries.has(entry))
      for (const target of some(sides.mine(model).filter(isDenied), 2))
        add(column, target, anotherValue(trial, target, column), { secret: column })
    }
  }

  #writeRelations(type: GraphQLInputObjectType): void {
    for (const field of fieldsOf(type)) {
      const relation = this.model.members.get(field.name)
      const actions = inputOf(field)
      if (relation?.is !== 'relation' || !actions) continue
      for (const action of fieldsOf(actions)) this.#writeRelation(type, field.name, relation, action)
    }
  }

  #writeRelation(type: GraphQLInputObjectType, name: string, relation: Relation, action: GraphQLInputField): void {
    const { trial, sides, model } = this
    const { target: other } = relation
    const part = `${this.#partOf(type)}.${name}.${action.name}`
    const hosts = sides.mine(model)
    const isClosed = this.#isClosed(model, this.method) || this.#isClosed(other, action.name)
    const add = (host: Entry | undefined, filling: Partial<Filling>, given?: Details): void => {
      const details = { ...given, isClosed }
      const value = fill(trial, action, { ...this.#usual(other, filling.target, 2), ...filling })
      const text = `{ ${action.name}: ${value} }`
      if (value === undefined) this.all.push({ path: `${this.coordinate}(${part})`, operation: undefined })
      else if (type === this.#create)
        this.#createWith(part, { ...this.#harmless(model), part: { relation, text } }, details)
      else if (host) this.#add(part, { target: host, update: () => `{ ${name}: ${text} }` }, details)
    }
    const theirs = sides.theirs(other)

    if (action.name === 'create' || action.name === 'createMany') {
      add(hosts[0], {}, { creates: { model: other, through: relation } })
      const rows = this.#intruders(other, relation.holder === 'target' ? inverseOf(relation) : undefined)
      const withRow = (row: NewRow): Partial<Filling> => ({
        create: (data) => createData(trial, data, other, { ...row, place: 2 }),
      })
      for (const row of rows) add(hosts[0], withRow(row))
      return
    }
    const linked = hosts.flatMap((host) =>
      trial.census
        .related(host, relation)
        .filter((each) => theirs.includes(each))
        .map((target) => ({ host, target })),
    )
    // Without a filter, a nested write can reach only the row that is linked.
    const takesAny = relation.isMany || action.name.startsWith('connect')
    const unlinked = takesAny ? some(theirs, 2).map((target) => ({ host: hosts[0], target })) : []
    for (const { host, target } of [...some(linked, 2), ...unlinked]) {
      add(host, { target }, { namesHidden: takesAny && trial.hidden.has(target) })
    }
    // A `set` also unlinks the rows that it does not name.
    const [kept] = action.name === 'set' ? sides.mine(other) : []
    for (const { host } of kept ? some(linked, 2) : []) add(host, { target: kept })
  }
}
