import { list, nonNull, objectType } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import type { Purpose } from '../../access/writable.js'
import type { Model } from '../../model/model.js'
import { ALWAYS, decisive } from '../../query/filter.js'
import type { Choice } from '../../query/read.js'
import type { Data, Mutation } from '../../query/write.js'
import type { Call } from '../../run/reader.js'
import type { TypeRef } from '../column-types.js'
import type { Generated, Site } from '../field.js'
import { narrowingOf } from '../listing-of.js'
import { DATA_ARGS, mutationField } from '../mutation-field.js'
import { versionArgs } from '../version-arg.js'
import { parseData } from './data.js'
import type { FlatEngine } from './engine.js'
import { whereTypeOf } from './filter-types.js'
import { dataTypeOf } from './write-types.js'

type WriteMethod = Mutation['method']

function countType({ types }: FlatEngine, where: string): string {
  const name = 'AffectedRowsResult'
  const description = 'The number of rows that the filter chose.'
  const create = (): TypeRef => objectType({ name, definition: (t) => t.nonNull.int('affectedRows', { description }) })
  return types.use(name, { subject: name, where, create })
}

export function parseMutation(
  engine: FlatEngine,
  model: Model,
  method: WriteMethod,
  args: Call['args'],
  query?: unknown,
): Mutation {
  const data = (arg: string): Data => parseData(engine, model, args[arg], arg, DATA_ARGS[method][arg] === 'Create')
  function choice(): Choice {
    const filter = args.where == null ? ALWAYS : engine.spelling.parseFilter(args.where, model, 'where')
    // With no `where` at all, the server's `query` is what chooses.
    const isServers = query && args.where == null
    return {
      model,
      filter: isServers ? filter : decisive(filter, 'where'),
      narrowing: narrowingOf(engine, model, query),
    }
  }
  switch (method) {
    case 'createOne':
      return { method, data: data('data') }
    case 'createMany': {
      const items = [args.data ?? []].flat()
      return { method, model, list: items.map((item, at) => parseData(engine, model, item, `data[${at}]`, true)) }
    }
    case 'upsertOne':
      return { method, create: data('create'), update: data('update'), choice: choice() }
    case 'updateOne':
    case 'updateMany':
      return { method, data: data('data'), choice: choice() }
    default:
      return { method, choice: choice() }
  }
}

export function writeField(engine: FlatEngine, site: Site, type: ModelType, method: WriteMethod): Generated {
  const dataArgs = Object.entries(DATA_ARGS[method])
  if (dataArgs.length > 0 && type.writable === undefined) {
    const fix = `List the columns and relations that clients may set in entityType(${type.model.name}, { writable }).`
    engine.builder.fail(site.where, `it writes ${type.name}, which has no \`writable\`. ${fix}`)
  }
  const argType = (purpose: Purpose): TypeRef => {
    const input = nonNull(dataTypeOf(engine, type, purpose))
    return method === 'createMany' ? nonNull(list(input)) : input
  }
  const isMany = method.endsWith('Many')
  return {
    type: isMany ? countType(engine, site.where) : type.name,
    isNullable: method === 'updateOne' || method === 'deleteOne' || method === 'restoreOne',
    args: {
      ...(!method.startsWith('create') && { where: nonNull(whereTypeOf(engine, type)) }),
      ...Object.fromEntries(dataArgs.map(([name, purpose]) => [name, argType(purpose)])),
      ...versionArgs(type.model, method),
    },
    ...mutationField(engine, site, type, {
      parse: (call, query) => parseMutation(engine, type.model, method, call.args, query),
      count: (affectedRows) => ({ affectedRows }),
    }),
  }
}
