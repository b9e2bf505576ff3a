// Base classes that take their fields from another class.
import { mistake } from '../errors.js'
import { type Mapping, recordOf } from '../metadata/store.js'
import type { ClassType, Untyped } from '../types/public.js'

type Source<T> = abstract new (...args: Untyped[]) => T

function mapped(name: string, mapping: Mapping): ClassType<Untyped> {
  const { source, keeps, isPartial } = mapping
  if (typeof source !== 'function') throw mistake(name, 'it needs a class. Look for a circular import.')

  class Mapped {
    constructor() {
      // In an update, an initial value would overwrite what the client left out.
      if (isPartial) return
      const initial = Object.entries(new (source as ClassType)())
      Object.assign(this, Object.fromEntries(initial.filter(([key, value]) => keeps(key) && value !== undefined)))
    }
  }
  Object.defineProperty(Mapped, 'name', { value: `${name}(${source.name})` })
  recordOf(Mapped).mapping = mapping
  return Mapped
}

/** A base class with only these fields of `source`. They keep their options, guards and validation. */
export function PickType<T extends object, Key extends keyof T & string>(
  source: Source<T>,
  keys: readonly Key[],
): ClassType<Pick<T, Key>> {
  return mapped('PickType', { source, keys, keeps: (key) => keys.includes(key as Key), isPartial: false })
}

/** A base class with all fields of `source` but these. */
export function OmitType<T extends object, Key extends keyof T & string>(
  source: Source<T>,
  keys: readonly Key[],
): ClassType<Omit<T, Key>> {
  return mapped('OmitType', { source, keys, keeps: (key) => !keys.includes(key as Key), isPartial: false })
}

/** A base class with all fields of `source`, each nullable and with no default. */
export function PartialType<T extends object>(source: Source<T>): ClassType<Partial<T>> {
  return mapped('PartialType', { source, keys: [], keeps: () => true, isPartial: true })
}
