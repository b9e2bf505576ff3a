import { entityType } from '@nexuskit/typeorm'
import { extendType, interfaceType, nonNull, stringArg } from 'nexus'
import { City, Continent, Country, Language } from '../database/entities.js'
import { nameStartsWith } from '../database/search-name.js'
import { countryName } from '../locale.js'
import { searchText } from './rules.js'

export const Place = interfaceType({
  name: 'Place',
  description: 'Anything on the map.',
  definition(t) {
    t.implements('Node')
    t.string('name')
  },
})

export const ContinentType = entityType(Continent, {
  auth: 'public',
  scope: true,
  definition(t) {
    t.implements('Place')
    t.globalId('id', { localId: (continent) => continent.code })
    // #region crud
    t.entityFields(['code', 'name', 'countries'])
    // #endregion
  },
})

export const CountryType = entityType(Country, {
  auth: 'public',
  scope: true,
  definition(t) {
    t.implements('Place')
    t.globalId('id', { localId: (country) => country.code })
    // #region typeorm
    t.entityFields(['code', 'name', 'nativeName'])
    t.entity.continent()
    t.entity.languages()
    t.entity.cities()
    // #endregion
    // #region core
    t.string('nameIn', {
      args: { locale: stringArg() },
      resolve: ({ code }, args, ctx) => countryName(code, args.locale ?? ctx.locale),
    })
    // #endregion
    // #region dataloader
    t.nullable.loadable('capital', {
      type: 'City',
      key: (country) => country.code,
      load: (codes, ctx) =>
        ctx.entities.find(City, { where: { isCapital: true, countryCode_in: codes }, first: codes.length }),
      by: (city) => city.countryCode,
    })
    // #endregion
  },
})

export const LanguageType = entityType(Language, { auth: 'public', scope: true })

export const CityType = entityType(City, {
  auth: 'public',
  scope: true,
  // Any city can be added to a trip, and none can be changed.
  writeScope: { link: true },
  audiences: ['partner'],
  definition(t) {
    t.implements('Place')
    t.globalId('id')
    // #region audiences
    t.entity.name({ audiences: ['partner'] })
    t.entity.population({ audiences: ['partner'] })
    t.entityFields(['isCapital', 'countryCode', 'country'])
    // #endregion
    // #region extensions
    t.entity.latitude({ extensions: { decimals: 2 } })
    t.entity.longitude({ extensions: { decimals: 2 } })
    // #endregion
    // #region scalars
    t.json('geoJson', {
      resolve: (city) => ({ type: 'Point', coordinates: [city.longitude, city.latitude] }),
    })
    // #endregion
  },
})

export const atlasQueries = extendType({
  type: 'Query',
  definition(t) {
    // #region crud
    t.crud.continents({ auth: 'public' })
    // #endregion
    // #region typeorm cli
    t.crud.country({ auth: 'public' })
    t.crud.countries({ auth: 'public' })
    // #endregion
    // #region connection audiences
    t.crud.citiesConnection({
      auth: 'public',
      audiences: ['partner'],
      args: (generated) => ({ ...generated, search: stringArg({ validate: searchText.nullish() }) }),
      resolve: ({ args, next }) => next(args.search ? { query: nameStartsWith(args.search) } : {}),
    })
    // #endregion
    // #region pagination
    t.paginatedQueryField('languages', {
      type: nonNull('Language'),
      auth: 'public',
      slice: (_root, _args, ctx, { offset, limit }) =>
        ctx.entities.find(Language, { orderBy: ['name_ASC'], skip: offset, first: limit }),
      totalCount: (_root, _args, ctx) => ctx.entities.count(Language),
    })
    // #endregion
  },
})
