import { checkOptions, type OptionCheck } from '@nexuskit/core'

/** The names of the audiences that something is shown to. An empty list shows it to none. */
export type Audiences = readonly string[]

export interface AudiencesPluginOptions {
  /**
   * The audiences of what you cannot edit, such as another plugin's types. Each key is `Type`, `Type.field`, `Type.*`,
   * `Type.field(arg:)` or `Type.field(*)`. Default: none.
   *
   * @example
   * audiencesPlugin({ marks: { PageInfo: ['partner'], 'PageInfo.*': ['partner'] } })
   */
  readonly marks?: Readonly<Record<string, Audiences>> | undefined
}

export function isAudiences(value: unknown): value is Audiences {
  return Array.isArray(value) && value.every((name) => typeof name === 'string' && name !== '')
}

export function checkPluginOptions(options: AudiencesPluginOptions): void {
  checkOptions('audiencesPlugin', options, { marks: 'object' })
  const keys = Object.keys(options.marks ?? {})
  const checks = Object.fromEntries(keys.map((key): [string, OptionCheck] => [key, 'strings']))
  checkOptions('audiencesPlugin marks', options.marks, checks, keys)
}
