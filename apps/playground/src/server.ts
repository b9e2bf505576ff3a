import { createServer, type Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import { renderGraphiQL } from '@graphql-yoga/render-graphiql'
import type { App } from '@nexuskit/app'
import { useApp } from '@nexuskit/app/envelop'
import { useComplexity, withRequestLimits } from '@nexuskit/complexity/envelop'
import { createYoga, isAsyncIterable, type Plugin } from 'graphql-yoga'
import sirv from 'sirv'
import { isDemo } from './config.js'
import { traceSql } from './database/trace.js'

/** Tells a request that has the header `x-trace: sql` which statements it ran, in `extensions.sql`. */
const useSqlTrace = (): Plugin => ({
  onExecute({ args, executeFn, setExecuteFn }) {
    if (args.contextValue.request.headers.get('x-trace') !== 'sql') return
    const sql: string[] = []
    setExecuteFn((execution) => traceSql(sql, () => executeFn(execution)))
    return {
      onExecuteDone({ result, setResult }) {
        if (!isAsyncIterable(result)) setResult({ ...result, extensions: { ...result.extensions, sql } })
      },
    }
  },
})

/** The API and GraphiQL at /graphql, and the tour everywhere else. */
export function createHttpServer(app: App): Server {
  const yoga = createYoga(
    withRequestLimits({
      schema: app.schema,
      plugins: [useApp(app), isDemo && useSqlTrace(), useComplexity()],
      renderGraphiQL,
      // With it, any site that the user visits could log in to their demo as its admin.
      cors: false,
    }),
  )
  const tour = sirv(fileURLToPath(new URL('../dist/web', import.meta.url)), {
    etag: true,
    setHeaders: (response) =>
      response.setHeader(
        'content-security-policy',
        "default-src 'self'; img-src data:; style-src 'self' 'unsafe-inline'",
      ),
  })
  return createServer((request, response) =>
    request.url?.split('?')[0] === yoga.graphqlEndpoint ? yoga(request, response) : tour(request, response),
  )
}
