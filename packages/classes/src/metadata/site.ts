// Where a decorator stands. Only this file knows how the two dialects call one.
import { mistake, SymbolKeysNotSupportedError } from '../errors.js'
import type { AnyClass, Untyped } from '../types/public.js'
import { type ClassRecord, type Declaration, entryOf, type Marks, memberOf, newMarks, recordOf } from './store.js'

export interface Site {
  readonly record: ClassRecord
  /** Unknown on a member under standard decorators. */
  readonly target: AnyClass | undefined
  /** Undefined on a class. */
  readonly key: string | undefined
  /** Defined on a parameter. */
  readonly index: number | undefined
  readonly form: Declaration['form']
  readonly isStandard: boolean
  /** Such as `User.email`. */
  readonly where: string
}

export interface MemberSite extends Site {
  readonly key: string
}

type Place = 'class' | 'member' | 'parameter'

function plainKey(key: string | symbol | undefined): string | undefined {
  if (typeof key === 'symbol') throw new SymbolKeysNotSupportedError()
  return key
}

function standardSite(value: unknown, context: DecoratorContext & { metadata?: object | undefined }): Site {
  const where = String(context.name)
  if (!context.metadata) {
    throw mistake(where, 'the compiler gives its decorators no `context.metadata`. Use TypeScript 5.2 or later.')
  }
  const site = { record: recordOf(context.metadata), index: undefined, isStandard: true, where }
  if (context.kind === 'class') return { ...site, target: value as AnyClass, key: undefined, form: 'property' }
  if (context.static || context.private) throw mistake(where, 'a static or # member cannot be a field. Make it plain.')
  const form = context.kind === 'method' || context.kind === 'getter' ? context.kind : 'property'
  return { ...site, target: undefined, key: plainKey(context.name), form }
}

function legacySite(owner: object, name?: string | symbol, third?: PropertyDescriptor | number): Site {
  const key = plainKey(name)
  const target = typeof owner === 'function' ? owner : owner.constructor
  const where = key === undefined ? target.name : `${target.name}.${key}`
  const index = typeof third === 'number' ? third : undefined
  if (owner === target && (key !== undefined || index !== undefined)) {
    throw mistake(where, 'a static member or a constructor cannot be a field. Decorate a member of the instance.')
  }
  const descriptor = typeof third === 'object' ? third : key && Object.getOwnPropertyDescriptor(owner, key)
  const { value, get } = descriptor || {}
  const form = typeof value === 'function' ? 'method' : get && third ? 'getter' : 'property'
  return { record: recordOf(target), target, key, index, form, isStandard: false, where }
}

/** Makes a decorator for both dialects, which refuses any other place than these. */
export function decorator<At extends Site = Site>(
  name: string,
  places: readonly Place[],
  apply: (site: At) => void,
): Untyped {
  return (first: Untyped, second: Untyped, third: Untyped): void => {
    const site = typeof second === 'object' && second ? standardSite(first, second) : legacySite(first, second, third)
    const place = site.key === undefined ? 'class' : site.index === undefined ? 'member' : 'parameter'
    if (!places.includes(place)) {
      throw mistake(site.where, `@${name} has no effect on a ${place}. Put it on a ${places.join(' or a ')}.`)
    }
    apply(site as At)
  }
}

export function marksAt({ record, key, index }: Site): Marks {
  if (key === undefined) return record
  const member = memberOf(record, key)
  return index === undefined ? member : entryOf(member.paramMarks, index, newMarks)
}
