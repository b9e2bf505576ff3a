// Turns a plan into a real schema and real operations.
import { definePlugin, inPhase, sealSchema } from '@nexuskit/core'
import { testSchema } from '@nexuskit/core/testing'
import { extendSchema, parse, responsePathAsArray } from 'graphql'
import { booleanArg, extendType, interfaceType, list, objectType, plugin, unionType } from 'nexus'
import { and, authPlugin, not, or, publicIf, viewerRule } from '../../src/index.js'
import { changing, events, fail, require, shield } from '../_support.js'
import { answerOf, isAdded, possibleTypes, ROOTS, rowsOf, selectedOn } from './plans.js'

const RESULTS = { yes: () => true, no: () => false, error: () => new Error('No'), junk: () => ({}), throw: fail }

function toRule(rule) {
  if (!rule) return undefined
  if (rule.of) return { and, or, not, publicIf }[rule.kind](...rule.of.map(toRule))
  const sync = (row, _args, ctx) => RESULTS[answerOf(rule, ctx.user, row)]()
  const test = rule.async ? async (...values) => sync(...values) : sync
  const rules = {
    allow: shield.allow,
    roles: { roles: rule.roles },
    function: test,
    viewer: viewerRule((ctx) => test(undefined, {}, ctx)),
    shield: shield.rule({ cache: 'strict' })(test),
  }
  return rules[rule.kind] ?? rule.kind
}

function toRuleMap(plan) {
  const ofFields = (fields, wildcard?) =>
    Object.fromEntries(
      [...Object.entries(fields), ['*', { mapped: wildcard }]]
        .filter(([, { mapped }]) => mapped)
        .map(([name, { mapped }]) => [name, toRule(mapped)]),
    )
  const ofTypes = Object.entries(plan.types).map(([name, { mapped, fields, wildcard }]) => [
    name,
    toRule(mapped) ?? ofFields(fields, wildcard),
  ])
  return { ...Object.fromEntries(ofTypes), Shared: ofFields(plan.shared) }
}

const identity = definePlugin({
  name: 'session',
  phase: 'identity',
  provides: ['caller'],
  setup: () => ({
    extendContext({ context: { user }, identify }) {
      identify(user ? { authenticated: true, roles: user.roles } : { authenticated: false })
      return { isIdentified: true }
    },
  }),
})

const thirdParty = plugin({
  name: 'third-party',
  onCreateFieldResolver: () => (root, args, ctx, info, next) => next(root, args, ctx, info),
})

export function toSchema(plan) {
  function toField({ auth, authorize, onArg }, returns) {
    return {
      type: returns ? list(returns) : 'String',
      args: { flag: booleanArg({ auth: toRule(onArg) }) },
      auth: toRule(auth),
      authorize: toRule(authorize),
      resolve(_root, _args, ctx, info) {
        ctx.resolved.push(responsePathAsArray(info.path).join('.'))
        return returns ? rowsOf(plan, returns) : 'text'
      },
    }
  }

  function subscribe(_root, _args, ctx) {
    ctx.resolved.push('subscribe')
    return events({ id: 1 }, { id: 2 })
  }

  function toTypes([name, type]) {
    const config = (field) => ({
      ...toField(type.fields[field], type.returns[field]),
      ...(name === 'Subscription' && { subscribe }),
    })
    function definition(t) {
      for (const field of ['text', 'next']) t.field(field, config(field))
      if (type.implements === 'no') return
      t.implements('Shared')
      for (const field of ['label', 'link']) {
        const { auth, authorize, resolve } = config(field)
        if (type.implements === 'modify') t.modify(field, { auth, authorize })
        if (type.implements === 'modify resolver') t.modify(field, { auth, authorize, resolve })
        if (type.implements === 'redeclare') t.field(field, config(field))
      }
    }
    return [
      objectType({ name, auth: toRule(type.auth), definition }),
      isAdded(plan, name, 'extra')
        ? []
        : extendType({ type: name, definition: (t) => t.field('extra', config('extra')) }),
    ]
  }

  const resolveType = (row) => row.type
  const types = [
    Object.entries(plan.types).map(toTypes),
    unionType({ name: 'Either', resolveType, definition: (t) => t.members(...plan.either) }),
    interfaceType({
      name: 'Shared',
      resolveType,
      definition(t) {
        t.field('label', toField(plan.shared.label, undefined))
        t.field('link', toField(plan.shared.link, 'B'))
      },
    }),
  ]
  const plugins = [
    authPlugin({ default: toRule(plan.default), rules: toRuleMap(plan) }),
    identity,
    plan.entrance?.phase ? inPhase(plan.entrance.phase, thirdParty) : thirdParty,
    changing((args) => ({ ...args, changed: true })),
  ]
  function withAddedRoots(schema) {
    const sdl = ROOTS.map((root) => `extend type ${root} { extra(flag: Boolean): [${plan.types[root].returns.extra}] }`)
    const extended = extendSchema(schema, parse(sdl.join(' ')))
    for (const root of ROOTS) {
      const { auth, resolve } = toField(plan.types[root].fields.extra, plan.types[root].returns.extra)
      const own = { resolve, extensions: { nexuskit: { auth } }, ...(root === 'Subscription' && { subscribe }) }
      Object.assign(extended.getType(root).getFields().extra, own)
    }
    return extended
  }

  const { added, outer, sealed } = plan.entrance ?? {}
  function middleware(resolve, _root, _args, ctx) {
    if (sealed && !ctx.isIdentified) throw new Error('The operation has not started')
    return resolve()
  }

  let schema = testSchema(
    types,
    plan.pluginOrder.map((index) => plugins[index]),
  )
  if (added) schema = withAddedRoots(schema)
  if (outer) schema = require('graphql-middleware').applyMiddleware(schema, middleware)
  return sealed ? sealSchema(schema) : schema
}

export function toSource(plan, { root, selection }) {
  const fieldsOf = (type, items) =>
    selectedOn(plan, type, items)
      .map(({ key, name, sendsArg, below }) => {
        const returns = plan.types[type].returns[name]
        return `${key}: ${name}${sendsArg ? '(flag: true)' : ''} ${returns ? objectOf(returns, below) : ''}`
      })
      .join(' ')
  const objectOf = (name, items) =>
    `{ __typename ${possibleTypes(plan, name).map((type) => `... on ${type} { __typename ${fieldsOf(type, items)} }`)} }`
  return `${root.toLowerCase()} { ${fieldsOf(root, selection)} }`
}
