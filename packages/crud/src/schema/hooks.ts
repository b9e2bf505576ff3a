import { blind, type Hooks, type Resolver, type SchemaField, uniform } from '@nexuskit/core'
import { scalarFallback } from '@nexuskit/scalars'
import { createGuard } from '../access/guard.js'
import { writeProblems } from '../access/write-problems.js'
import { readyList } from '../run/read-ahead.js'
import { resolveByClass } from './abstract-types.js'
import { offerAudit } from './audit.js'
import type { Engine } from './engine.js'
import { USES_SOURCE } from './field.js'
import { reportIgnoredScopes } from './ignored-scopes.js'
import { offerKeyLoaders } from './key-loader.js'
import { noteField } from './member-fields.js'
import { reportMissingScopes } from './missing-scopes.js'
import { addPartFacts } from './parts.js'
import { checkPayloads } from './payload.js'
import { columnScalar } from './scalars.js'
import { reportFieldScopes, wrapScoped } from './scoped-fields.js'
import { checkSelects, withLinkSight } from './select-option.js'
import { warnOfSideDoors } from './side-door-warnings.js'
import { SideDoors } from './side-doors.js'
import { subscriptionHooks } from './subscriptions/hooks.js'

type EngineHooks = Required<
  Pick<
    Hooks,
    | 'onAddOutputField'
    | 'onObjectDefinition'
    | 'onMissingType'
    | 'onSchema'
    | 'wrapField'
    | 'wrapChangedArgs'
    | 'afterWrap'
    | 'canAccess'
  >
> & { onBeforeBuild(): void; onAddInputField(field: { type: unknown }): void }

/** Core starts an operation at the first field that a plugin wraps, and a scope needs what that puts on the context. */
function passThrough(next: Resolver): Resolver {
  return (root, args, context, info) => next(root, args, context, info)
}

/** Lets a relation's field be read ahead. A list that is ready has been through `wrapped`, once for all its parents. */
function withReadAhead(
  { catalog, reader }: Engine,
  { parentType, definition }: SchemaField,
  wrapped: Resolver,
): Resolver {
  const member = catalog.named(parentType.name)?.fields.get(definition.name)?.member
  if (member?.is !== 'relation' || !member.isMany) return wrapped
  return (root, args, context, info) => readyList(reader, root, info) ?? wrapped(root, args, context, info)
}

/** The hooks of a plugin in the `authorize` phase: what a filter crosses is checked before any middleware can answer. */
export function engineHooks(engine: Engine): EngineHooks {
  const { builder, catalog, types, breadthFirst } = engine
  const fallbackScalar = scalarFallback(builder)
  let doors: SideDoors
  const guard = createGuard((...asked) => doors.demand(...asked), engine.options)
  const subscriptions = subscriptionHooks(engine)

  return {
    onBeforeBuild() {
      for (const type of catalog.types) engine.spelling.offerTypes(type)
      for (const type of catalog.allTypes) if (type.isSecondary && type.inputName) engine.spelling.offerTypes(type)
      breadthFirst.reserve(catalog.allTypes)
    },
    onAddOutputField(field) {
      breadthFirst.note(field)
      return noteField(engine, field)
    },
    onAddInputField: (field) => breadthFirst.note(field),
    onObjectDefinition: engine.pager.onObjectDefinition,
    onMissingType: (name) =>
      breadthFirst.fill(name) ?? types.create(name) ?? columnScalar(name) ?? fallbackScalar(name),
    onSchema(schema) {
      doors = new SideDoors(engine, schema)
      types.check(schema)
      engine.connections.check(schema)
      for (const type of catalog.types) {
        for (const [path, problem] of writeProblems(catalog, type)) builder.report(`${type.name}.${path}`, problem)
      }
      reportIgnoredScopes(engine, schema)
      reportFieldScopes(engine, schema)
      checkSelects(engine, schema)
      resolveByClass(engine, schema)
      offerKeyLoaders(engine, schema)
      subscriptions.onSchema(schema)
      addPartFacts(engine, schema)
      checkPayloads(engine, schema)
      offerAudit(engine, schema)
    },
    wrapField(field, next) {
      const scoped = subscriptions.wrapField(field, next) ?? wrapScoped(engine, field, next)
      const guarded = guard(field, scoped ?? next) ?? scoped
      const wrapped =
        doors.wrap(field, guarded ?? next) ??
        guarded ??
        (field.definition.extensions[USES_SOURCE] ? passThrough(next) : undefined)
      if (!wrapped) return undefined
      if (scoped) return withLinkSight(engine, doors, field, wrapped, next)
      return uniform(withLinkSight(engine, doors, field, withReadAhead(engine, field, wrapped), next))
    },
    wrapChangedArgs: (field, next) => blind(guard(field, next) ?? next, next),
    // By now other plugins have added their ways to a type, such as `_entities`.
    afterWrap(schema) {
      reportMissingScopes(engine, schema)
      warnOfSideDoors(doors)
    },
    canAccess: (target, ctx, info) => doors.canAccess(target, ctx, info),
  }
}
