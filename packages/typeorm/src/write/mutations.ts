// What each generated mutation does, and the transaction around it.
import type { EntityType } from '../catalog.js'
import { translateWriteError } from '../database-errors.js'
import { badInput, parseChoice, parseFilter } from '../filter.js'
import type { Row } from '../model/model.js'
import type { Call } from '../read/reader.js'
import type { Generated, Site } from '../schema/field.js'
import type { Kit } from '../schema/kit.js'
import { type Extend, extensionOf } from '../sql/extension.js'
import type { Choice } from '../sql/select.js'
import { onCommit, runRead, runTransaction } from '../transaction.js'
import type { WriteMethod } from '../types/fields.js'
import { type Data, parseData } from './data.js'
import { Store } from './store.js'
import { Writer } from './writer.js'

interface Request {
  readonly writer: Writer
  data(): Data
  choice(): Choice
}

type Mutation = (request: Request) => Promise<unknown>

const ALL = 2 ** 31 - 1

async function onlyRow({ writer, choice }: Request): Promise<Row | undefined> {
  const [row, another] = await writer.find(choice(), 2, true)
  if (another) throw badInput('where', 'matches more than one row.')
  return row
}

export const MUTATIONS: Record<WriteMethod, Mutation> = {
  async createOne({ writer, data }) {
    const parsed = data()
    return writer.reload(parsed.model, await writer.create(parsed))
  },
  async updateOne(request) {
    const { writer } = request
    const data = request.data()
    const row = await onlyRow(request)
    if (!row) return null
    await writer.update([row], data)
    return writer.reload(data.model, row)
  },
  async updateMany({ writer, data, choice }) {
    const parsed = data()
    const rows = await writer.find(choice(), ALL, true)
    await writer.update(rows, parsed)
    return { affectedRows: rows.length }
  },
  async deleteOne(request) {
    const row = await onlyRow(request)
    if (row) await request.writer.remove(request.choice().model, [row])
    return row ?? null
  },
  async deleteMany({ writer, choice }) {
    const chosen = choice()
    const rows = await writer.find(chosen, ALL, true)
    await writer.remove(chosen.model, rows)
    return { affectedRows: rows.length }
  },
}

export function inTransaction(
  kit: Kit,
  { config, where }: Site,
  type: EntityType,
  mutation: Mutation,
): Pick<Generated, 'run' | 'around'> {
  const { catalog, words, reader, builder } = kit
  const { dataSource } = catalog
  const { model } = type

  function choose({ args }: Call, query: Extend | undefined): Choice {
    // With no `where` at all, the server's `query` is what chooses.
    const parse = query && args.where == null ? parseFilter : parseChoice
    return {
      model,
      filter: parse(args.where ?? {}, words.filter(model), 'where'),
      extension: query && extensionOf(dataSource, model, query),
    }
  }

  async function write(manager: Store['manager'], call: Call, query: Extend | undefined): Promise<unknown> {
    const writer = new Writer(catalog, reader.newSession(call.context, undefined), new Store(manager))
    const result = await mutation({
      writer,
      data: () => parseData(kit, model, call.args.data, 'data'),
      choice: () => choose(call, query),
    })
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
    // Under a `resolve` it is a savepoint, so that one which catches the error keeps nothing of a refused write.
    run: (call, query) =>
      (config.resolve ? runTransaction : runRead)(dataSource, (manager) => write(manager, call, query)),
    async around(call, work) {
      // A count is not of the entity's type, so no rule of that type has been asked yet.
      const access = await builder.runtime.canAccess({ type: type.name }, call.context, call.info)
      if (access instanceof Error) throw access
      return runTransaction(dataSource, async (manager) => {
        const result = await work(manager)
        if (config.afterCommit && result != null) onCommit(dataSource, () => afterCommit(call, result))
        return result
      }).catch((error: unknown) => {
        throw translateWriteError(error)
      })
    },
  }
}
