// What each generated mutation does, and the transaction around it.
import type { EntityType } from '../catalog.js'
import { translateWriteError } from '../database-errors.js'
import { ALWAYS, badInput, modelsIn, parseChoice, parseFilter } from '../filter.js'
import type { Row } from '../model/model.js'
import type { Call } from '../read/reader.js'
import type { Session } from '../read/session.js'
import type { Generated, Site } from '../schema/field.js'
import type { Kit } from '../schema/kit.js'
import { type Extend, extensionOf } from '../sql/extension.js'
import type { Choice } from '../sql/select.js'
import { onCommit, runTransaction } from '../transaction.js'
import type { WriteMethod } from '../types/fields.js'
import { type Data, modelsOf, parseData } from './data.js'
import { Store } from './store.js'
import { Writer } from './writer.js'

/** A mutation's args, parsed. A create has an empty choice, and a delete has empty data. */
interface Request {
  readonly session: Session
  readonly data: Data
  readonly choice: Choice
}

const ALL = 2 ** 31 - 1

async function onlyRow(writer: Writer, choice: Choice): Promise<Row | undefined> {
  const [row, another] = await writer.find(choice, 2, true)
  if (another) throw badInput('where', 'matches more than one row.')
  return row
}

const MUTATIONS: Record<WriteMethod, (writer: Writer, request: Request) => Promise<unknown>> = {
  async createOne(writer, { data }) {
    return writer.reload(data.model, await writer.create(data))
  },
  async updateOne(writer, { data, choice }) {
    const row = await onlyRow(writer, choice)
    if (!row) return null
    await writer.update([row], data)
    return writer.reload(data.model, row)
  },
  async updateMany(writer, { data, choice }) {
    const rows = await writer.find(choice, ALL, true)
    await writer.update(rows, data)
    return { affectedRows: rows.length }
  },
  async deleteOne(writer, { choice }) {
    const row = await onlyRow(writer, choice)
    if (row) await writer.remove(choice.model, [row])
    return row ?? null
  },
  async deleteMany(writer, { choice }) {
    const rows = await writer.find(choice, ALL, true)
    await writer.remove(choice.model, rows)
    return { affectedRows: rows.length }
  },
}

export function inTransaction(
  kit: Kit,
  { config, where }: Site,
  type: EntityType,
  method: WriteMethod,
): Pick<Generated, 'run' | 'around'> {
  const { catalog, words, reader, builder } = kit
  const { dataSource } = catalog
  const { model } = type

  function choose({ args }: Call, query: Extend | undefined): Choice {
    // With no `where` at all, the server's `query` is what chooses.
    const parseWhere = query && args.where == null ? parseFilter : parseChoice
    return {
      model,
      filter: parseWhere(args.where ?? {}, words.filter(model), 'where'),
      extension: query && extensionOf(dataSource, model, query),
    }
  }

  function parse(call: Call, query?: Extend): Request {
    return {
      session: reader.newSession(call.context, undefined),
      data: parseData(kit, model, method.startsWith('delete') ? {} : call.args.data, 'data'),
      choice: method === 'createOne' ? { model, filter: ALWAYS } : choose(call, query),
    }
  }

  /** Inside the transaction, a scope that runs a query would wait for a second connection while it holds the first. */
  async function withScopes(call: Call): Promise<Request> {
    const request = parse(call)
    for (const each of [...modelsIn(request.choice.filter), ...modelsOf(request.data)]) {
      await request.session.scopeOf(each)
    }
    return request
  }

  async function write(manager: Store['manager'], request: Request): Promise<unknown> {
    const writer = new Writer(catalog, request.session, new Store(manager))
    const result = await MUTATIONS[method](writer, request)
    await writer.checkScopes()
    return result
  }

  async function afterCommit(call: Call, result: unknown): Promise<void> {
    try {
      await config.afterCommit?.({ ...call, result })
    } catch (error) {
      // The change stands, and an error would tell the client that it does not.
      console.error(`${where}: afterCommit failed.`, error)
    }
  }

  return {
    // It is a savepoint, so that a `resolve` which catches the error keeps nothing of a refused write.
    run: (call, query) => runTransaction(dataSource, (manager) => write(manager, parse(call, query))),
    async around(call, work) {
      // A count is not of the entity's type, so no rule of that type has been asked yet.
      const access = await builder.runtime.canAccess({ type: type.name }, call.context, call.info)
      if (access instanceof Error) throw access
      // A `resolve` may change the args, and write what a scope reads.
      const request = config.resolve ? undefined : await withScopes(call)
      return runTransaction(dataSource, async (manager) => {
        const result = await (request ? write(manager, request) : work(manager))
        if (config.afterCommit && result != null) onCommit(dataSource, () => afterCommit(call, result))
        return result
      }).catch((error: unknown) => {
        throw translateWriteError(error)
      })
    },
  }
}
