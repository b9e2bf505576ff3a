import { createServer, type RequestListener, type Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import { renderGraphiQL } from '@graphql-yoga/render-graphiql'
import type { App } from '@nexuskit/app'
import { useApp } from '@nexuskit/app/envelop'
import { useComplexity, withRequestLimits } from '@nexuskit/complexity/envelop'
import { createYoga, isAsyncIterable, type Plugin } from 'graphql-yoga'
import sirv from 'sirv'
import { isDemo } from './config.js'
import { traceSql } from './database/trace.js'
import { loadGuidebook } from './guidebook.js'
import { partnerSchema } from './partners.js'
import { sampleTabs } from './tour/samples.js'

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

function serve(app: App, graphqlEndpoint: string, schema = app.schema): RequestListener {
  return createYoga(
    withRequestLimits({
      schema,
      graphqlEndpoint,
      plugins: [useApp(app), isDemo && useSqlTrace(), useComplexity()],
      renderGraphiQL,
      graphiql: { defaultTabs: sampleTabs(graphqlEndpoint) },
      // With it, any site that the user visits could log in to their demo as its admin.
      cors: false,
    }),
  )
}

/** Loads the guidebook for its first request, so that no start waits for Prisma. It stops with `app`. */
function serveGuidebook(app: App, endpoint: string): RequestListener {
  let guidebook: Promise<App> | undefined
  let listener: RequestListener | undefined
  app.on.after.stop(async () => (await guidebook?.catch(() => undefined))?.stop())
  return async (request, response) => {
    try {
      guidebook ??= loadGuidebook()
      const loaded = await guidebook
      listener ??= serve(loaded, endpoint)
      listener(request, response)
    } catch (error) {
      console.error(error)
      response.writeHead(500).end()
    }
  }
}

/** Each API with its GraphiQL, at /graphql, /partners and /prisma, and the tour everywhere else. */
export function createHttpServer(app: App): Server {
  const apis = new Map([
    ['/graphql', serve(app, '/graphql')],
    ['/partners', serve(app, '/partners', partnerSchema)],
    ['/prisma', serveGuidebook(app, '/prisma')],
  ])
  const tour = sirv(fileURLToPath(new URL('../dist/web', import.meta.url)), {
    etag: true,
    setHeaders: (response) =>
      response.setHeader(
        'content-security-policy',
        "default-src 'self'; img-src data:; style-src 'self' 'unsafe-inline'",
      ),
  })
  return createServer((request, response) => {
    const { url = '' } = request
    const [path = ''] = url.split('?')
    const bare = path.replace(/\/$/, '')
    if (bare !== path && apis.has(bare)) response.writeHead(308, { location: bare + url.slice(path.length) }).end()
    else (apis.get(path) ?? tour)(request, response)
  })
}
