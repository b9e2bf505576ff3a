import type { Reading, Row } from '@nexuskit/crud'
import type { Dialect, Sql, SqlReads } from '@nexuskit/crud/internal'
import type { PrismaColumn, PrismaModel, Provider } from '../model/model.js'
import { DIALECTS, dialectOf } from '../sql/dialects.js'
import { sqlReadsOn } from '../sql/driver.js'
import {
  type Client,
  type ClientArgs,
  type Delegate,
  defaultSchemaOf,
  delegateOf,
  extendsRaw,
  hasAdapter,
  hasComputedFields,
  isExtended,
  isOmitted,
  rawAsFindMany,
  rootOf,
  roundsFloats,
} from './client.js'
import { concealed } from './errors.js'

/** The most parameters that Prisma puts in one statement, less some for those that it and extensions add. */
const MOST_VALUES: Readonly<Record<Provider, number>> = { postgresql: 32_000, mysql: 32_000, sqlite: 980 }

/** What a PostgreSQL server was found to be like. */
interface Server {
  readonly isUtc: boolean
  /** The names of the tables whose policies apply to this role. */
  readonly policed: readonly string[]
  readonly at: number
}

const ASK_SERVER = `SELECT current_setting('TimeZone') AS zone,
  ARRAY(SELECT relname::text FROM pg_class WHERE relrowsecurity AND row_security_active(oid)) AS policed`

/** How long its answer is used, in milliseconds. */
const LIFETIME = 60_000

/** For rows that no resolver gets. */
export const NO_READER: Reading = { context: {}, mayUseReplica: false }

const dialects = new WeakMap<object, Promise<Dialect>>()
const servers = new WeakMap<object, Server>()

function keysOf({ key, relations }: PrismaModel): PrismaColumn[] {
  return [...key, ...relations.flatMap(({ near }) => near)]
}

function conceal(error: unknown): never {
  throw concealed(error)
}

/** One client, or one of its transactions. */
export class Database {
  readonly mostValues: number
  readonly #isExtended = new Map<PrismaModel, boolean>()

  constructor(
    readonly client: Client,
    readonly provider: Provider,
    readonly isTransaction = false,
  ) {
    this.mostValues = MOST_VALUES[provider]
  }

  call<Name extends keyof Delegate>(model: PrismaModel, name: Name, args: ClientArgs): ReturnType<Delegate[Name]> {
    return Promise.resolve(delegateOf(this.client, model)[name](args)).catch(conceal) as ReturnType<Delegate[Name]>
  }

  /** Whether code of the user's may hide rows of a model, or show some that raw SQL does not see. */
  mayHide(model: PrismaModel): boolean {
    if (!this.#isExtended.has(model)) this.#isExtended.set(model, isExtended(this.client, model, 'findMany'))
    return this.#isExtended.get(model) as boolean
  }

  /** The args that keep keys in a row, even where the client omits them. */
  keeping(model: PrismaModel): ClientArgs {
    const omitted = keysOf(model).filter(({ path }) => isOmitted(this.client, model, path))
    return omitted.length > 0 ? { omit: Object.fromEntries(omitted.map(({ path }) => [path, false])) } : {}
  }

  /** The columns of a row that is read with those args. With `needed`, those of them that it names, and the key. */
  columnsOf(model: PrismaModel, needed?: ReadonlySet<PrismaColumn>): PrismaColumn[] {
    return model.columns.filter(
      (column) =>
        (!needed || needed.has(column) || model.key.includes(column)) &&
        (!isOmitted(this.client, model, column.path) || keysOf(model).includes(column)),
    )
  }

  /** Whether an extension of the user's gets a model's rows as they are read. */
  showsRows(model: PrismaModel): boolean {
    return this.mayHide(model) || hasComputedFields(this.client, model)
  }

  raw(sql: Sql): Promise<Row[]> {
    const { text, values } = sql.render(DIALECTS[this.provider].placeholder)
    // Prisma keeps its list of results until a full garbage collection. Emptying it saves about a tenth of a nested read.
    const take = (results: Row[]): Row[] => (extendsRaw(this.client) ? results : results.splice(0))
    return this.client.$queryRawUnsafe(text, ...values).then(take, conceal)
  }

  /** Reads in SQL. They see the rows that row-level security shows to a `findMany` of each of `models`. */
  async sql(...models: PrismaModel[]): Promise<SqlReads> {
    const { client, provider } = this
    const root = rootOf(client)
    const dialect =
      dialects.get(root) ??
      defaultSchemaOf(client, provider).then((schema) =>
        dialectOf(provider, schema, hasAdapter(client), roundsFloats(client)),
      )
    dialects.set(root, dialect)
    dialect.catch(() => dialects.delete(root))
    const extended = provider === 'postgresql' ? models.filter((model) => this.mayHide(model)) : []
    const policed = extended.length > 0 ? (await this.server()).policed : []
    const through = extended.find(({ table }) => policed.includes(table.at(-1) as string))
    // In a transaction, what an extension sets for one query holds for all that follow.
    if (through && this.isTransaction) await this.call(through, 'findMany', { where: {}, take: 0 })
    return sqlReadsOn({
      dialect: await dialect.catch(conceal),
      hasAdapter: hasAdapter(client),
      columnsOf: (model, needed) => this.columnsOf(model, needed),
      run: (sql) => (through && !this.isTransaction ? this.#rawThrough(through, sql) : this.raw(sql)),
    })
  }

  /** Only a finished answer is shared: a transaction must not wait for a question that waits for its connection. */
  async server(): Promise<Server> {
    const known = servers.get(rootOf(this.client))
    if (known && Math.abs(Date.now() - known.at) < LIFETIME) return known
    // An extension may refuse raw queries, and then only the client reads.
    const [answer] = await this.client
      .$queryRawUnsafe(ASK_SERVER)
      .catch((error) => (this.isTransaction ? conceal(error) : []))
    const isUtc = !answer || /^(Etc\/)?(UTC|GMT|UCT|Zulu|Universal)$/i.test(answer.zone as string)
    const server = { isUtc, policed: (answer?.policed ?? []) as string[], at: Date.now() }
    if (answer) servers.set(rootOf(this.client), server)
    return server
  }

  async #rawThrough(model: PrismaModel, sql: Sql): Promise<Row[]> {
    const { text, values } = sql.render(DIALECTS[this.provider].placeholder)
    const results = await rawAsFindMany(this.client, model, text, values).catch(conceal)
    if (results || extendsRaw(this.client)) return results ?? this.raw(sql)
    throw new TypeError(
      `This read of ${model.name} needs raw SQL, which the client's extension for row-level security does not cover. Set the caller in prismaPlugin's \`prepareTransaction\`, and remove that extension.`,
    )
  }
}
