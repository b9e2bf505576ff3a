import { type MaybePromise, UserInputError } from '@nexuskit/core'
import { type core, list, nonNull, nullable, objectType } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import type { Purpose } from '../../access/writable.js'
import { canUpdate } from '../../model/links.js'
import type { Leaf, Model } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import type { Choice } from '../../query/read.js'
import type { Data, Mutation } from '../../query/write.js'
import type { Call } from '../../run/reader.js'
import type { TypeRef } from '../column-types.js'
import { DATA_ARGS, mutationField } from '../mutation-field.js'
import { versionArgs } from '../version-arg.js'
import { type DataParser, type Parser, parseData } from './data.js'
import { type ComputedInputs, isCompat, type PrismaEngine } from './engine.js'
import { decoderOf } from './exposed.js'
import type { PrismaField, PrismaSite } from './field.js'
import { requiredUniqueType, whereInput } from './filter-types.js'
import { useInput } from './input-types.js'
import { withUniqueKeys } from './tenant-keys.js'
import { parseChoice } from './where.js'
import { leavesNamed, missingColumns } from './writable.js'
import { dataInput, usualInput, usualName } from './write-types.js'

export type WriteMethod = Mutation['method']

export function isWrite(method: string): method is WriteMethod {
  return Object.hasOwn(DATA_ARGS, method)
}

const takesData = (method: WriteMethod): boolean => Object.keys(DATA_ARGS[method]).length > 0

const computedNames = ({ own }: PrismaSite): string[] => Object.keys(own.computedInputs ?? {}).sort()

/** Every mutation is noted before any is made, since the name of a data type depends on all that take it. */
export function noteOmissions(
  { spelling }: PrismaEngine,
  site: PrismaSite,
  type: ModelType,
  method: WriteMethod,
): void {
  for (const name of Object.values(DATA_ARGS[method]).map((purpose) => usualName(type, purpose))) {
    spelling.omissions.set(name, new Set([...(spelling.omissions.get(name) ?? []), computedNames(site).join()]))
  }
}

function dataType(engine: PrismaEngine, site: PrismaSite, type: ModelType, arg: string, purpose: Purpose): TypeRef {
  const names = computedNames(site)
  const isUsual = names.length === 0 || engine.spelling.omissions.get(usualName(type, purpose))?.size === 1
  if (isUsual) return useInput(engine, usualInput(engine, type, purpose))
  const facts = { type: type.name, role: purpose === 'Create' ? 'create' : 'update', narrowedBy: site.where } as const
  const about = {
    name: `${capitalize(site.name)}${capitalize(arg)}Input`,
    subject: site.where,
    where: site.where,
    facts,
  }
  return useInput(
    engine,
    dataInput(engine, type, purpose, about, () => leavesNamed(type.model, names)),
  )
}

function countType({ types }: PrismaEngine, where: string): string {
  const name = 'AffectedRowsOutput'
  const create = (): TypeRef => objectType({ name, definition: (t) => t.nonNull.int('count') })
  return types.use(name, { subject: name, where, create })
}

export function parseMutation(
  parser: Parser,
  model: Model,
  method: WriteMethod,
  args: Call['args'],
  own: ReadonlyMap<string, unknown> = new Map(),
): MaybePromise<Mutation> {
  const { engine, decode, context } = parser
  return withUniqueKeys(engine, decode, context, (unique) => parseArgs({ ...parser, unique }, model, method, args, own))
}

function parseArgs(
  parser: DataParser,
  model: Model,
  method: WriteMethod,
  args: Call['args'],
  own: ReadonlyMap<string, unknown>,
): Mutation {
  const { decode, unique } = parser
  function data(sent: unknown, path: string, isNew: boolean): Data {
    const computed = [...own].filter(([name]) => isNew || canUpdate(model.members.get(name) as Leaf))
    return parseData(
      parser,
      model,
      sent === null ? sent : { ...(sent as object), ...Object.fromEntries(computed) },
      path,
      isNew,
    )
  }
  const choice = (): Choice => ({
    model,
    filter: method.endsWith('Many')
      ? parseChoice(decode, model, args.where, 'where')
      : unique(model, args.where, 'where'),
  })
  switch (method) {
    case 'createOne':
      return { method, data: data(args.data, 'data', true) }
    case 'createMany': {
      const skipsDuplicates = args.skipDuplicates === true
      const list = [args.data ?? []].flat().map((item, at) => ({ ...data(item, `data[${at}]`, true), skipsDuplicates }))
      return { method, model, list }
    }
    case 'upsertOne':
      return {
        method,
        create: data(args.create, 'create', true),
        update: data(args.update, 'update', false),
        choice: choice(),
      }
    case 'updateOne':
    case 'updateMany':
      return { method, data: data(args.data, 'data', false), choice: choice() }
    default:
      return { method, choice: choice() }
  }
}

async function compute(
  engine: PrismaEngine,
  call: Call,
  inputs: ComputedInputs,
  names: Iterable<string>,
): Promise<Map<string, unknown>> {
  const { args, context, info } = call
  const values = new Map<string, unknown>()
  for (const name of names) {
    const value = await inputs[name]?.({ args, ctx: engine.spelling.facts.hookContext(context), info })
    if (value === undefined) throw new TypeError(`\`computedInputs.${name}\` gave undefined. Return a value, or throw.`)
    values.set(name, value)
  }
  return values
}

function parserOf(
  engine: PrismaEngine,
  site: PrismaSite,
  { model }: ModelType,
  method: WriteMethod,
): (call: Call) => Promise<Mutation> {
  const decode = decoderOf(engine)
  const ownNames = !takesData(method) ? [] : computedNames(site)
  return async (call) => {
    const own = await compute(engine, call, site.own.computedInputs ?? {}, ownNames)
    const parse = (computed: Parser['computed']): MaybePromise<Mutation> =>
      parseMutation({ engine, decode, context: call.context, computed }, model, method, call.args, own)
    // Only those of the plugin's that this data has a place for are computed, and each once.
    const needed = new Set<string>()
    const mutation = await parse((name) => void needed.add(name))
    if (needed.size === 0) return mutation
    const shared = await compute(engine, call, engine.spelling.options.computedInputs ?? {}, needed)
    return parse((name) => shared.get(name))
  }
}

/** What can be known only once the type has all its fields. */
export function* mutationProblems(
  engine: PrismaEngine,
  site: PrismaSite,
  type: ModelType,
  method: WriteMethod,
): Generator<string> {
  const { model } = type
  const names = !takesData(method) ? [] : computedNames(site)
  for (const name of names.filter((each) => !model.members.has(each))) {
    yield `\`computedInputs\` names ${name}, which is no field of ${model.name}. ${didYouMean(name, model.members.keys())}`
  }
  if (site.config.resolve || !type.writable || !Object.values(DATA_ARGS[method]).includes('Create')) return
  const missing = missingColumns(engine, type, leavesNamed(model, names)).map(({ path }) => path)
  if (missing.length === 0) return
  const fix = 'Add it to `writable`, `setOnCreate` or `computedInputs`, or give it a default.'
  yield `a new ${model.name} needs ${missing.join(' and ')}, which nothing sets. ${fix}`
}

/** Clients and resolvers that were written for nexus-plugin-prisma know a missing row by Prisma's words and code. */
const MISSING: Partial<Record<WriteMethod, string>> = {
  updateOne: 'Record to update not found.',
  deleteOne: 'Record to delete does not exist.',
}

type Running = ReturnType<typeof mutationField>

function requiringRow(running: Running, { config }: PrismaSite, message: string): Running {
  async function required(result: unknown): Promise<unknown> {
    const row = await result
    if (row !== null) return row
    throw Object.assign(new UserInputError(message, { invalidArgs: ['where'] }), { code: 'P2025' })
  }
  const { run, around } = running
  if (config.resolve) return { ...running, run: (call) => required(run?.(call)) }
  return { ...running, around: (call, work) => required(around?.(call, work)) }
}

export function writeField(engine: PrismaEngine, site: PrismaSite, type: ModelType, method: WriteMethod): PrismaField {
  const dataArgs = Object.entries(DATA_ARGS[method])
  if (dataArgs.length > 0 && type.writable === undefined) {
    const fix = `List the fields that clients may set in modelType('${type.model.name}', { writable }).`
    engine.builder.report(site.where, `it writes ${type.name}, which has no \`writable\`. ${fix}`)
  }
  const isMany = method.endsWith('Many')
  const args: core.ArgsRecord = {}
  if (!method.startsWith('create')) {
    // Prisma's type lets it be left out. It is still needed, unless a resolver adds one.
    args.where = isMany
      ? nullable(useInput(engine, whereInput(engine, type)))
      : requiredUniqueType(engine, type, site.where)
  }
  for (const [arg, purpose] of dataArgs) {
    const input = nonNull(dataType(engine, site, type, arg, purpose))
    args[arg] = method === 'createMany' ? nonNull(list(input)) : input
  }
  if (method === 'createMany' && isCompat(engine)) args.skipDuplicates = nullable('Boolean')
  const running = mutationField(engine, site, type, {
    parse: parserOf(engine, site, type, method),
    count: (count) => ({ count }),
  })
  const missing = isCompat(engine) && MISSING[method]
  return {
    type: isMany ? countType(engine, site.where) : type.name,
    isNullable: method === 'updateOne' || method === 'deleteOne' || method === 'restoreOne',
    reads: ['computedInputs'],
    applies: method === 'createMany' ? ['skipDuplicates'] : method === 'createOne' ? [] : ['where'],
    args: { ...args, ...versionArgs(type.model, method) },
    ...(missing ? requiringRow(running, site, missing) : running),
  }
}
