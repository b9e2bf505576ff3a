// A value has three forms: as a client sends it, as the entity holds it, and as the database stores it.
import type { Storage } from './types.js'

export function isSqlite({ options }: { readonly options: { readonly type: string } }): boolean {
  return /sqlite|sqljs/.test(options.type)
}

/** An operand, which is transformed and checked already, as the driver wants it. */
export function stored({ driver, plain }: Storage, value: unknown): unknown {
  return driver.preparePersistentValue(value, plain)
}

/** The stored form of what an entity holds. */
export function storedProperty({ kind, typed, driver }: Storage, value: unknown): unknown {
  const isRevived = kind === 'datetime' && typeof value === 'string' && !typed.transformer
  return driver.preparePersistentValue(isRevived ? new Date(value) : value, typed)
}

/** The stored form of what the driver returned, which for these kinds is not what it takes. */
export function storedResult(column: Storage, raw: unknown): unknown {
  const differs = column.kind === 'date' || column.kind === 'boolean'
  return differs ? stored(column, column.driver.prepareHydratedValue(raw, column.plain)) : raw
}

/** What the entity holds for what the driver returned. */
export function hydrated({ driver, typed, kind }: Storage, selected: unknown): unknown {
  // On SQLite TypeORM gives a bigint as a number. So do we, as long as that is exact.
  const isNumber = kind === 'bigint' && isSqlite(driver) && selected !== null
  const value = isNumber && Number.isSafeInteger(Number(selected)) ? Number(selected) : selected
  return driver.prepareHydratedValue(value, typed)
}
