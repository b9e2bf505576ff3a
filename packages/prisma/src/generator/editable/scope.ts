import { basename } from 'node:path'
import { importPath } from '../files.js'
import type { Scope } from '../forms/form.js'

/** Where a model or an enum is exported. */
export interface Home {
  file: string
  variable: string
}

/** `homes` is read at each call, so it may still be filling. */
export function scopeOf(homes: Map<string, Home>, extension: string): Scope {
  const isExported = (name: string): boolean => [...homes.values()].some(({ variable }) => variable === name)
  return {
    isExported,
    library(module, name) {
      // A model may well be called Field. Otherwise, the name may come through a module of the user's.
      const isShared = isExported(name)
      return { name, module, local: isShared ? `Gql${name}` : name, isFrom: (source) => source === module || !isShared }
    },
    type(name, from) {
      const home = homes.get(name)
      if (!home || home.file === from.path) return undefined
      const stem = (path: string): string => basename(path).replace(/\.[jt]s$/, '')
      const isFrom = (source: string): boolean => [stem(home.file), 'index', '.'].includes(stem(source))
      return { name: home.variable, local: home.variable, module: importPath(from.path, home.file, extension), isFrom }
    },
  }
}
