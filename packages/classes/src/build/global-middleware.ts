import { definePlugin, type Plugin } from '@nexuskit/core'
import { notesOf } from '../compile/config.js'
import type { GetInstance } from '../run/container.js'
import { aroundResolver } from '../run/middleware.js'
import type { Middleware } from '../types/public.js'

/** Runs `globalMiddlewares` on the fields that no class declares. A class's field has them in its resolver. */
export function globalMiddlewarePlugin(middleware: readonly Middleware[], getInstance: GetInstance): Plugin {
  return definePlugin({
    name: 'classes-middleware',
    phase: 'middleware',
    setup: () => ({
      wrapField: ({ definition, stage }, next) =>
        stage === 'resolve' && !notesOf(definition).hasGlobals
          ? aroundResolver(next, middleware, getInstance)
          : undefined,
    }),
  })
}
