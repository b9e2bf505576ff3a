import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { JwtAuthPluginOptions } from './options.js'

export const OWNER = 'jwtAuthPlugin'

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''

/** Keys are checked as they are read, where more can be said of what is wrong. */
export const KEY: OptionCheck = { expected: 'a key', test: () => true }

export const NAMES: OptionCheck = [
  'string',
  { expected: 'a list of at least one', test: (list) => Array.isArray(list) && list.length > 0 && list.every(isText) },
]

export const FALSE: OptionCheck = { expected: 'false', test: (value) => value === false }

// A timer cannot wait much longer than three weeks, and a larger figure is more likely to be in milliseconds.
const SECONDS: OptionCheck = {
  expected: 'a number of seconds, above 0 and up to 86400',
  test: (value) => typeof value === 'number' && value > 0 && value <= 86_400,
}

const CHECKS: Record<keyof JwtAuthPluginOptions, OptionCheck> = {
  appSecret: KEY,
  publicKey: KEY,
  jwksUri: {
    expected: 'an http or https URL',
    test: (value) => isText(value) && /^https?:\/\//i.test(value) && URL.canParse(value),
  },
  jwks: 'object',
  verify: 'function',
  algorithms: { expected: 'a list of at least one', test: (list) => Array.isArray(list) && list.length > 0 },
  issuer: [NAMES, FALSE],
  audience: [NAMES, FALSE],
  clockTolerance: 'nonNegativeNumber',
  requireExpiry: 'boolean',
  claims: {
    expected: 'a Standard Schema, such as one of zod or valibot',
    test: (schema) => typeof (schema as JwtAuthPluginOptions['claims'])?.['~standard']?.validate === 'function',
  },
  isRevoked: 'function',
  onRefusal: 'function',
  recheckInterval: SECONDS,
  useCookie: 'boolean',
  cookieName: { expected: 'the name of a cookie', test: (name) => isText(name) && /^[\w!#$%&'*+.^`|~-]+$/.test(name) },
  webSocketOrigins: {
    expected: "a list of origins such as 'https://app.example.com', in lower case and with no path or wildcard",
    test: (list) =>
      Array.isArray(list) && list.every((origin) => /^[a-z][a-z\d+.-]*:\/\/[a-z\d._:[\]-]+$/.test(origin)),
  },
  protectedPaths: 'strings',
}

const REPLACED_BY_VERIFY = ['algorithms', 'issuer', 'audience', 'clockTolerance', 'requireExpiry', 'useCookie'] as const

/** Throws unless exactly one of `names` has a value. */
export function checkOneOf<Options extends object>(
  owner: string,
  options: Options,
  names: readonly (keyof Options & string)[],
): void {
  const given = names.filter((name) => options[name] !== undefined)
  if (given.length === 1) return
  const unset = names.find((name) => name in options)
  if (given.length === 0 && unset) throw unsetError(owner, unset)
  const found = given.length > 0 ? given.join(' and ') : 'none'
  throw new TypeError(`${owner}: give exactly one of ${names.join(', ')}. It has ${found}.`)
}

function unsetError(owner: string, name: string, fix = ''): TypeError {
  return new TypeError(`${owner}: \`${name}\` is undefined. Is an environment variable not set?${fix}`)
}

export function checkPluginOptions<Token extends object>(options: JwtAuthPluginOptions<Token>): void {
  checkOptions(OWNER, options, CHECKS)
  checkOneOf(OWNER, options ?? {}, ['appSecret', 'publicKey', 'jwksUri', 'verify'])
  checkOptions(`${OWNER}: jwks`, options.jwks, {
    timeout: SECONDS,
    cacheMaxAge: SECONDS,
    cooldown: SECONDS,
    fetch: 'function',
  })

  const refuse = (name: keyof JwtAuthPluginOptions, when: string): void => {
    if (options[name] !== undefined) throw new TypeError(`${OWNER}: \`${name}\` has no effect ${when}.`)
  }
  if (options.verify) for (const name of REPLACED_BY_VERIFY) refuse(name, 'beside `verify`. Do that part in `verify`')
  if (!options.jwksUri) refuse('jwks', 'without `jwksUri`')
  // An explicit false is a switch, such as one that differs between environments.
  if (options.useCookie === undefined) {
    for (const name of ['cookieName', 'webSocketOrigins'] as const) refuse(name, 'without `useCookie: true`')
  }

  for (const name of ['issuer', 'audience'] as const) {
    if (options[name] !== undefined) continue
    // An unset variable must not switch a check off.
    if (name in options) throw unsetError(OWNER, name, ' To accept any, write `false`.')
    if (options.jwksUri) {
      const why = 'since the same keys may sign tokens for other tenants and applications'
      throw new TypeError(`${OWNER}: \`jwksUri\` needs \`${name}\`, ${why}. To accept any, write \`${name}: false\`.`)
    }
  }
}
