import { AsyncLocalStorage } from 'node:async_hooks'
import { AbstractLogger } from 'typeorm'

const statements = new AsyncLocalStorage<string[]>()

/** Runs `work`, and adds the SQL of each statement that it causes to `list`. Parameters are left out. */
export function traceSql<T>(list: string[], work: () => T): T {
  return statements.run(list, work)
}

export function noteSql(sql: string): void {
  statements.getStore()?.push(sql)
}

export class TraceLogger extends AbstractLogger {
  override logQuery(sql: string): void {
    noteSql(sql)
  }

  protected writeLog(): void {}
}
