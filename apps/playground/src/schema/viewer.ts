import { nullable, objectType, queryField } from 'nexus'
import { Trip, User } from '../database/entities.js'

// #region start
export const viewer = queryField('viewer', {
  type: nullable('Viewer'),
  auth: 'public',
  resolve: (_root, _args, { token, entities }) => token && entities.load(User, token.sub),
})

export const Viewer = objectType({
  name: 'Viewer',
  definition(t) {
    t.string('name')
    t.list.field('latestTrips', {
      type: 'Trip',
      // It names no owner: the scope of Trip does, on every way in.
      resolve: (_root, _args, { entities }) => entities.find(Trip, { orderBy: ['createdAt_DESC'], first: 10 }),
    })
  },
})
// #endregion
