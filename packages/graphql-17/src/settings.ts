import { existsSync, readFileSync } from 'node:fs'
import { isMap, parseDocument } from 'yaml'
import { Refusal } from './refusal.js'

/** A JSON or YAML file that is changed in memory, and keeps its layout. */
export interface Settings {
  file: string
  get(...path: string[]): unknown
  set(path: string[], value: string): void
  text(): string
}

type Table = Record<string, unknown>

export function jsonSettings(file: string): Settings {
  const source = readFileSync(file, 'utf8')
  const data: Table = JSON.parse(source.replace(/^\uFEFF/, ''))
  return {
    file,
    get: (...path) => path.reduce<unknown>((table, key) => (table as Table | undefined)?.[key], data),
    set(path, value) {
      let table = data
      for (const key of path.slice(0, -1)) {
        table[key] ??= {}
        table = table[key] as Table
      }
      table[path.at(-1) as string] = value
    },
    text() {
      const text = `${JSON.stringify(data, null, /^[ \t]+(?=")/m.exec(source)?.[0] ?? 2)}\n`
      return source.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
    },
  }
}

export interface YamlSettings extends Settings {
  /** Removes a value, and the tables that are empty without it. */
  remove(path: string[]): void
}

export function yamlSettings(file: string): YamlSettings {
  const document = parseDocument(existsSync(file) ? readFileSync(file, 'utf8') : '')
  if (document.errors[0]) throw new Refusal(`${file} cannot be read: ${document.errors[0].message}`)
  return {
    file,
    get: (...path) => document.getIn(path),
    set(path, value) {
      // A key with nothing under it holds null, where nothing can be set.
      for (let depth = 1; depth < path.length; depth++) {
        if (document.getIn(path.slice(0, depth)) == null) document.setIn(path.slice(0, depth), document.createNode({}))
      }
      document.setIn(path, value)
    },
    remove(path) {
      if (!document.hasIn(path)) return
      document.deleteIn(path)
      for (let depth = path.length - 1; depth > 0; depth--) {
        const table = document.getIn(path.slice(0, depth))
        if (isMap(table) && table.items.length === 0) document.deleteIn(path.slice(0, depth))
      }
    },
    text: () => document.toString({ lineWidth: 0 }),
  }
}
