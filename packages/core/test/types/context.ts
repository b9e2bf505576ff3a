import { type ContextOf, contextPlugin, definePlugin, requestPlugin } from '@nexuskit/core'
import nexus, { makeSchema, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

const session = definePlugin({
  name: 'session',
  phase: 'identity',
  setup: () => ({ extendContext: () => ({ token: null as { sub: string } | null }) }),
})

// No `as const`, a third party's plugin, plugins that add nothing, and one part that contains another.
export const plugins = [
  session,
  nexus.fieldAuthorizePlugin(),
  requestPlugin((ctx: { event: { headers: Record<string, string> } }) => ctx.event),
  definePlugin({ name: 'quiet', phase: 'middleware', setup: () => ({}) }),
  contextPlugin(async (ctx: { token: { sub: string } | null }) => ({ userId: ctx.token?.sub })),
  contextPlugin((_ctx, request) => ({ locale: request?.headers.get('accept-language') ?? 'en' })),
]
export interface Context extends ContextOf<typeof plugins> {}
export interface Empty extends ContextOf<[]> {}

const me = queryField('me', {
  type: 'String',
  authorize: (_root, _args, ctx) => expectTypeOf(ctx.locale).toBe<string>(true),
  resolve(_root, _args, ctx) {
    expectTypeOf(ctx.token).toBe<{ sub: string } | null>(true)
    expectTypeOf(ctx.userId).toBe<string | undefined>(true)
    // @ts-expect-error: no plugin adds it
    ctx.missing
    return ctx.locale
  },
})

makeSchema({ types: [me], plugins })
