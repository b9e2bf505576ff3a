// Answers for the guards that are only middleware: Nexus's `authorize`, graphql-shield, directives and the like.
import {
  type Access,
  type AccessTarget,
  andThen,
  type Context,
  ForbiddenError,
  type MaybePromise,
  nexusConfigOf,
  type Resolver,
  sightOf,
  typeFactsOf,
  warnOnce,
} from '@nexuskit/core'
import { defaultFieldResolver, type GraphQLResolveInfo, type GraphQLSchema } from 'graphql'
import type { Member } from '../model/model.js'
import { anyAllows, fieldIn, subjectOf } from './ask.js'
import type { Catalog } from './catalog.js'
import type { Exposure } from './model-type.js'
import { PerOperation } from './per-operation.js'
import { isStandIn, type ServedField } from './stand-in.js'
import { type Outcome, type Trial, tryMember, tryRoot } from './trial.js'

/** Whether a field has an option that a Nexus plugin enforces as middleware. */
export function hasGuardOption({ definition }: ServedField): boolean {
  const { authorize, shield } = nexusConfigOf(definition)
  return authorize != null || shield != null
}

/** Whether it is a key that says nothing of its row. */
function isSurrogateKey(member: Member): boolean {
  return (
    member.is === 'column' && member.isKey && (member.hasDefault || ['int', 'bigint', 'uuid'].includes(member.kind))
  )
}

const rankOf = (access: Access): number => (access === true ? 2 : access === 'depends-on-row' ? 1 : 0)

/** Whether a field is more closed than another column of its type. If not, what closes it is a rule for the whole type. */
export function isSingledOut(
  catalog: Catalog,
  { type, field }: AccessTarget,
  access: Access,
  ask: (other: AccessTarget) => MaybePromise<Access>,
): MaybePromise<boolean> {
  const others = [...(catalog.named(type)?.fields ?? [])].filter(
    ([name, { member }]) => name !== field && member.is === 'column',
  )
  const asked = anyAllows(others, ([name]) =>
    andThen(ask({ type, field: name, own: true }), (other) => rankOf(other) > rankOf(access) || 'depends-on-row'),
  )
  return andThen(asked, (answer) => answer === true)
}

export class Middleware {
  readonly #answers = new PerOperation<Access>()
  /** The resolvers that were found to have no middleware. One that a tool wraps later is another function. */
  readonly #bare = new WeakSet<Resolver>()
  readonly #globalReads = new PerOperation<readonly string[]>()

  constructor(
    readonly catalog: Catalog,
    readonly built: GraphQLSchema,
    /** What the fields of embedded groups show. */
    readonly inGroups: ReadonlyMap<string, Exposure>,
    /** Any generated field of `Query`. */
    readonly rootField: AccessTarget | undefined,
  ) {}

  /** Whether the middleware of a field that shows a member lets the caller read it. */
  ofMember(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    const exposure = this.#exposureOf(target)
    const trial = exposure && this.#trialOf(target, ctx, info)
    if (!trial || (exposure.isVouched && exposure.isDirect)) return true
    if (this.#hasNone(trial, exposure.member)) return true
    const row = target.call?.root
    if (row !== undefined && !isStandIn(row)) {
      const tried = tryMember(trial, exposure.member, exposure.idOf !== undefined, row)
      return andThen(tried, ({ answer, reads }) =>
        answer instanceof Error ? answer : (answer && reads.length === 0) || new ForbiddenError(),
      )
    }
    return andThen(this.#onAnyRow(target, ctx, info), (access) => {
      if (access === true) return true
      // A rule for the whole type guards neither a write nor a link, and must leave a way to name a row.
      const { isStrict } = this.catalog
      const sparesTypeRule =
        access === 'depends-on-row'
          ? target.own || (!isStrict && isSurrogateKey(exposure.member))
          : target.own && !isStrict
      const isOwn = !sparesTypeRule || hasGuardOption(trial)
      const counts = isOwn || isSingledOut(this.catalog, target, access, (other) => this.#onAnyRow(other, ctx, info))
      return andThen(counts, (yes) => !yes || access)
    })
  }

  /** Whether the middleware of a generated mutation lets the caller run it, whatever its args. */
  ofMutation(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    const trial = this.#trialOf(target, ctx, info)
    if (!trial) return true
    return this.#answers.get(info, subjectOf(target), () =>
      andThen(tryRoot(trial, 'args'), ({ answer, reads }) =>
        reads.length > 0 ? 'depends-on-row' : answer || new ForbiddenError(),
      ),
    )
  }

  /** Most fields have no middleware, and each operation that reads a relation asks about those for the same link. */
  #hasNone({ definition, info }: Trial, member: Member): boolean {
    const resolve = definition.resolve as Resolver | undefined
    if (!resolve) return false
    if (this.#bare.has(resolve)) return true
    // The plugin of a uniform wrapper answers `canAccess` itself.
    const { isUniform, unknown } = sightOf(resolve, info.schema)
    const isPlainColumn = member.is === 'column' && member.path === definition.name && unknown === defaultFieldResolver
    const isBare = isUniform && (member.is === 'relation' ? !unknown : isPlainColumn)
    if (isBare) this.#bare.add(resolve)
    return isBare
  }

  #exposureOf(target: AccessTarget): Exposure | undefined {
    return this.catalog.named(target.type)?.fields.get(target.field ?? '') ?? this.inGroups.get(subjectOf(target))
  }

  /**
   * The schema that is being served has the wrappers that other tools added after the build. If it is an audience's
   * part that lacks the field, the schema that it was taken from has them.
   */
  #trialOf(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): Trial | undefined {
    const whole = typeFactsOf(info.schema.getQueryType() ?? {}).whole?.() ?? this.built
    const field = fieldIn(info.schema, target) ?? fieldIn(whole, target) ?? fieldIn(this.built, target)
    return field && { ...field, ctx, info }
  }

  #onAnyRow(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    const subject = subjectOf(target)
    return this.#answers.get(info, subject, () => {
      const { member, idOf, isVouched } = this.#exposureOf(target) as Exposure
      const trial = this.#trialOf(target, ctx, info)
      if (!trial) return true
      return andThen(tryMember(trial, member, idOf !== undefined), (outcome) => {
        const { answer, reads } = outcome
        if (reads.length === 0 && answer !== false) return answer
        // The user has said that whatever changes this field's value hides nothing.
        if (isVouched) return true
        if (reads.length === 0) return new ForbiddenError(`The middleware of ${subject} hides its value.`)
        return andThen(this.#onlyLogs(target, outcome, ctx, info), (onlyLogs) => onlyLogs || 'depends-on-row')
      })
    })
  }

  /** Middleware that reads no more than an id, and does so even on a field of `Query`, which has no row, is no guard. */
  #onlyLogs(
    target: AccessTarget,
    { answer, reads }: Outcome,
    ctx: Context,
    info: GraphQLResolveInfo,
  ): MaybePromise<boolean> {
    const key = this.catalog.named(target.type)?.model.key ?? []
    const names = ['id', '__typename', ...key.map(({ path }) => path)]
    const control = this.rootField && this.#trialOf(this.rootField, ctx, info)
    if (answer !== true || !control || !reads.every((name) => names.includes(name))) return false
    const everywhere = this.#globalReads.get(info, '', () =>
      andThen(tryRoot(control, 'root'), (outcome) => outcome.reads),
    )
    // A guard beside a logger reads the id once more than the logger does.
    const times = (list: readonly string[], name: string): number => list.filter((each) => each === name).length
    return andThen(everywhere, (logged) => reads.every((name) => times(reads, name) <= times(logged, name)))
  }
}

export function warnOfRowMiddleware(target: AccessTarget): void {
  warnOnce(
    'NEXUSKIT_RULE_NEEDS_ROW',
    `A guard of ${subjectOf(target)} reads the row, so callers are refused each filter, sort or aggregate that could reveal its value. ` +
      'To show it on some rows only, give it a `scope`. If its middleware hides nothing, give it `searchable: true`.',
  )
}
