import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { type AuthPluginOptions, authPlugin } from '@nexuskit/auth'
import SchemaBuilder from '@pothos/core'
import ScopeAuthPlugin from '@pothos/plugin-scope-auth'
import { execute, type GraphQLSchema, parse } from 'graphql'
import nexus from 'nexus'
import { compare, type Work } from '../harness.js'
import { execution, FIELDS, LIST_QUERY, type ListOptions, listSchema, ROWS } from '../work.js'

// Shield's ESM build does not load on Node 24, and its CJS build works only with that of graphql-middleware.
const require = createRequire(import.meta.url)
const { rule, shield }: typeof import('graphql-shield') = require('graphql-shield')
const { applyMiddleware }: typeof import('graphql-middleware') = require('graphql-middleware')

interface Context {
  user: { id: string; roles: string[] } | null
}

const isAdmin = (ctx: Context): boolean => ctx.user?.roles.includes('admin') ?? false
const mayRead = (row: Record<string, string>, _args: unknown, ctx: Context): boolean =>
  ctx.user !== null && row.f0 !== ctx.user.id

/** A guard that lets everyone through would be a fast one, so each must first refuse an anonymous caller. */
async function guarded(schema: GraphQLSchema): Promise<Work> {
  const { errors } = await execute({ schema, document: parse(LIST_QUERY), contextValue: { user: null } })
  assert.ok(errors?.length)
  return execution(schema, LIST_QUERY, { context: (): Context => ({ user: { id: '1', roles: ['admin'] } }) })
}

function ours(list: ListOptions, options: AuthPluginOptions = {}): Promise<Work> {
  const plugin = authPlugin({
    isAuthenticated: (ctx: Context) => ctx.user !== null,
    roles: (ctx: Context) => ctx.user?.roles,
    ...options,
  })
  return guarded(listSchema([plugin], list))
}

function nexusAuthorize(authorize: typeof mayRead): Promise<Work> {
  return guarded(listSchema([nexus.fieldAuthorizePlugin()], { field: { authorize } }))
}

function pothos(by: 'field' | 'type' | 'object' | 'row'): Promise<Work> {
  const builder = new SchemaBuilder<{ Context: Context; AuthScopes: { admin: boolean } }>({
    plugins: [ScopeAuthPlugin],
    scopeAuth: { authScopes: (ctx) => ({ admin: isAdmin(ctx) }) },
  })
  const authScopes = { admin: true }
  const onType = { field: {}, row: {}, type: { authScopes }, object: { authScopes, runScopesOnType: true } }[by]
  const onField = { field: { authScopes }, row: { authScopes: mayRead }, type: {}, object: {} }[by]
  const Row = builder.objectRef<Record<string, string>>('Row').implement({
    ...onType,
    fields: (t) => Object.fromEntries(FIELDS.map((name) => [name, t.exposeString(name, onField)])),
  })
  builder.queryType({ fields: (t) => ({ rows: t.field({ type: [Row], resolve: () => ROWS }) }) })
  return guarded(builder.toSchema())
}

const bare = await execution(listSchema(), LIST_QUERY)
const admins = { auth: { roles: ['admin'] } }
const shieldAdmin = rule({ cache: 'contextual' })((_root, _args, ctx) => isAdmin(ctx))

await compare(
  'auth: a role guards 1,000 rows of 10 fields',
  {
    'bare Nexus': bare,
    'a role on every field': await ours({ field: admins }),
    'a role on the type': await ours({ type: admins }),
    'the inverted mode': await ours({}, { default: 'authenticated' }),
    fieldAuthorizePlugin: await nexusAuthorize((_root, _args, ctx) => isAdmin(ctx)),
    'Pothos by field': await pothos('field'),
    'Pothos by type': await pothos('type'),
    'Pothos by type, runScopesOnType': await pothos('object'),
  },
  [
    { of: 'a role on every field', to: 'bare Nexus', atMost: 1.15 },
    { of: 'the inverted mode', to: 'bare Nexus', atMost: 1.03 },
    { of: 'a role on the type', to: 'bare Nexus', shown: true },
    { of: 'a role on every field', to: 'fieldAuthorizePlugin', atMost: 1 },
    { of: 'a role on every field', to: 'Pothos by field', atMost: 1 },
    { of: 'a role on the type', to: 'Pothos by type', atMost: 1 },
    { of: 'a role on the type', to: 'Pothos by type, runScopesOnType', atMost: 1 },
  ],
)

await compare(
  'auth: a function of the row guards each of those fields',
  {
    'bare Nexus': bare,
    'a function on every field': await ours({ field: { auth: mayRead } }),
    fieldAuthorizePlugin: await nexusAuthorize(mayRead),
    'Pothos by field': await pothos('row'),
  },
  [
    { of: 'a function on every field', to: 'bare Nexus', shown: true },
    { of: 'a function on every field', to: 'fieldAuthorizePlugin', atMost: 1 },
    { of: 'a function on every field', to: 'Pothos by field', atMost: 1 },
  ],
)

// Last and apart, since the garbage of its 10,000 promises would be collected in the other cases' time.
await compare(
  'auth: the same role beside graphql-shield',
  {
    'bare Nexus': bare,
    'a role on every field': await ours({ field: admins }),
    "shield's own map in `rules`": await ours({}, { rules: { Row: shieldAdmin } }),
    'graphql-shield': await guarded(applyMiddleware(listSchema(), shield({ Row: shieldAdmin }))),
  },
  [
    { of: 'graphql-shield', to: 'bare Nexus', shown: true },
    { of: 'a role on every field', to: 'graphql-shield', timesFaster: 1 },
    { of: "shield's own map in `rules`", to: 'graphql-shield', timesFaster: 1 },
  ],
)
