import { UserInputError } from '@nexuskit/core'
import { inputErrorType } from '@nexuskit/errors'
import { type EntityChange, entityType } from '@nexuskit/typeorm'
import { filter, pipe } from 'graphql-yoga'
import { extendType, nullable, subscriptionField } from 'nexus'
import { z } from 'zod'
import { City, Trip } from '../database/entities.js'
import type { Context } from '../plugins.js'
import type { TripEvent } from '../services/shared.js'
import { isAdmin } from '../tokens.js'
import { label } from './rules.js'

const SOME_CITIES = 'Choose one to twenty cities'
const someCities = z.array(z.unknown(), SOME_CITIES).min(1, SOME_CITIES).max(20, SOME_CITIES)

// #region validate
/** A validator sees only the args. This sees what was stored, so it holds for `connect`, `disconnect` and `set` alike. */
async function keepSomeCities({ action, after, ctx }: EntityChange<Trip>): Promise<void> {
  if (action !== 'create' && action !== 'connect' && action !== 'disconnect') return
  const count = await ctx.entities.count(City, { where: { trips_some: { id: after.id } } })
  if (count < 1 || count > 20) throw new UserInputError(SOME_CITIES, { invalidArgs: ['data.cities'] })
}
// #endregion

export const TripType = entityType(Trip, {
  // #region auth start live
  auth: 'authenticated',
  scope: ({ token }) => isAdmin(token) || (token ? { ownerId: token.sub } : false),
  // #endregion
  // #region auth
  writeScope: true,
  writable: ['title', 'startsOn', 'featured', 'cities'],
  inputs: {
    featured: { auth: { roles: ['admin'] } },
    title: { validate: label('Give the trip a title').optional() },
    cities: { validate: z.looseObject({ connect: someCities.optional() }).optional() },
  },
  // #endregion
  onChange: keepSomeCities,
  setOnCreate: { ownerId: ({ token }) => token?.sub, createdAt: () => new Date() },
  definition(t) {
    t.implements('Node')
    t.globalId('id')
    t.entityFields(['title', 'startsOn', 'featured', 'createdAt', 'cities'])
    // Whoever sees a trip can also see its owner.
    t.nonNull.entity.owner()
  },
})

export const InputError = inputErrorType()

export const tripQueries = extendType({
  type: 'Query',
  definition(t) {
    t.crud.trips()
  },
})

const creation = {
  extensions: { journal: 'created a trip' },
  validate: { data: z.looseObject({ cities: z.looseObject({ connect: someCities }, SOME_CITIES) }) },
  afterCommit: ({ result: { id, ownerId }, context }: { result: TripEvent; context: Context }) =>
    context.services.shared.publishTrip({ id, ownerId }),
}

export const tripMutations = extendType({
  type: 'Mutation',
  definition(t) {
    t.crud.createOneTrip(creation)
    // #region errors
    // The trip form's mutation. `errors` changes a field's type, so it is a field of its own.
    t.crud.createOneTrip('planTrip', { ...creation, errors: [UserInputError] })
    // #endregion
    t.crud.updateOneTrip({ extensions: { journal: 'changed a trip' } })
    t.crud.deleteOneTrip({ extensions: { journal: 'deleted a trip' } })
  },
})

// #region live
export const liveTrips = subscriptionField((t) => {
  t.crud.trips()
})
// #endregion

export const tripCreated = subscriptionField('tripCreated', {
  type: nullable('Trip'),
  description: "Your new trips, or everyone's for an admin. Null if the trip is gone already.",
  subscribe: (_root, _args, { services, token }) =>
    pipe(
      services.shared.trips(),
      filter(({ ownerId }: TripEvent) => isAdmin(token) || ownerId === token?.sub),
    ),
  resolve: ({ id }: TripEvent, _args, ctx) => ctx.entities.load(Trip, id),
})
