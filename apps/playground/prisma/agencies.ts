// A small multi-tenant product. Each agency is a tenant, and the caller's place on its staff decides what they see.
import { inherit, modelType } from '@nexuskit/prisma'
import { extendType } from 'nexus'
import { isAdmin } from '../src/tokens.js'
import type { Context } from './plugins.js'

/** The rows are fixed, so every user but the admin counts as the demo traveller. */
const accountOf = ({ token }: Context): string => (isAdmin(token) ? 'admin' : 'traveller')

// #region tenants
export const Agency = modelType('Agency', {
  auth: 'public',
  scope: (ctx) => Boolean(ctx.token) && { staff: { some: { account: accountOf(ctx) } } },
  definition(t) {
    t.model.id()
    t.model.name()
    t.model.budget({ scope: (ctx) => ({ staff: { some: { account: accountOf(ctx), role: 'owner' } } }) })
    t.model.tours()
  },
})

export const Tour = modelType('Tour', { scope: inherit('agency'), softDelete: 'deletedAt' })

export const agencyQueries = extendType({
  type: 'Query',
  definition(t) {
    t.crud.agencies({ auth: 'public', filtering: true })
    t.crud.agenciesAggregate({ auth: 'public' })
  },
})
// #endregion
