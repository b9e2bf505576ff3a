import { scoped, servicesPlugin, singleton } from '@nexuskit/app'
import { audiencesPlugin } from '@nexuskit/audiences'
import { authPlugin } from '@nexuskit/auth'
import { classesPlugin } from '@nexuskit/classes'
import { complexityPlugin } from '@nexuskit/complexity'
import { connectionPlugin, nodePlugin } from '@nexuskit/connection'
import { type ContextOf, contextPlugin } from '@nexuskit/core'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { errorsPlugin } from '@nexuskit/errors'
import { extensionsPlugin } from '@nexuskit/extensions'
import { federationPlugin } from '@nexuskit/federation'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { paginationPlugin } from '@nexuskit/pagination'
import { scalarsPlugin } from '@nexuskit/scalars'
import { typeormPlugin } from '@nexuskit/typeorm'
import { validatePlugin } from '@nexuskit/validate'
import { env } from './config.js'
import { dataSource } from './database/data-source.js'
import { localeOf } from './locale.js'
import { decimals, journal, roundTo } from './middleware.js'
import { Journal } from './services/journal.js'
import { broker, openShared } from './services/shared.js'
import type { Token } from './tokens.js'

// Its callbacks read the context, whose type comes from the list below. Written there, they would make it circular.
// #region complexity
const complexity = complexityPlugin({
  maxComplexity: 5000,
  budget: {
    limiter: (ctx) => ctx.services.shared.limiter,
    key: (ctx) => ctx.token?.sub,
    anonymous: 'address',
  },
})
// #endregion

export const plugins = [
  // #region jwt-auth
  jwtAuthPlugin<Token>({ appSecret: env.APP_SECRET, requireExpiry: true }),
  // #endregion
  // #region core
  contextPlugin((_ctx, request) => ({
    locale: localeOf(request?.headers.get('accept-language')),
  })),
  // #endregion
  // #region app
  servicesPlugin({
    shared: singleton(openShared, (shared) => shared.close()),
    journal: scoped(
      (ctx: { token: Token | null }) => new Journal(ctx.token?.sub),
      (journal) => journal.flush(),
    ),
  }),
  // #endregion
  complexity,
  // #region auth
  authPlugin({ default: 'authenticated' }),
  // #endregion
  // #region validate
  validatePlugin({ issues: true }),
  // #endregion
  extensionsPlugin({ middleware: { decimals, journal }, directives: [roundTo] }),
  errorsPlugin(),
  classesPlugin(),
  audiencesPlugin(),
  scalarsPlugin(),
  paginationPlugin(),
  connectionPlugin(),
  dataloaderPlugin(),
  typeormPlugin({ dataSource, strict: true, live: { broker } }),
  // #region connection
  nodePlugin({ nodeField: { auth: 'public' }, nodesField: { auth: 'public' } }),
  // #endregion
  // #region federation
  federationPlugin({
    // They are typeorm's types, so they need no `load`. A trip keeps its rule and its scope.
    entities: { Country: { key: 'code' }, Trip: { key: 'id' } },
    entitiesField: { auth: 'public' },
    serviceField: { auth: 'public' },
  }),
  // #endregion
]

export interface Context extends ContextOf<typeof plugins> {
  /** Node's request, where the operation came over HTTP. */
  req?: { socket: { remoteAddress?: string } }
}
