import type { Row } from '@nexuskit/crud'
import type { PrismaColumn, PrismaModel, Provider } from '../model/model.js'
import { render, type Sql } from '../sql/fragment.js'
import type { Target } from '../sql/names.js'
import { type Client, type ClientArgs, type Delegate, defaultSchemaOf, delegateOf, isOmitted } from './client.js'
import { concealed } from './errors.js'

/** The most parameters that Prisma puts in one statement, less some for those that it and extensions add. */
const MOST_VALUES: Readonly<Record<Provider, number>> = { postgresql: 32_000, mysql: 32_000, sqlite: 980 }

function keysOf({ key, relations }: PrismaModel): PrismaColumn[] {
  return [...key, ...relations.flatMap(({ near }) => near)]
}

function conceal(error: unknown): never {
  throw concealed(error)
}

/** One client, or one of its transactions. */
export class Database implements Target {
  readonly schema: string | undefined
  readonly mostValues: number

  constructor(
    readonly client: Client,
    readonly provider: Provider,
    readonly isTransaction = false,
  ) {
    this.schema = provider === 'postgresql' ? defaultSchemaOf(client) : undefined
    this.mostValues = MOST_VALUES[provider]
  }

  call<Name extends keyof Delegate>(model: PrismaModel, name: Name, args: ClientArgs): ReturnType<Delegate[Name]> {
    return delegateOf(this.client, model)[name](args).catch(conceal) as ReturnType<Delegate[Name]>
  }

  /** The args that keep keys, and these other columns, in a row, even where the client omits them. */
  keeping(model: PrismaModel, others: readonly { readonly path: string }[] = []): ClientArgs {
    const omitted = [...keysOf(model), ...others].filter(({ path }) => isOmitted(this.client, model, path))
    return omitted.length > 0 ? { omit: Object.fromEntries(omitted.map(({ path }) => [path, false])) } : {}
  }

  /** The columns of a row that is read with those args. */
  columnsOf(model: PrismaModel, others: readonly PrismaColumn[]): PrismaColumn[] {
    const kept = [...keysOf(model), ...others]
    return model.columns.filter((column) => kept.includes(column) || !isOmitted(this.client, model, column.path))
  }

  raw(sql: Sql): Promise<Row[]> {
    const { text, values } = render(sql, (index) => (this.provider === 'postgresql' ? `$${index}` : '?'))
    return this.client.$queryRawUnsafe(text, ...values).catch(conceal)
  }
}
