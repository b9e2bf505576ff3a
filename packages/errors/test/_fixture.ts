import { authPlugin } from '@nexuskit/auth'
import { testSchema } from '@nexuskit/core/testing'
import { objectType } from 'nexus'
import { errorsPlugin, errorType } from '../src/index.js'

export class NotFound extends Error {
  readonly #id: string

  constructor(id = '7') {
    super(`No ${id}`)
    this.#id = id
  }

  get id() {
    return this.#id
  }
}
export class Gone extends NotFound {}
export class Busy extends Error {}

export const errorTypes = [
  errorType(NotFound, { definition: (t) => t.id('id') }),
  errorType(Gone),
  errorType(Busy, { name: 'BusyError' }),
]

export const User = objectType({ name: 'User', definition: (t) => t.string('name') })

export const build = (types, plugins = [], config = {}) =>
  testSchema([errorTypes, types], [errorsPlugin(), ...plugins], config)

export const auth = (options = {}) =>
  authPlugin({ isAuthenticated: (ctx) => Boolean(ctx.roles), roles: (ctx) => ctx.roles, ...options })

export const as = (...roles) => ({ context: { roles } })

export const codes = ({ errors = [] }) => errors.map((error) => error.extensions?.code)

export const raise = (error) => () => {
  throw error
}
