// Puts the plugins' wrappers around one resolver, in the order of their phases.

import { oncePerArgs } from '../args/once-per-args.js'
import { sizeOf } from '../args/size.js'
import { blind, confirmUniform } from '../facts/sight.js'
import { copyValue, sameValue } from '../util/values.js'
import type { Installed } from './build.js'
import type { Phase, Resolver, SchemaField } from './contract.js'

/** Returns `resolver` itself where no plugin cares about the field. */
export type Wrap = (field: SchemaField, resolver: Resolver) => Resolver

const unwrapped: Wrap = (_field, resolver) => resolver

function wrapper(plugins: readonly Installed[], hook: 'wrapField' | 'wrapChangedArgs'): Wrap {
  return plugins.reduceRight((inner: Wrap, { definition, hooks }): Wrap => {
    const wrap = hooks[hook]?.bind(hooks)
    if (!wrap) return inner
    return (field, resolver) => {
      const next = inner(field, resolver)
      const wrapped: unknown = wrap(field, next) ?? next
      if (wrapped === next) return next
      if (typeof wrapped === 'function') return confirmUniform(wrapped as Resolver, hooks.canAccess !== undefined)
      throw new TypeError(
        `Plugin "${definition.name}": ${hook} must return a function or nothing (${field.coordinate}).`,
      )
    }
  }, unwrapped)
}

export interface Phases {
  readonly all: Wrap
  /** The phases up to `authorize`. */
  readonly guards: Wrap
  /** What runs in a trial: the plugins that may keep a caller out, and cannot be asked in any other way. */
  readonly trial: Wrap
}

export function createPhases(plugins: readonly Installed[]): Phases {
  const of = (...phases: Phase[]): Installed[] => plugins.filter(({ definition }) => phases.includes(definition.phase))
  const guards = wrapper(of('identity', 'context', 'limit', 'authorize'), 'wrapField')
  const validators = wrapper(of('validate'), 'wrapField')
  const middleware = wrapper(of('middleware'), 'wrapField')
  const rechecks = wrapper(of('validate').length > 0 ? plugins : [], 'wrapChangedArgs')

  const all: Wrap = (field, resolver) => {
    const inner = middleware(field, resolver)
    const onChange = field.definition.args.length > 0 ? rechecks(field, inner) : inner
    if (onChange === inner) return guards(field, validators(field, inner))
    return guards(field, watchArgs(field, validators, inner, onChange))
  }
  const unasked = of('identity', 'context', 'authorize', 'middleware').filter(({ hooks }) => !hooks.canAccess)
  return { all, guards, trial: wrapper(unasked, 'wrapField') }
}

/** Larger args would take too long to compare for each row of a list, so below the root they count as changed. */
const MAX_COMPARED_VALUES = 1000

const snapshot = oncePerArgs((args, _ctx, info) =>
  info.path?.prev && sizeOf(args).values > MAX_COMPARED_VALUES ? undefined : copyValue(args),
)

/** Runs validation, and then `changed` if the args that it passes on differ from those that it got. */
function watchArgs(field: SchemaField, validators: Wrap, unchanged: Resolver, changed: Resolver): Resolver {
  // A copy is kept, since a validator may also change the args in place.
  const received = new WeakMap<object, unknown>()
  const compare: Resolver = (root, args, ctx, info) =>
    (sameValue(received.get(info), args) ? unchanged : changed)(root, args, ctx, info)
  const validated = validators(field, blind(compare, changed))
  if (validated === compare) return unchanged
  return blind((root, args, ctx, info) => {
    received.set(info, snapshot(args, ctx, info))
    return validated(root, args, ctx, info)
  }, validated)
}
