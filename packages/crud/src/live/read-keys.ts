// Tells whether two reads ask for the same rows.
import { createHash } from 'node:crypto'
import { isPlainObject } from '@nexuskit/core'
import type { Model } from '../model/model.js'
import { isBytes, isDate } from '../model/values.js'

export class ReadKeys {
  readonly #known = new Set<unknown>()
  readonly #ids = new WeakMap<object, number>()
  #idCount = 0

  constructor(models: readonly Model[]) {
    for (const model of models) {
      for (const each of [model, ...model.columns, ...model.relations, ...model.members.values()]) this.#known.add(each)
    }
  }

  /** Whether a value is a model or a member of one, and not data. */
  readonly isKnown = (value: unknown): boolean => this.#known.has(value)

  /** Plain data counts by its content. Any other object counts by its identity, since it may have hidden state. */
  of(reader: object, parts: unknown): string {
    return createHash('sha256')
      .update(`${this.#idOf(reader)}${this.#text(parts)}`, 'utf16le')
      .digest('base64')
  }

  #text(value: unknown): string {
    if (typeof value === 'string') return JSON.stringify(value)
    if (typeof value === 'bigint') return `${value}n`
    if (Object(value) !== value) return String(value)
    if (this.#known.has(value)) return this.#idOf(value as object)
    if (Array.isArray(value)) return `[${value.map((item) => this.#text(item))}]`
    if (isDate(value)) return `date(${value.getTime()})`
    if (isBytes(value)) return `bytes(${Buffer.from(value).toString('hex')})`
    if (!isPlainObject(value)) return this.#idOf(value as object)
    let text = '{'
    for (const key of Object.keys(value)) text += `${JSON.stringify(key)}:${this.#text(value[key])},`
    return `${text}}`
  }

  #idOf(object: object): string {
    if (!this.#ids.has(object)) this.#ids.set(object, this.#idCount++)
    return `#${this.#ids.get(object)}`
  }
}
