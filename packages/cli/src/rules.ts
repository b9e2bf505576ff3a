// Which fields are guarded, as far as the built schema tells.
import { auditAuth, type FieldAudit } from '@nexuskit/auth'
import { factsOf, nexusConfigOf } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { fieldsOf } from './coordinates.js'
import type { Field } from './crud-facts.js'

function auditOf(schema: GraphQLSchema): FieldAudit[] {
  return fieldsOf(schema).some(([, field]) => field.extensions.nexuskitAuth) ? auditAuth(schema) : []
}

function hasOwnRule({ sources }: FieldAudit): boolean {
  return sources.some(({ origin }) => ['field', 'authorize', 'rule-map', 'interface'].includes(origin))
}

/** Without authPlugin, a rule is that of Nexus's own plugin or of nexus-shield, or jwt-auth's `protectedPaths`. */
function hasOtherRule(field: Field): boolean {
  const config = nexusConfigOf(field)
  return Boolean(config?.authorize ?? config?.shield ?? factsOf(field).closedBy)
}

/** The fields that anyone can reach, less those that were marked public on purpose. */
export function openFields(schema: GraphQLSchema): Set<string> {
  const open = new Set(fieldsOf(schema).flatMap(([coordinate, field]) => (hasOtherRule(field) ? [] : coordinate)))
  for (const audit of auditOf(schema)) if (audit.anonymous !== 'yes' || hasOwnRule(audit)) open.delete(audit.coordinate)
  return open
}

/** By coordinate: the rule of each field that has one of its own in authPlugin. */
export function fieldRules(schema: GraphQLSchema): Map<string, string> {
  const guarded = auditOf(schema).filter((audit) => audit.rule !== 'public' && hasOwnRule(audit))
  return new Map(guarded.map(({ coordinate, rule }) => [coordinate, rule]))
}
