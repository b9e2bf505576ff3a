import { errorType } from '@nexuskit/errors'
import { inputObjectType, nonNull, objectType, queryField } from 'nexus'
import { City } from '../database/entities.js'
import { roundTo } from '../middleware.js'

const EARTH_RADIUS_KM = 6371

// #region errors
class NoCapital extends Error {
  constructor(readonly country: string) {
    super('The atlas has no capital for that country')
  }
}

export const NoCapitalType = errorType(NoCapital, {
  auth: 'public',
  definition: (t) => t.string('country'),
})
// #endregion

// #region directives
export const CountryBy = inputObjectType({
  name: 'CountryBy',
  oneOf: true,
  definition(t) {
    t.id('code')
    t.string('name')
  },
})
// #endregion

export const Route = objectType({
  name: 'Route',
  auth: 'public',
  definition(t) {
    t.string('from')
    t.string('to')
    // #region directives
    t.float('kilometres', { directives: [roundTo({ step: 10 })] })
    // #endregion
  },
})

// #region errors
export const route = queryField('route', {
  type: Route,
  description: 'The shortest way between the capitals of two countries.',
  auth: 'public',
  args: { from: nonNull(CountryBy), to: nonNull(CountryBy) },
  errors: [NoCapital],
  async resolve(_root, args, { entities }) {
    const capitalOf = async (country: typeof args.from): Promise<City> => {
      const [city] = await entities.find(City, { where: { isCapital: true, country }, first: 1 })
      if (!city) throw new NoCapital(country.code ?? country.name)
      return city
    }
    const [from, to] = [await capitalOf(args.from), await capitalOf(args.to)]
    return { from: from.name, to: to.name, kilometres: distance(from, to) }
  },
})
// #endregion

/** Along a great circle, by the haversine formula. */
function distance(from: City, to: City): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude))
  const angle = haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude)
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(angle)))
}
