// The outermost wrapper of a field. Any field can be the first of ours that an operation reaches.
import { defaultFieldResolver, type GraphQLResolveInfo } from 'graphql'
import { TRIAL } from '../facts/access.js'
import { blind, confirmUniform, uniform } from '../facts/sight.js'
import type { Starter } from '../operation/start.js'
import { beginEvents } from '../operation/state.js'
import type { MaybePromise } from '../util/promise.js'
import type { Resolver, SchemaField } from './contract.js'
import { addExtension } from './extensions.js'
import type { Phases } from './phases.js'
import { schemaField } from './schema-fields.js'

/** What we know of a function of a field that a plugin wrapped. */
export interface Entrance extends Pick<SchemaField, 'schema' | 'parentType' | 'definition' | 'stage'> {
  /** The function as the build left it. */
  resolver: Resolver
  /** Once a sealed schema has another tool's function around ours: the calls that got through to it. */
  reached: WeakSet<GraphQLResolveInfo['path']> | undefined
  /** The function before any plugin wrapped it, and what wrapped it. */
  readonly original: Resolver
  readonly phases: Phases
  /** What a trial runs in the place of `resolver`. It is made on first use. */
  trial: Resolver | undefined
}

type Field = SchemaField['definition']

const MARKS = { resolve: 'nexuskitResolve', subscribe: 'nexuskitSubscribe' } as const

/** It is kept in `extensions`, so it follows a field that a tool copies or renames. */
export function entranceOf(definition: Field, stage: SchemaField['stage']): Entrance | undefined {
  return (definition.extensions[MARKS[stage]] as (() => Entrance) | undefined)?.()
}

export function resolverOf({ definition, stage }: Pick<SchemaField, 'definition' | 'stage'>): Resolver {
  return definition[stage] ?? defaultFieldResolver
}

export function setResolver({ definition, stage }: SchemaField, resolver: Resolver): void {
  definition[stage] = resolver as typeof defaultFieldResolver
}

function trialOf(entrance: Entrance): Resolver {
  const { schema, parentType, definition, stage, original, phases } = entrance
  entrance.trial ??= phases.trial(schemaField(schema, parentType, definition, stage), original)
  return entrance.trial
}

function startFirst(
  starter: Starter,
  stage: SchemaField['stage'],
  next: Resolver,
  ...call: Parameters<Resolver>
): unknown {
  const [, , ctx, info] = call
  let pending: MaybePromise<void>
  try {
    pending = starter.start(ctx, info, stage)
  } catch (error) {
    return starter.refuse(error, info)
  }
  if (!pending) return next(...call)
  return pending.then(
    () => next(...call),
    (error) => starter.refuse(error, info),
  )
}

/** `next`, once the operation has started. */
export function afterStart(starter: Starter, field: SchemaField, next: Resolver, entrance?: Entrance): Resolver {
  const { stage } = field
  const resolver: Resolver = (root, args, ctx, info) => {
    entrance?.reached?.add(info.path)
    if (entrance && (info as { [TRIAL]?: unknown } | undefined)?.[TRIAL])
      return trialOf(entrance)(root, args, ctx, info)
    // A unit test may call a resolver with no `info` to speak of.
    if (info?.variableValues === starter.running || !info?.operation) return next(root, args, ctx, info)
    if (starter.isIdle && !(info.variableValues && info.fragments)) return next(root, args, ctx, info)
    return startFirst(starter, stage, next, root, args, ctx, info)
  }
  return field.root === 'subscription' ? beginEvents(resolver) : confirmUniform(uniform(blind(resolver, next)))
}

/** Wraps a field for all plugins. Returns its entrance, if any plugin cares about it. */
export function guardField(field: SchemaField, phases: Phases, starter: Starter): Entrance | undefined {
  const original = resolverOf(field)
  const wrapped = phases.all(field, original)
  if (wrapped === original) {
    if (field.root && starter.startsAtRoots) setResolver(field, afterStart(starter, field, original))
    return undefined
  }
  const { schema, parentType, definition, stage } = field
  const entrance: Entrance = {
    schema,
    parentType,
    definition,
    stage,
    resolver: wrapped,
    reached: undefined,
    original,
    phases,
    trial: undefined,
  }
  entrance.resolver = afterStart(starter, field, wrapped, entrance)
  setResolver(field, entrance.resolver)
  addExtension(definition, MARKS[stage], getterOf(entrance))
  return entrance
}

/** A function is what survives the tools that copy `extensions` in depth. */
function getterOf(entrance: Entrance): () => Entrance {
  return () => entrance
}
