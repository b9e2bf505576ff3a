import { andThen, definePlugin, type Plugin } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { hostOf } from './host.js'
import { Scope } from './scope.js'
import { isService, type Service } from './service.js'
import { Singletons } from './singletons.js'

type Values<Services> = { readonly [Name in keyof Services]: Services[Name] extends Service<infer V> ? V : never }

const SCOPE = Symbol('scope')

/** Gives resolvers a typed `ctx.services`. */
export function servicesPlugin<Services extends Record<string, Service>>(
  services: Services,
): Plugin<{ readonly services: Values<Services> }> {
  const entries = checkServices(services)
  return definePlugin({
    name: 'services',
    phase: 'context',
    contextKeys: ['services'],
    setup() {
      const singletons = new Singletons(entries.filter(([, { lifetime }]) => lifetime === 'singleton'))
      const getters = gettersFor(entries, singletons)
      let built: GraphQLSchema
      return {
        onSchema(schema) {
          built = schema
        },
        extendContext({ context }) {
          const view = Object.create(getters)
          view[SCOPE] = hostOf(built)?.operations.scopeOf(context) ?? new Scope(context, false)
          return andThen(singletons.ready(), () => ({ services: view as Values<Services> }))
        },
        onStart: () => singletons.start(),
        onStop: () => singletons.stop(),
      }
    },
  })
}

/** They sit on a prototype, so an operation pays only for those that it uses, and logging a context makes none. */
function gettersFor(entries: readonly [string, Service][], singletons: Singletons): object {
  const getters = {}
  for (const [name, service] of entries) {
    Object.defineProperty(getters, name, {
      get(this: { [SCOPE]: Scope }) {
        return service.lifetime === 'singleton' ? singletons.get(name) : this[SCOPE].get(name, service)
      },
    })
  }
  return getters
}

function checkServices(services: unknown): [string, Service][] {
  if (typeof services !== 'object' || services === null || Array.isArray(services)) {
    throw new TypeError('servicesPlugin takes an object, such as { db: singleton(connect, close) }.')
  }
  const entries = Object.entries(services)
  for (const [name, service] of entries) {
    if (!isService(service)) {
      throw new TypeError(`servicesPlugin: \`${name}\` is not a service. Make it with singleton() or scoped().`)
    }
    if (name === 'then') {
      throw new TypeError('servicesPlugin: with a `then`, ctx.services would pass for a promise. Rename it.')
    }
  }
  return entries
}
