import {
  type Builder,
  blind,
  checkOptions,
  definePlugin,
  type Hooks,
  isPlainObject,
  type OptionCheck,
  type Plugin,
  type Resolver,
  type SchemaField,
  TRIAL,
  uniform,
} from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { keepRecord, notesOf } from './audit/record.js'
import { type AnswerAccess, createAnswerAccess } from './enforce/access.js'
import { afterEarlierMiddleware } from './enforce/earlier-middleware.js'
import { createEvaluator } from './enforce/evaluate.js'
import { createGuards } from './enforce/guards.js'
import { createMemoryOf } from './enforce/memory.js'
import { createRefusals } from './enforce/refusals.js'
import type { AuthPluginOptions } from './options.js'
import { createIdentity } from './policy/identity.js'
import { createPolicyMaker, OPEN, type Policy } from './policy/policy.js'
import { createTypeRules } from './policy/type-rules.js'
import { createWrittenRules, type WrittenRules } from './policy/written-rules.js'
import { recipeOf } from './rules/builders.js'
import { isShieldRule } from './rules/shield.js'

const OPTION_CHECKS: Record<keyof AuthPluginOptions, OptionCheck> = {
  default: ['string', 'function', 'object'],
  isAuthenticated: 'function',
  roles: 'function',
  // A Map, or what `and()` or `shield()` returns, names no type, and so would guard nothing.
  rules: {
    expected: 'a plain object of rules by type: what you would pass to shield(), not what it returns',
    test: (value) => (isPlainObject(value) && !recipeOf(value)) || isShieldRule(value),
  },
  fallbackRule: ['string', 'function', 'object'],
  fallbackError: ['string', 'function', { expected: 'an Error', test: (value) => value instanceof Error }],
  allowExternalErrors: 'boolean',
  debug: 'boolean',
  formatError: 'function',
}

/** Enforces `auth` and `authorize` on types, fields, args and input fields. */
export function authPlugin(options: AuthPluginOptions = {}): Plugin {
  checkOptions('authPlugin', options, OPTION_CHECKS)
  return definePlugin({
    name: 'auth',
    phase: 'authorize',
    provides: ['enumValueRules'],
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
  const evaluator = createEvaluator(identity, options)
  const refusals = createRefusals(identity, options)
  const memoryOf = createMemoryOf()
  const guards = createGuards(evaluator, refusals, memoryOf)
  // Of the fields that have any rule.
  const policies = new WeakMap<object, Policy>()
  let writtenRules: WrittenRules
  let makePolicy: (field: SchemaField) => Policy
  let answerAccess: AnswerAccess

  function onSchema(schema: GraphQLSchema): void {
    writtenRules = createWrittenRules(schema, builder, options, identity)
    const typeRules = createTypeRules(schema, writtenRules)
    makePolicy = createPolicyMaker(builder, writtenRules, typeRules)
    answerAccess = createAnswerAccess({ schema, writtenRules, typeRules, policies, evaluator, refusals })
  }

  function policyOf(field: SchemaField): Policy {
    const known = policies.get(field.definition)
    if (known) return known
    const policy = makePolicy(field)
    if (policy === OPEN) return policy
    policies.set(field.definition, policy)
    keepRecord(field.definition, notesOf(policy, identity))
    return policy
  }

  /** Tells the plugins that read rows which columns the field's rules need, and whether they ask only about the caller. */
  function withSight(policy: Policy, guarded: Resolver, next: Resolver): Resolver {
    // These two get the row of a field that fails.
    if (guarded === next || options.formatError || typeof options.fallbackError === 'function') return guarded
    const { select, isOfCaller } = notesOf(policy, identity)
    blind(guarded, next, select)
    // `fallbackError` must see what each call throws.
    return isOfCaller && options.fallbackError === undefined ? uniform(guarded) : guarded
  }

  return {
    onSchema,
    // `fallbackError` stands in for what any resolver throws.
    skipsPlainFields: () => !writtenRules.hasOutsideRules && options.fallbackError === undefined,
    wrapField(field, next) {
      const policy = policyOf(field)
      return withSight(policy, guards.field(policy, field.stage, next), next)
    },
    wrapChangedArgs(field, next) {
      const policy = policyOf(field)
      return withSight(policy, guards.changedArgs(policy, next), next)
    },
    canAccess(target, ctx, info) {
      const { call } = target
      const memory = memoryOf(info)
      if (!call) return answerAccess(target, { root: undefined, args: {}, ctx, info, memory, hasRow: false })
      // What a rule says of a trial's row must not be kept as its verdict on real ones.
      const kept = TRIAL in call.info ? memory.section(call) : memory
      return answerAccess(target, { ...call, ctx, memory: kept, hasRow: true })
    },
    ...afterEarlierMiddleware(builder, guards, () =>
      Boolean(options.isAuthenticated || options.roles || writtenRules.hasFunctions()),
    ),
  }
}
