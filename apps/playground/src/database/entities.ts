import { EntitySchema } from 'typeorm'
import { env } from '../config.js'

export interface Continent {
  code: string
  name: string
  countries?: Country[]
}

/** See search-name.ts. */
interface Searchable {
  searchName?: string
}

export interface Country extends Searchable {
  code: string
  name: string
  nativeName: string
  continentCode: string
  continent?: Continent
  languages?: Language[]
  cities?: City[]
}

export interface Language extends Searchable {
  code: string
  name: string
  nativeName: string
  countries?: Country[]
}

export interface City extends Searchable {
  /** That of GeoNames. */
  id: number
  name: string
  population: number
  latitude: number
  longitude: number
  isCapital: boolean
  countryCode: string
  country?: Country
  trips?: Trip[]
}

export interface User {
  id: string
  email: string
  name: string
  /** Null for a demo account, which no password opens. */
  passwordHash?: string | null
  isAdmin: boolean
}

export interface Trip {
  id: string
  title: string
  /** As YYYY-MM-DD. */
  startsOn: string
  featured: boolean
  createdAt: Date
  ownerId: string
  owner?: User
  cities?: City[]
}

const text = { type: 'varchar' } as const
const code = { ...text, primary: true }
const uuid = { type: 'uuid', primary: true, generated: 'uuid' } as const
// It is ordered by its bytes, as SQLite does anyway, so that the names with one start lie together.
const searchName = { ...text, default: '', select: false, ...(env.DATABASE_URL && { collation: 'C' }) }
const bySearchName = { columns: ['searchName'] }
const flag = { type: Boolean, default: false }

export const Continent = new EntitySchema<Continent>({
  name: 'Continent',
  tableName: 'continents',
  columns: { code, name: text },
  relations: { countries: { type: 'one-to-many', target: 'Country', inverseSide: 'continent' } },
})

export const Country = new EntitySchema<Country>({
  name: 'Country',
  tableName: 'countries',
  columns: { code, name: text, nativeName: text, continentCode: text, searchName },
  indices: [bySearchName],
  relations: {
    continent: { type: 'many-to-one', target: 'Continent', inverseSide: 'countries', nullable: false },
    languages: {
      type: 'many-to-many',
      target: 'Language',
      inverseSide: 'countries',
      joinTable: { name: 'country_languages' },
    },
    cities: { type: 'one-to-many', target: 'City', inverseSide: 'country' },
  },
})

export const Language = new EntitySchema<Language>({
  name: 'Language',
  tableName: 'languages',
  columns: { code, name: text, nativeName: text, searchName },
  indices: [bySearchName],
  relations: { countries: { type: 'many-to-many', target: 'Country', inverseSide: 'languages' } },
})

export const City = new EntitySchema<City>({
  name: 'City',
  tableName: 'cities',
  columns: {
    id: { type: 'integer', primary: true },
    name: text,
    population: { type: 'integer' },
    latitude: { type: 'double precision' },
    longitude: { type: 'double precision' },
    isCapital: flag,
    countryCode: text,
    searchName,
  },
  relations: {
    country: { type: 'many-to-one', target: 'Country', inverseSide: 'cities', nullable: false },
    trips: { type: 'many-to-many', target: 'Trip', inverseSide: 'cities' },
  },
  indices: [
    { columns: ['population', 'id'] },
    { columns: ['name', 'id'] },
    { columns: ['countryCode', 'population'] },
    bySearchName,
  ],
})

export const User = new EntitySchema<User>({
  name: 'User',
  tableName: 'users',
  columns: {
    id: uuid,
    email: { ...text, unique: true },
    name: text,
    passwordHash: { ...text, nullable: true, select: false },
    isAdmin: flag,
  },
})

export const Trip = new EntitySchema<Trip>({
  name: 'Trip',
  tableName: 'trips',
  columns: {
    id: uuid,
    title: text,
    startsOn: { type: 'date' },
    featured: flag,
    createdAt: { type: env.DATABASE_URL ? 'timestamptz' : 'datetime' },
    ownerId: { type: 'uuid' },
  },
  relations: {
    owner: { type: 'many-to-one', target: 'User', nullable: false, onDelete: 'CASCADE' },
    cities: { type: 'many-to-many', target: 'City', inverseSide: 'trips', joinTable: { name: 'trip_cities' } },
  },
  indices: [{ columns: ['ownerId'] }],
})

export const entities = [Continent, Country, Language, City, User, Trip]
