import {
  type Builder,
  checkOptions,
  definePlugin,
  type Hooks,
  type OptionCheck,
  type Plugin,
  type SchemaField,
} from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { type AnswerAccess, createAnswerAccess } from './access.js'
import { keepRecord } from './audit-record.js'
import { createGates } from './gates.js'
import { createGuards } from './guards.js'
import { createIdentity } from './identity.js'
import { createJudge } from './judge.js'
import { createMemoryOf } from './memory.js'
import type { AuthPluginOptions } from './options.js'
import { createPolicyMaker, type Policy } from './policy.js'
import { createRulebook } from './rulebook.js'
import { recipeOf } from './rules.js'
import { isShieldRule } from './shield.js'
import { isPlainObject } from './values.js'

const OPTION_CHECKS: Record<keyof AuthPluginOptions, OptionCheck> = {
  default: ['string', 'function', 'object'],
  isAuthenticated: 'function',
  roles: 'function',
  // A Map, or what `and()` or `shield()` returns, names no type, and so would guard nothing.
  rules: {
    expected: 'a plain object of rules by type: what you would pass to shield(), not what it returns',
    test: (value) => (isPlainObject(value) && !recipeOf(value)) || isShieldRule(value),
  },
  formatError: 'function',
}

/** Enforces `auth` and `authorize` on types, fields, args and input fields. */
export function authPlugin(options: AuthPluginOptions = {}): Plugin {
  checkOptions('authPlugin', options, OPTION_CHECKS)
  return definePlugin({
    name: 'auth',
    phase: 'authorize',
    options: {
      auth: {
        description: "Who may use this: 'public', 'authenticated', { roles }, a function, or a rule built from them.",
        field: "import('@nexuskit/auth').FieldRule<TypeName, FieldName>",
        objectType: "import('@nexuskit/auth').TypeRule<TypeName>",
        arg: "import('@nexuskit/auth').Rule",
        inputField: "import('@nexuskit/auth').Rule",
      },
      authorize: {
        description: 'Allows the field by returning true. It is enforced like a function in `auth`.',
        field: "import('@nexuskit/auth').FieldRuleFunction<TypeName, FieldName>",
        shared: true,
      },
    },
    setup: (builder) => createHooks(builder, options),
  })
}

function createHooks(builder: Builder, options: AuthPluginOptions): Hooks {
  const identity = createIdentity(builder, options)
  const judge = createJudge(identity, options.formatError)
  const memoryOf = createMemoryOf()
  const guards = createGuards(judge, memoryOf)
  const policies = new Map<string, Policy>()
  let makePolicy: (field: SchemaField) => Policy
  let answerAccess: AnswerAccess

  function onSchema(schema: GraphQLSchema): void {
    const rulebook = createRulebook(schema, builder, options, identity)
    const gates = createGates(schema, rulebook)
    makePolicy = createPolicyMaker(builder, rulebook, gates)
    answerAccess = createAnswerAccess({ schema, rulebook, gates, policies, judge })
  }

  function policyOf(field: SchemaField): Policy {
    let policy = policies.get(field.coordinate)
    if (!policy) {
      policy = makePolicy(field)
      policies.set(field.coordinate, policy)
      keepRecord(field.definition, policy, identity)
    }
    return policy
  }

  return {
    onSchema,
    wrapField: (field, next) => guards.field(policyOf(field), field.stage, next),
    wrapChangedArgs: (field, next) => guards.changedArgs(policyOf(field), next),
    canAccess: (target, ctx, info) =>
      answerAccess(target, { root: undefined, args: {}, ctx, info, memory: memoryOf(info), hasRow: false }),
  }
}
