import 'reflect-metadata'
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import * as ours from '@nexuskit/classes'
import { execute, type GraphQLFieldResolver, type GraphQLSchema, parse } from 'graphql'
import { compare, type Work } from '../harness.js'
import { execution, FIELDS, LIST_QUERY, listSchema, ROWS } from '../work.js'

type Library = typeof ours
type Options = Omit<ours.BuildSchemaOptions, 'resolvers'>

interface Context {
  roles: string[]
  calls: number
}

const typeGraphql: Library = createRequire(import.meta.url)('type-graphql')

/** The large list as classes. The decorators are called, so that both libraries get the same ones. */
function schemaOf(library: Library, options: Options = {}): GraphQLSchema {
  library.getMetadataStorage().clear()
  class Row {}
  class Rows {
    rows(): object[] {
      return ROWS
    }
  }
  for (const name of FIELDS) {
    library.Field(() => String, { nullable: true })(Row.prototype, name)
    if (options.authChecker) library.Authorized('admin')(Row.prototype, name)
  }
  library.ObjectType()(Row)
  library.Query(() => [Row], { nullable: 'itemsAndList' })(Rows.prototype, 'rows')
  return library.buildSchemaSync({ resolvers: [Rows], ...options })
}

const context = (): Context => ({ roles: ['admin'], calls: 0 })

const authChecker: ours.AuthChecker<Context> = (data, roles) => roles.some((role) => data.context.roles.includes(role))

/** A guard that lets everyone through would be a fast one, so each must first refuse a caller. */
async function guarded(library: Library): Promise<Work> {
  const schema = schemaOf(library, { authChecker })
  const { errors } = await execute({ schema, document: parse(LIST_QUERY), contextValue: { roles: [] } })
  assert.equal(errors?.length, ROWS.length * FIELDS.length)
  return execution(schema, LIST_QUERY, { context })
}

async function wrapped(library: Library, middleware: ours.MiddlewareFn<Context>): Promise<Work> {
  const schema = schemaOf(library, { globalMiddlewares: [middleware] })
  const contextValue = context()
  await execute({ schema, document: parse(LIST_QUERY), contextValue })
  assert.equal(contextValue.calls, ROWS.length * FIELDS.length + 1)
  return execution(schema, LIST_QUERY, { context })
}

const MIDDLEWARE: Record<string, ours.MiddlewareFn<Context>> = {
  'returns next()': (data, next) => {
    data.context.calls++
    return next()
  },
  'awaits next()': async (data, next) => {
    const result = await next()
    data.context.calls++
    return result
  },
}

await compare(
  'Classes: 1,000 rows of 10 plain fields',
  {
    'bare Nexus': await execution(listSchema(), LIST_QUERY),
    classes: await execution(schemaOf(ours), LIST_QUERY),
    'type-graphql': await execution(schemaOf(typeGraphql), LIST_QUERY),
  },
  [
    { of: 'classes', to: 'bare Nexus', atMost: 1.05 },
    { of: 'type-graphql', to: 'bare Nexus', shown: true },
  ],
)

await compare(
  'Classes: @Authorized on each field, with a sync checker',
  { classes: await guarded(ours), 'type-graphql': await guarded(typeGraphql) },
  [{ of: 'classes', to: 'type-graphql', timesFaster: 8 }],
)

/** The middleware called straight from each resolver of bare Nexus: what it costs with no library around it. */
function byHand(middleware: ours.MiddlewareFn<Context>): Promise<Work> {
  const resolve: GraphQLFieldResolver<Record<string, string>, Context> = (root, args, ctx, info) =>
    middleware({ root, args, context: ctx, info }, () => Promise.resolve(root[info.fieldName]))
  return execution(listSchema([], { field: { resolve } }), LIST_QUERY, { context })
}

for (const [name, middleware] of Object.entries(MIDDLEWARE)) {
  await compare(
    `Classes: one global middleware that ${name}`,
    {
      classes: await wrapped(ours, middleware),
      'type-graphql': await wrapped(typeGraphql, middleware),
      'called by hand': await byHand(middleware),
    },
    [
      { of: 'classes', to: 'type-graphql', timesFaster: 2.5 },
      { of: 'classes', to: 'called by hand', shown: true },
    ],
  )
}
