// The queries that try each field which can be read.
import { toGlobalId } from '@nexuskit/connection'
import {
  type GraphQLAbstractType,
  type GraphQLArgument,
  type GraphQLInputObjectType,
  type GraphQLObjectType,
  getNamedType,
  isAbstractType,
  isRequiredArgument,
} from 'graphql'
import type { Column, Model } from '../model/model.js'
import { NO_DELETED_ROW } from './findings.js'
import { call, idTypeOf, inputOf, literal, namings, object } from './literals.js'
import { filters, hiddenOf, noteUnshown, samples, some, sorts } from './read-args.js'
import type { Route } from './routes.js'
import { needsArgs, select } from './selections.js'
import { type Field, factsOf, type Generated } from './subject.js'
import type { Trial } from './trial.js'
import { textOf, type Visit } from './visit.js'

export interface ReadProbe {
  readonly path: string
  readonly operation: string
  /** Whether its owner can send the same operation, to show that it reaches their rows. */
  readonly isAtRoot: boolean
}

/** A field, and the part of its args that a probe uses. */
type Use = [part: string, args: string[], isBrief?: boolean]

/** Whether a read of a model's rows could show something that the caller must not learn. */
function isAtStake(trial: Trial, model: Model): boolean {
  const has = (each: Model): boolean =>
    hiddenOf(trial, each).length > 0 || each.columns.some((column) => trial.secrets.has(column))
  return has(model) || model.relations.some(({ target }) => has(target))
}

/** `node`, `nodes` and `_entities`, for each type that they can give. */
function lookUps(trial: Trial, type: GraphQLAbstractType, arg: GraphQLArgument): Use[] {
  const { subject, census } = trial
  return subject.schema.getPossibleTypes(type).flatMap(({ name }): Use[] => {
    const shows = subject.typeNamed(name)
    if (!shows) return []
    const { key, uniques } = shows.model
    const keys = subject.shown.filter(
      ({ type, leaf, names }) =>
        type === shows && names.length === 1 && [key, ...uniques].flat().includes(leaf as Column),
    )
    return some(hiddenOf(trial, shows.model)).flatMap((entry): Use[] => {
      if (arg.name === 'representations') {
        const parts = keys.flatMap(({ leaf, names, field }) => {
          const text = literal(
            trial,
            getNamedType(field.type) as never,
            leaf as Column,
            census.value(entry, leaf as Column),
          )
          return text ? `${names[0]}: ${text}` : []
        })
        return [[name, [`${arg.name}: [${object([`__typename: "${name}"`, ...parts])}]`]]]
      }
      const column = keys.map(({ leaf }) => leaf as Column).find((each) => idTypeOf(trial, each)) ?? (key[0] as Column)
      return [[name, [`${arg.name}: "${toGlobalId(name, String(census.value(entry, column)))}"`]]]
    })
  })
}

export class ReadProbes {
  readonly all: ReadProbe[] = []
  /** The inputs that have been tried in full. Other fields that take them get a few values. */
  readonly #seen = new Set<unknown>()

  /** `owner` is a visit of the other caller, whose cursors the caller then tries. */
  constructor(
    readonly trial: Trial,
    readonly owner: Visit,
  ) {}

  async addType(parent: GraphQLObjectType, route: Route | undefined): Promise<void> {
    const { trial } = this
    const { subject, findings } = trial
    const isAtRoot = parent === subject.schema.getQueryType()
    const shows = subject.typeNamed(parent.name)
    for (const field of Object.values(parent.getFields())) {
      const coordinate = `${parent.name}.${field.name}`
      const generated = subject.generated(parent, field)
      const member = shows?.fields.get(field.name)?.member
      if (coordinate.endsWith('._service') || (member && member.is !== 'relation')) continue
      for (const input of field.args.flatMap((arg) => (arg.name === 'where' && inputOf(arg)) || [])) {
        if (generated) noteUnshown(trial, input, generated.model)
      }
      if (generated ? !isAtStake(trial, generated.model) : !isAtRoot && !shows && !needsArgs(field)) continue
      if (
        generated?.method === 'findDeleted' &&
        !hiddenOf(trial, generated.model).some((entry) => trial.census.isDeleted(entry))
      ) {
        findings.untried(coordinate, NO_DELETED_ROW)
        continue
      }
      if (!route) {
        findings.untried(coordinate, `No query gave a caller a ${parent.name}. Seed one that they can reach.`)
        continue
      }
      const uses = generated ? await this.#generated(field, generated, isAtRoot) : this.#written(field)
      if (uses.length === 0 && !(generated && hiddenOf(trial, generated.model).length === 0))
        findings.untried(coordinate, 'It needs args that the check cannot make up. Add a query to `operations`.')
      for (const [part, args, isBrief = false] of uses) {
        const operation = route(call(field.name, args) + select(trial, getNamedType(field.type), isBrief))
        this.all.push({ path: part ? `${coordinate}(${part})` : coordinate, operation, isAtRoot })
      }
    }
  }

  #isFirst(arg: GraphQLArgument): boolean {
    const type = getNamedType(arg.type)
    return !this.#seen.has(type) && Boolean(this.#seen.add(type))
  }

  /** A field that the user or another plugin wrote. It may take a generated filter. */
  #written(field: Field): Use[] {
    const { trial } = this
    const type = getNamedType(field.type)
    const required = field.args.filter(isRequiredArgument)
    const [only] = required
    if (only && required.length === 1 && isAbstractType(type) && /^(ids?|representations)$/.test(only.name))
      return lookUps(trial, type, only)
    const uses: Use[] = only ? [] : [['', []]]
    for (const arg of required.length > 1 ? [] : only ? required : field.args) {
      const input = inputOf(arg)
      const { type: name = '', role } = input ? factsOf(input) : {}
      const model = (role === 'where' || role === 'unique') && trial.subject.modelNamed(name)
      const values = input && model ? filters(trial, input, model, true) : only ? samples(trial, arg.type) : []
      uses.push(...values.map((value): Use => [only ? '' : arg.name, [`${arg.name}: ${value}`]]))
    }
    return uses
  }

  async #generated(field: Field, generated: Generated, isAtRoot: boolean): Promise<Use[]> {
    const { trial } = this
    const { model } = generated
    const arg = (name: string): GraphQLArgument | undefined => field.args.find((each) => each.name === name)
    const [where, orderBy, by] = [arg('where'), arg('orderBy'), arg('by')]
    if (field.args.some((each) => isRequiredArgument(each) && each !== where && each !== by)) return []
    const groupings = by ? samples(trial, by.type).map((value) => `by: [${value}]`) : []
    const base = groupings.slice(0, 1)
    const needsWhere = where && isRequiredArgument(where)
    const uses: Use[] = by ? groupings.map((each) => ['by', [each]]) : needsWhere ? [] : [['', []]]

    const input = where && inputOf(where)
    for (const value of where && input ? filters(trial, input, model, this.#isFirst(where)) : [])
      uses.push(['where', [...base, `where: ${value}`], !needsWhere])
    if (needsWhere) return uses
    const orders = orderBy ? sorts(trial, orderBy.type, model, this.#isFirst(orderBy)) : []
    // Groups can be sorted only by a key that `by` names.
    const groupingFor = (order: string): string[] =>
      [groupings.find((each) => order.includes(each.slice(5, -1))) ?? base].flat()
    for (const value of orders) {
      for (const filter of this.#filtersFor(value, model, input))
        uses.push(['orderBy', [...groupingFor(value), ...filter, `orderBy: ${value}`], true])
    }

    for (const cursor of field.args.filter(({ name }) => ['after', 'before', 'cursor'].includes(name))) {
      const size = cursor.name === 'before' ? ['last: 1'] : []
      const sizes = size.filter(() => arg('last'))
      for (const value of await this.#cursors(field, cursor, generated, isAtRoot))
        uses.push([cursor.name, [...sizes, ...value], true])
    }
    return uses
  }

  /** A sort of the user's may need one of their filters beside it, as one by relevance does. */
  #filtersFor(order: string, model: Model, where: GraphQLInputObjectType | undefined): string[][] {
    const name = /\w+/.exec(order)?.[0].replace(/_(ASC|DESC)$/, '') ?? ''
    const field = where?.getFields()[this.trial.subject.engine.catalog.typeOf(model)?.sorts?.[name]?.filter ?? '']
    return field ? samples(this.trial, field.type, model).map((value) => [`where: { ${field.name}: ${value} }`]) : [[]]
  }

  /** The args that start a page at a hidden row. */
  async #cursors(
    field: Field,
    arg: GraphQLArgument,
    { model, method }: Generated,
    isAtRoot: boolean,
  ): Promise<string[][]> {
    const { trial } = this
    const input = inputOf(arg)
    if (!input) {
      const { data } = isAtRoot ? await this.owner.run(`{ ${field.name} { edges { cursor } } }`) : { data: null }
      return some(textOf(data).match(/(?<="cursor":)"[^"]*"/g) ?? [], 2).map((cursor) => [`${arg.name}: ${cursor}`])
    }
    // In the order of another column than the key, the row has to be read to find its place.
    const orderBy = field.args.find(({ name }) => name === 'orderBy')
    const keys = orderBy && inputOf(orderBy)?.getFields()
    const column = model.columns.find(
      (each) => !each.isKey && !trial.secrets.has(each) && keys?.[each.path] && !inputOf(keys[each.path] as never),
    )
    const order = column ? [`orderBy: { ${column.path}: asc }`] : []
    const listed = hiddenOf(trial, model).filter(
      (entry) => trial.census.isDeleted(entry) === (method === 'findDeleted'),
    )
    const named = some(listed, 1).flatMap((entry) => namings(trial, input, entry))
    return named.map((text) => [...order, `${arg.name}: ${text}`])
  }
}
