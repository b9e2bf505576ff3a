import { modelType } from '@nexuskit/prisma'
import { queryType } from 'nexus'
import { isAdmin } from '../src/tokens.js'

// #region prisma
export const Sight = modelType('Sight', {
  auth: 'public',
  scope: ({ token }) => isAdmin(token) || { published: true },
})

export const Guide = modelType('Guide', {
  auth: 'public',
  scope: true,
  definition(t) {
    t.model.id()
    t.model.city()
    t.model.sights({ filtering: true, ordering: true })
  },
})

export const Query = queryType({
  definition(t) {
    t.crud.guides({ auth: 'public', filtering: true })
    t.crud.sights({ auth: 'public', filtering: true, ordering: true })
    t.crud.sightsConnection({ auth: 'public' })
  },
})
// #endregion
