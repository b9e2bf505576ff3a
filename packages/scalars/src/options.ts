import { checkOptions } from '@nexuskit/core'
import { type GraphQLScalarType, isScalarType, isSpecifiedScalarType } from 'graphql'

/** What a `JSON` field gives or takes. A property may be undefined, and is then left out of the response. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue | undefined }

export type DateMode = 'iso' | 'timestamp'

export interface CustomScalar {
  /** From graphql-scalars, another library, or your own code. */
  readonly scalar: GraphQLScalarType
  /** Its TypeScript type in resolvers: source text such as `'string'`, or the export of a module. */
  readonly sourceType: string | { readonly module: string; readonly export: string; readonly alias?: string }
}

export interface ScalarsPluginOptions {
  /**
   * How `DateTime` travels: as an RFC 3339 string, or as milliseconds since 1970. Resolvers see a `Date` either way.
   * Default: `'iso'`.
   */
  readonly dateMode?: DateMode | undefined
  /**
   * More scalars, each under the name of its method: `{ email: … }` gives `t.email`. One that has the method or the
   * type name of a built-in scalar takes its place. Default: none.
   */
  readonly scalars?: Readonly<Record<string, CustomScalar>> | undefined
}

export function checkPluginOptions(options: ScalarsPluginOptions): void {
  checkOptions('scalarsPlugin', options, {
    dateMode: { expected: "'iso' or 'timestamp'", test: (mode) => mode === 'iso' || mode === 'timestamp' },
    scalars: 'object',
  })
  const byName = new Map<string, CustomScalar>()
  for (const [method, custom] of Object.entries(options.scalars ?? {})) {
    const owner = `scalarsPlugin: scalars.${method}`
    checkCustomScalar(owner, method, custom)
    const { name } = custom.scalar
    if (name === 'DateTime' && options.dateMode) {
      throw new TypeError(`${owner}: it replaces DateTime, so \`dateMode\` would have no effect. Remove one of them.`)
    }
    if ((byName.get(name) ?? custom) !== custom) {
      throw new TypeError(`${owner}: another entry has a scalar named ${name} too. Keep one.`)
    }
    byName.set(name, custom)
  }
}

function checkCustomScalar(owner: string, method: string, custom: CustomScalar): void {
  if (!/^[A-Za-z_]\w*$/.test(method)) throw new TypeError(`${owner}: the key must be a name that a method can have.`)
  if (isScalarType(custom)) throw new TypeError(`${owner}: write it as { scalar, sourceType }.`)
  const scalar = {
    expected: "a GraphQLScalarType other than graphql's own five",
    test: (value: unknown): boolean => isScalarType(value) && !isSpecifiedScalarType(value),
  }
  checkOptions(owner, custom, { scalar, sourceType: ['string', 'object'] }, ['scalar', 'sourceType'])
  if (typeof custom.sourceType === 'object') {
    const checks = { module: 'string', export: 'string', alias: 'string' } as const
    checkOptions(`${owner}.sourceType`, custom.sourceType, checks, ['module', 'export'])
  }
}
