// The decorators that add to a class, a field or an arg. Decorators run from the bottom up.
import { mistake } from '../errors.js'
import { decorator, marksAt } from '../metadata/site.js'
import type { AnyDecorator } from '../types/checks.js'
import type { Middleware, Untyped } from '../types/public.js'

const ANYWHERE = ['class', 'member', 'parameter'] as const

/** Guards a field, an arg, an input field, or all fields of a class. */
export function Authorized<Role = string>(roles: readonly Role[]): AnyDecorator
export function Authorized<Role = string>(...roles: readonly Role[]): AnyDecorator
export function Authorized(...given: readonly unknown[]): AnyDecorator {
  const roles = given.flat()
  return decorator('Authorized', ANYWHERE, (site) => {
    if (roles.includes(undefined)) {
      throw mistake(site.where, 'a role of its @Authorized is undefined. Look for a typo or a circular import.')
    }
    marksAt(site).guards.unshift({ roles })
  })
}

/** Opens a field, or all fields of a class, that `authPlugin`'s default would close. */
export function Public(): AnyDecorator {
  return decorator('Public', ['class', 'member'], (site) => {
    marksAt(site).isPublic = true
  })
}

/** Runs middleware around a field, or around all fields of a class. The first is outermost. */
export function UseMiddleware(middleware: readonly Middleware<Untyped>[]): AnyDecorator
export function UseMiddleware(...middleware: Middleware<Untyped>[]): AnyDecorator
export function UseMiddleware(...given: unknown[]): AnyDecorator {
  const middleware = given.flat() as Middleware[]
  return decorator('UseMiddleware', ['class', 'member'], (site) => {
    if (middleware.some((each) => typeof each !== 'function')) {
      throw mistake(site.where, 'its middleware is no function and no class. Look for a circular import.')
    }
    marksAt(site).middleware.unshift(...middleware)
  })
}

/** Makes a decorator that runs this middleware. */
export function createMiddlewareDecorator<Context = object>(middleware: Middleware<Context>): AnyDecorator {
  return UseMiddleware(middleware as Middleware<Untyped>)
}

/** Adds to the `extensions` of a type, a field or an arg. Of two with one key, the lower wins. */
export function Extensions(extensions: Readonly<Record<string, unknown>>): AnyDecorator {
  return decorator('Extensions', ANYWHERE, (site) => {
    const marks = marksAt(site)
    marks.extensions = { ...extensions, ...marks.extensions }
  })
}

/** Puts one directive, such as `'@key(fields: "id")'`, on the `astNode` of a type, a field or an arg. */
export function Directive(source: string): AnyDecorator {
  return decorator('Directive', ANYWHERE, (site) => {
    marksAt(site).directives.unshift(source)
  })
}
