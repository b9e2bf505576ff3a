// One field of an object, an interface or a root type.
import { amendFields } from '@nexuskit/core'
import { defaultFieldResolver } from 'graphql'
import { mistake } from '../errors.js'
import { findRecord, type Options } from '../metadata/store.js'
import { type Access, accessOf } from '../model/access.js'
import {
  CHECK_OPTIONS,
  declarerOf,
  directivesOf,
  extensionsOf,
  type FieldModel,
  membersOf,
  middlewareOf,
  optionsOf,
  pagingOf,
  placeOf,
} from '../model/field.js'
import { inheritedOption, originsOf } from '../model/inheritance.js'
import { invokerOf, onCopyOfRoot } from '../run/invoke.js'
import { aroundResolver, toResolver } from '../run/middleware.js'
import { checkedFirst } from '../run/readers.js'
import { subscriberOf } from '../run/subscribe.js'
import type { AnyClass, Middleware } from '../types/public.js'
import { ruleOf } from './access.js'
import type { Compilation } from './compilation.js'
import { configOf } from './config.js'
import { signatureOf } from './params.js'
import { type AddField, batchedField, type PluginField, pagedField, viaMethod } from './plugin-fields.js'
import { typeRef, wrapped } from './type-refs.js'

/** The type that a field is on. */
export interface Parent {
  /** Undefined for a root type, and for a Nexus type that a resolver class adds to. */
  readonly target?: AnyClass
  /** The same field on its interfaces, whose rules @nexuskit/auth enforces here too. */
  readonly onInterfaces?: readonly FieldModel[]
  /** Whether its type has a rule, which only a `@Public()` on the member itself may lift. */
  readonly hasRule?: boolean
}

const isProperty = (field: FieldModel): boolean => !field.resolver && field.declaration.form === 'property'

function ownAccess(field: FieldModel, { onInterfaces = [], hasRule }: Parent): Access {
  const { guards, rules, opened } = accessOf(field)
  const enforced = onInterfaces.map(accessOf)
  return {
    guards: guards.filter((guard) => !enforced.some((access) => access.guards.includes(guard))),
    rules: rules.filter((rule) => !enforced.some((access) => access.rules.includes(rule))),
    opened: opened === 'class' && hasRule ? undefined : opened,
  }
}

/** Whether `this` is the only place where a getter or a method can find what federation's `requires` brings. */
function readsRequiredFromThis(field: FieldModel): boolean {
  if (field.resolver || isProperty(field)) return false
  const params = membersOf([declarerOf(field)], field.declaration.key).flatMap((member) => [...member.params.values()])
  if (params.some(({ from }) => from === 'root')) return false
  return (
    'requires' in field.declaration.options ||
    directivesOf(field).some((text) => /^\s*@?requires\s*\(\s*fields/.test(text))
  )
}

function allMiddleware({ options }: Compilation, field: FieldModel): Middleware[] {
  const classes = field.lineage.flatMap(originsOf)
  const isSimple = field.declaration.options.simple ?? inheritedOption(classes, 'object', 'simpleResolvers')
  const global = isSimple && isProperty(field) ? [] : (options.globalMiddlewares ?? [])
  return [...global, ...middlewareOf(field)]
}

const isEntityMember = (field: FieldModel, { target }: Parent): boolean =>
  Boolean(findRecord(target)?.entity) && isProperty(field) && field.declaration.options.entity !== false

/** A `scope` that is a name, or a list of names, is another plugin's option. */
function hasFieldScope({ declaration: { options } }: FieldModel): boolean {
  return 'scope' in options && !options.define && typeof options.scope !== 'string' && !Array.isArray(options.scope)
}

function entityField({ name, where, ref }: PluginField, field: FieldModel): AddField {
  const paging = pagingOf(field)
  const suffix = { connection: 'Connection', page: 'Page', none: '' }[paging?.kind ?? 'none']
  return viaMethod(where, 'typeorm', 'entityField', field.declaration.key + suffix, {
    alias: name,
    ...(paging ? paging.options : { type: wrapped(ref) }),
    // Middleware may hide a value, and a filter would give it away.
    ...(middlewareOf(field).length > 0 && { searchable: false }),
    ...(hasFieldScope(field) && { scope: field.declaration.options.scope }),
    ...field.declaration.options.entity,
  })
}

/** Undefined for a field that no other plugin has a hand in. */
function pluginField(site: PluginField, field: FieldModel, parent: Parent): AddField | undefined {
  const { crudMethod, isBatched, options } = (field.resolver ?? field).declaration
  const paging = pagingOf(field)
  if (paging && (crudMethod || options.define)) {
    throw mistake(
      site.where,
      "its plugin makes the field, so it gets no pages here. Use the plugin's method for pages.",
    )
  }
  if (crudMethod) {
    const { auth: _auth, name: _name, deprecationReason: _reason, complexity: _complexity, ...rest } = options
    return viaMethod(site.where, 'typeorm', 'crudField', site.name, {
      ...rest,
      entity: site.ref.item,
      method: crudMethod,
    })
  }
  if (options.define) return options.define
  if (isBatched && paging) throw mistake(site.where, 'a batched field cannot have pages. Use a @FieldResolver.')
  if (isBatched) return batchedField(site, options)
  if (isEntityMember(field, parent)) return entityField(site, field)
  return paging && pagedField(site, paging)
}

function commonConfig(compilation: Compilation, field: FieldModel, parent: Parent, hasArgs: boolean): Options {
  const where = placeOf(field.resolver ?? field)
  const options = { ...optionsOf(field) }
  if (field.resolver?.declaration.isBatched) Object.assign(options, { key: undefined, by: undefined })
  if (isEntityMember(field, parent) && hasFieldScope(field)) options.scope = undefined
  const mayDeny = accessOf(field).guards.length > 0 || hasArgs
  const config = configOf(compilation, {
    where,
    options,
    auth: ruleOf(compilation, ownAccess(field, parent), where),
    extensions: extensionsOf(field),
    directives: directivesOf(field),
    notes: {
      ...(compilation.options.authMode === 'null' && mayDeny && { isSilent: true }),
      ...(compilation.options.globalMiddlewares?.length && { hasGlobals: true }),
      ...(!parent.target && { isExtension: true }),
    },
  })
  return options.deprecationReason === undefined ? config : { ...config, deprecation: options.deprecationReason }
}

/** Puts the class's options and middleware on a field that a plugin made. */
function amend(compilation: Compilation, common: Options, middleware: readonly Middleware[], made: Options): Options {
  const { args: _args, resolve: _resolve, ...rest } = common
  const resolve = aroundResolver(made.resolve ?? defaultFieldResolver, middleware, compilation.getInstance)
  const extensions = { ...common.extensions, ...made.extensions }
  for (const option of ['auth', ...CHECK_OPTIONS]) {
    if (made[option] == null || common[option] == null || made[option] === common[option]) continue
    throw mistake(made.name, `both its decorators and its plugin give it \`${option}\`. Keep one.`)
  }
  return { ...made, ...rest, extensions, ...(middleware.length > 0 && { resolve }) }
}

export function outputField(compilation: Compilation, field: FieldModel, parent: Parent = {}): AddField {
  const { name, declaration, isPartial } = field
  const source = field.resolver ?? field
  const where = placeOf(source)
  const { nullable, defaultValue } = declaration.options
  const typed = { type: declaration.type, nullable, defaultValue, isPartial }
  const ref = typeRef(compilation, { ...typed, owner: declarerOf(field), key: declaration.key }, 'output')
  const { args, readers, checks } = signatureOf(compilation, field)
  const invoker: PluginField['invoker'] = (key = source.declaration.key) => {
    if (key !== source.declaration.key && !source.lineage.some((target) => key in target.prototype)) {
      throw mistake(where, `its class has no method "${key}". Name one that it has.`)
    }
    const invoke = invokerOf(source, key, readers, compilation.getInstance)
    return readsRequiredFromThis(field) ? onCopyOfRoot(invoke) : invoke
  }
  const byPlugin = pluginField({ name, where, ref, args, invoker }, field, parent)
  const common = commonConfig(compilation, field, parent, byPlugin ? !isProperty(field) : Object.keys(args).length > 0)
  const middleware = allMiddleware(compilation, field)
  const subscribing = declaration.on === 'Subscription' && {
    subscribe: checkedFirst(checks, subscriberOf(field, compilation.pubSub)),
  }
  if (byPlugin)
    return (t) =>
      amendFields(t, (made) => ({ ...amend(compilation, common, middleware, made), ...subscribing }), byPlugin)

  // A plain property keeps graphql's own resolver, which executors know how to make fast.
  const isPlain = isProperty(field) && name === declaration.key && readers.length + middleware.length === 0
  const resolving = !isPlain && { resolve: toResolver(invoker(), middleware, compilation.getInstance) }
  return (t) => t.field(name, { ...common, type: wrapped(ref), args, ...resolving, ...subscribing })
}
