import { scoped, servicesPlugin } from '@nexuskit/app'
import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { connectionPlugin } from '@nexuskit/connection'
import { contextPlugin } from '@nexuskit/core'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { extensionsPlugin } from '@nexuskit/extensions'
import { jwtAuthPlugin } from '@nexuskit/jwt-auth'
import { paginationPlugin } from '@nexuskit/pagination'
import { scalarsPlugin } from '@nexuskit/scalars'
import { typeormPlugin } from '@nexuskit/typeorm'
import { validatePlugin } from '@nexuskit/validate'
import type { core } from 'nexus'
import { DataSource } from 'typeorm'

declare module 'graphql' {
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    log?: string
  }
}

export const APP_SECRET = 'a secret for the benchmarks, 32 bytes or more'

export function allPlugins(): core.NexusPlugin[] {
  return [
    jwtAuthPlugin({ appSecret: APP_SECRET }),
    contextPlugin(() => ({ locale: 'en' })),
    servicesPlugin({ journal: scoped((): string[] => []) }),
    complexityPlugin(),
    authPlugin(),
    validatePlugin(),
    extensionsPlugin({ middleware: { log: (_value, next) => next } }),
    scalarsPlugin(),
    paginationPlugin(),
    connectionPlugin(),
    dataloaderPlugin(),
    // It never connects.
    typeormPlugin({ dataSource: new DataSource({ type: 'postgres' }) }),
  ]
}
