import { runRead } from '@nexuskit/typeorm'
import { versionInfo } from 'graphql'
import { extendType } from 'nexus'
import { dataSource } from '../database/data-source.js'
import { City } from '../database/entities.js'

export const statusQueries = extendType({
  type: 'Query',
  definition(t) {
    // #region app
    t.dateTime('startedAt', {
      auth: 'public',
      resolve: (_root, _args, ctx) => ctx.services.shared.startedAt,
    })
    t.uuid('operationId', {
      auth: 'public',
      resolve: (_root, _args, ctx) => ctx.services.journal.operationId,
    })
    // #endregion
    // #region graphql-17
    t.int('graphqlMajor', { auth: 'public', resolve: () => versionInfo.major })
    // #endregion
    // #region scalars
    t.bigInt('peopleInCities', {
      auth: 'public',
      complexity: 500,
      resolve: async () => BigInt((await runRead(dataSource, (db) => db.sum(City, 'population'))) ?? 0),
    })
    // #endregion
  },
})
