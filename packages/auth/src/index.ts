export { AuthenticationError, ForbiddenError } from '@nexuskit/core'
export { auditAuth, printAuthAudit } from './audit/audit.js'
export type { FieldAudit } from './audit/field-audit.js'
export type { AuthPluginOptions, Denial, RuleMap } from './options.js'
export { authPlugin } from './plugin.js'
export {
  and,
  type FieldRule,
  type FieldRuleFunction,
  not,
  or,
  publicIf,
  type Rule,
  type RuleFunction,
  select,
  type TypeRule,
  viewerRule,
} from './rules/builders.js'
