import { once } from 'node:events'
import { createServer } from 'node:http'
import { runOverHttp, serve, subscribeOverWs } from '@nexuskit/test-kit/servers'
import { createHandler } from 'graphql-http/lib/use/http'
import { useServer } from 'graphql-ws/use/ws'
import { createYoga } from 'graphql-yoga'
import { onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { apolloApp } from '../src/apollo.js'
import { useApp } from '../src/envelop.js'

export const HOSTS = ['yoga', 'apollo', 'graphql-http', 'graphql-ws', 'graphql-ws through Envelop']
export const STREAMING_HOSTS = ['yoga', 'graphql-ws', 'graphql-ws through Envelop']

/** graphql-ws's options, as Yoga's manual has them. */
function throughEnvelop(app) {
  const yoga = createYoga({ schema: app.schema, plugins: [useApp(app)], logging: false })
  return {
    execute: (args) => args.rootValue.execute(args),
    subscribe: (args) => args.rootValue.subscribe(args),
    async onSubscribe(ctx, _id, params) {
      const { schema, execute, subscribe, contextFactory, parse } = yoga.getEnveloped({
        ...ctx,
        req: ctx.extra.request,
        params,
      })
      return {
        schema,
        document: parse(params.query),
        variableValues: params.variables,
        contextValue: await contextFactory(),
        rootValue: { execute, subscribe },
      }
    },
  }
}

async function start(name, app, { yogaPlugins = [], apolloPlugins = [] }) {
  const { schema, engine } = app
  if (name === 'yoga') return serve(name, schema, { yogaPlugins: [...yogaPlugins, useApp(app)] })
  if (name === 'apollo') return serve(name, schema, { apolloPlugins: [...apolloPlugins, apolloApp(app)] })
  const server = createServer(createHandler({ schema, execute: engine.execute, context: (req) => ({ req }) }))
  const options = name === 'graphql-ws' ? { schema, ...engine, context: (ctx) => ctx } : throughEnvelop(app)
  useServer(options, new WebSocketServer({ server }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}/graphql`
  const subscribe = (source, call) => subscribeOverWs(url, source, call)
  async function run(source, call) {
    if (name === 'graphql-http') return runOverHttp(url, source, call)
    for await (const result of subscribe(source, call)) return result
  }
  return { url, run, subscribe, close: () => server.close().closeAllConnections() }
}

/** Serves the app with that server's adapter, until the test ends. */
export async function host(name, app, options = {}) {
  const server = await start(name, app, options)
  onTestFinished(server.close)
  return server
}
