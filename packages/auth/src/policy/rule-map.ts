import type { Builder } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { looksLikeRule } from '../rules/parse.js'
import { isShieldRule } from '../rules/shield.js'

type Entry = [path: string, rule: unknown]

/**
 * The `rules` option, flat: each path is `Type`, `Type.field` or `Type.*`. One that names nothing is reported.
 * A single rule for the whole schema has no paths.
 */
export function readRuleMap(schema: GraphQLSchema, builder: Builder, rules: object = {}): Entry[] {
  if (isShieldRule(rules)) return []
  return Object.entries(rules).flatMap(([typeName, value]): Entry[] => {
    if (!/^\w+$/.test(typeName)) {
      const fix = 'Write { Type: { field: rule } }, and use `default` for all types.'
      builder.report(`rules "${typeName}"`, `a key of \`rules\` is the name of one type. ${fix}`)
      return []
    }
    builder.matchFields(schema, `${typeName}.*`, 'rules')
    if (looksLikeRule(value)) return [[typeName, value]]
    return Object.entries(value).map(([fieldName, rule]) => {
      const path = `${typeName}.${fieldName}`
      if (schema.getType(typeName)) builder.matchFields(schema, path, 'rules')
      return [path, rule]
    })
  })
}
