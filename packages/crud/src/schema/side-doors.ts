// The ways round a field's guard, other than filters and sorts: another field that shows the same link or relation, a
// cursor that holds the key, and a nested write that does what a mutation is for.
import {
  type Access,
  type AccessTarget,
  andThen,
  type Context,
  ForbiddenError,
  factsOf,
  type MaybePromise,
  type Resolver,
  type SchemaField,
} from '@nexuskit/core'
import { type GraphQLNamedType, type GraphQLResolveInfo, type GraphQLSchema, getNamedType, isObjectType } from 'graphql'
import { allAllow, anyAllows, askAccess, demand, fieldIn, subjectOf } from '../access/ask.js'
import { findGroupFields, type GroupFields } from '../access/groups.js'
import type { Guarded } from '../access/guard.js'
import { isOtherSide, linkedFields, listFields, siblingFields } from '../access/links.js'
import { hasGuardOption, isSingledOut, Middleware, warnOfRowMiddleware } from '../access/middleware.js'
import type { ModelType } from '../access/model-type.js'
import { PerOperation } from '../access/per-operation.js'
import { infoFor, isStandIn } from '../access/stand-in.js'
import { defaultArgs } from '../access/trial.js'
import type { Member } from '../model/model.js'
import { FIGURES_OF } from '../run/needs.js'
import { Level } from '../run/read-ahead.js'
import { subfields } from '../run/selection.js'
import type { Engine } from './engine.js'
import { USES_SOURCE } from './field.js'

const CURSORS = ['cursor', 'startCursor', 'endCursor']

function targetAt(coordinate: string): AccessTarget {
  const [type = '', field] = coordinate.split('.')
  return { type, field }
}

/** The fields that show a part of a type's key, which each cursor holds. */
export function keyFields({ name, fields, model }: ModelType): AccessTarget[] {
  return [...fields]
    .filter(([, { member }]) => member.is === 'column' && model.key.includes(member))
    .map(([field]) => ({ type: name, field, own: true }))
}

function usesCursors({ after, before }: Record<string, unknown>, info: GraphQLResolveInfo): boolean {
  if (after != null || before != null) return true
  // A union of the page and its errors puts them one level further down.
  const inside = subfields(info.fieldNodes, info).flatMap((node) =>
    node.name.value === 'data' ? subfields([node], info) : node,
  )
  const parts = inside.filter(({ name }) => name.value === 'edges' || name.value === 'pageInfo')
  return [...inside, ...subfields(parts, info)].some(({ name }) => CURSORS.includes(name.value))
}

export class SideDoors {
  readonly #linkAnswers = new PerOperation<Access>()
  readonly #links = new Map<string, readonly AccessTarget[]>()
  /** By the method and the model's name. */
  readonly #generated = new Map<string, AccessTarget[]>()
  readonly #groups: GroupFields
  readonly #middleware: Middleware

  constructor(
    readonly engine: Engine,
    readonly built: GraphQLSchema,
  ) {
    const { catalog, generatedFields } = engine
    const rootField = [...generatedFields.keys()].map(targetAt).find(({ type }) => type === built.getQueryType()?.name)
    for (const [coordinate, { type, method }] of generatedFields) {
      const key = `${method} ${catalog.named(type)?.model.name}`
      this.#generated.set(key, [...(this.#generated.get(key) ?? []), targetAt(coordinate)])
    }
    this.#groups = findGroupFields(catalog, built)
    this.#middleware = new Middleware(catalog, built, this.#groups.exposures, rootField)
  }

  /** Our part of `runtime.canAccess`: what the field's middleware says, and the guards of the link that it shows. */
  canAccess(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    if (target.field === undefined) return true
    return andThen(this.#middleware.ofMember(target, ctx, info), (access) => {
      if (access === 'depends-on-row' && isStandIn(target.call?.root)) warnOfRowMiddleware(target)
      return access !== true || target.own ? access : this.#linkAccess(target, ctx, info)
    })
  }

  /** Throws unless the caller may use an input that this guards. */
  demand(target: Guarded, use: string, ctx: Context, info: GraphQLResolveInfo): MaybePromise<void> {
    if (target.writes) return this.#demandMutation(target, use, ctx, info)
    const { own } = target
    const inGroup = this.engine.catalog.named(target.type) ? undefined : this.#groups.showing.get(subjectOf(target))
    const access = allAllow(inGroup ?? [target], (shown) => {
      if (!shown) return own || new ForbiddenError(`${use} cannot be used, since no field shows it.`)
      // The rule of a group's type is one for a few columns of the row, and so guards their writes.
      const targets = inGroup && own ? [{ ...shown, own }, { type: shown.type }] : [shown]
      return allAllow(targets, (each) => askAccess(this.engine.builder.runtime, each, ctx, info))
    })
    return andThen(access, (answer) => demand(answer, target, use))
  }

  wrap(field: SchemaField, next: Resolver): Resolver | undefined {
    if (field.stage !== 'resolve') return undefined
    const paged = this.#wrapCursors(field, next)
    return this.#wrapLink(field, paged ?? next) ?? paged
  }

  /** The fields whose guards hold for this one too. Marking it as public lifts them. */
  linksOf(target: AccessTarget): readonly AccessTarget[] {
    const subject = subjectOf(target)
    if (!this.#links.has(subject)) {
      const siblings = this.engine.catalog.isStrict ? this.siblingsGuarding(target) : []
      this.#links.set(subject, this.#isOpened(target) ? [] : [...this.#linkedTo(target), ...siblings])
    }
    return this.#links.get(subject) as AccessTarget[]
  }

  /** The links whose guards can be run on this field's row. From the other side, the foreign key is in other rows. */
  rowLinksOf(target: AccessTarget): readonly AccessTarget[] {
    const member = this.#memberOf(target)
    const links = this.linksOf(target)
    return member && isOtherSide(member) ? links.filter((link) => this.#memberOf(link) === member) : links
  }

  /** The fields for the same relation whose guards `strict` applies to this one. A field with its own rule has none. */
  siblingsGuarding(target: AccessTarget): AccessTarget[] {
    const siblings = this.#siblingsOf(target)
    return siblings.length === 0 || this.#isOpened(target) || this.hasOwnGuard(target) ? [] : siblings
  }

  /** Whether the field has a guard that shows in its config. Other middleware is found only by a trial call. */
  hasOwnGuard(target: AccessTarget): boolean {
    const field = fieldIn(this.built, target)
    return field !== undefined && (hasGuardOption(field) || factsOf(field.definition).rules?.().hasOwn === true)
  }

  #isOpened(target: AccessTarget): boolean {
    const definition = fieldIn(this.built, target)?.definition
    return definition !== undefined && factsOf(definition).rules?.().isOpened === true
  }

  #siblingsOf({ type: name, field = '' }: AccessTarget): AccessTarget[] {
    const type = this.engine.catalog.named(name)
    return type ? siblingFields(type, field) : []
  }

  #memberOf(target: AccessTarget): Member | undefined {
    const figuresOf = fieldIn(this.built, target)?.definition.extensions[FIGURES_OF] as (() => Member) | undefined
    return figuresOf?.() ?? this.engine.catalog.named(target.type)?.fields.get(target.field ?? '')?.member
  }

  #linkedTo(target: AccessTarget): AccessTarget[] {
    const { catalog } = this.engine
    const type = catalog.named(target.type)
    const member = type && this.#memberOf(target)
    if (!member) return []
    const isFigures = !type.fields.has(target.field ?? '')
    return [...linkedFields(catalog, type, member), ...(isFigures ? listFields(type, member) : [])]
  }

  #linkAccess(target: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    const links = this.linksOf(target)
    if (links.length === 0) return true
    return this.#linkAnswers.get(info, subjectOf(target), () =>
      allAllow(links, (link) => this.#askOwn(link, ctx, info)),
    )
  }

  #askOwn(link: AccessTarget, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> {
    const { builder, catalog } = this.engine
    const ask = (each: AccessTarget): MaybePromise<Access> => askAccess(builder.runtime, each, ctx, info)
    // A row rule that all fields of the type have is about the row, and not about this link.
    return andThen(ask(link), (access) =>
      access === 'depends-on-row' ? andThen(isSingledOut(catalog, link, access, ask), (yes) => !yes || access) : access,
    )
  }

  #wrapLink({ parentType, definition, coordinate }: SchemaField, next: Resolver): Resolver | undefined {
    const target = { type: parentType.name, field: definition.name }
    const hasSiblings = this.engine.catalog.isStrict && this.#siblingsOf(target).length > 0
    if (!hasSiblings && this.#linkedTo(target).length === 0) return undefined
    let rowLinks: readonly AccessTarget[] | undefined
    const isOfRow = (link: AccessTarget): boolean => {
      rowLinks ??= this.rowLinksOf(target)
      return rowLinks.includes(link)
    }

    const onRow = (root: unknown, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> =>
      allAllow(this.linksOf(target), (link) => {
        if (!isOfRow(link)) return this.#askOwn(link, ctx, info)
        const field = fieldIn(info.schema, link)
        const call = {
          root,
          args: field ? defaultArgs(field) : {},
          info: field ? infoFor(field, { ...info, path: info.path.prev ?? info.path }) : info,
        }
        return this.engine.builder.runtime.canAccess({ ...link, call }, ctx, info)
      })
    const find = (root: unknown, ctx: Context, info: GraphQLResolveInfo): MaybePromise<Access> =>
      andThen(this.#linkAccess(target, ctx, info), (access) =>
        access === 'depends-on-row' && !(root instanceof Level) && this.linksOf(target).some(isOfRow)
          ? onRow(root, ctx, info)
          : access,
      )

    const checked: Resolver = (root, args, ctx, info) =>
      andThen(find(root, ctx, info), (access) => {
        demand(access, this.linksOf(target)[0] as AccessTarget, coordinate)
        return next(root, args, ctx, info)
      })

    // A unit test may call a resolver with no `info` to speak of.
    return (root, args, ctx, info) =>
      !info?.operation || this.#linkAnswers.known(info, coordinate) === true
        ? next(root, args, ctx, info)
        : checked(root, args, ctx, info)
  }

  /** The type of the rows whose cursors a generated field gives, as a connection or as one edge. */
  #pagedBy({ coordinate, definition }: SchemaField): ModelType | undefined {
    const { catalog, generatedFields } = this.engine
    const generated = generatedFields.get(coordinate)
    if (generated?.method === 'connection') return catalog.named(generated.type)
    const below = (type: GraphQLNamedType | undefined, name: string): GraphQLNamedType | undefined =>
      getNamedType(isObjectType(type) ? type.getFields()[name]?.type : undefined)
    const given = definition.extensions[USES_SOURCE] ? getNamedType(definition.type) : undefined
    if (given && catalog.named(given.name)) return undefined
    const edge = below(given, 'edges') ?? given
    return below(edge, 'cursor') && catalog.named(below(edge, 'node')?.name ?? '')
  }

  #wrapCursors(field: SchemaField, next: Resolver): Resolver | undefined {
    const { coordinate } = field
    const type = this.engine.catalog.isStrict ? this.#pagedBy(field) : undefined
    if (!type) return undefined
    const answers = new PerOperation<Access>()
    const targets = (): AccessTarget[] => keyFields(type).flatMap((key) => [key, ...this.linksOf(key)])
    return (root, args, ctx, info) => {
      const ask = (each: AccessTarget): MaybePromise<Access> => askAccess(this.engine.builder.runtime, each, ctx, info)
      return andThen(
        answers.get(info, coordinate, () => allAllow(targets(), ask)),
        (access) => {
          if (access !== true && usesCursors(args, info))
            demand(access, { type: `the key of ${type.name}` }, 'A cursor')
          return next(root, args, ctx, info)
        },
      )
    }
  }

  /** A caller may do in a nested write what any mutation of that type would let them do. */
  #demandMutation({ type, writes }: Guarded, use: string, ctx: Context, info: GraphQLResolveInfo): MaybePromise<void> {
    const mutations = this.mutationsOf(type, writes)
    const ask = (each: AccessTarget): MaybePromise<Access> =>
      askAccess(this.engine.builder.runtime, each, ctx, info, true)
    const access = anyAllows(mutations, (mutation) =>
      allAllow(
        [
          () => anyAllows(this.namespacesOf(mutation), ask),
          () => ask(mutation),
          () => this.#middleware.ofMutation(mutation, ctx, info),
        ],
        (step) => step(),
      ),
    )
    return andThen(access, (answer) => {
      if (answer !== 'depends-on-row') return demand(answer, { type }, use)
      const subject = subjectOf(mutations[0] as AccessTarget)
      throw new ForbiddenError(`${use} cannot be used, since the rule of ${subject} depends on its args.`)
    })
  }

  /** The generated mutations that do this to a type's rows. */
  mutationsOf(typeName: string, verb: Guarded['writes']): AccessTarget[] {
    const methods = [`${verb}One`, `${verb}Many`, ...(verb === 'delete' ? [] : ['upsertOne'])]
    const model = this.engine.catalog.named(typeName)?.model.name
    return methods.flatMap((method) => this.#generated.get(`${method} ${model}`) ?? [])
  }

  /** The fields of `Mutation` that lead to a mutation which is not at the root. */
  namespacesOf({ type }: AccessTarget): AccessTarget[] {
    const root = this.built.getMutationType()
    if (!root || root.name === type) return []
    return Object.values(root.getFields())
      .filter((field) => getNamedType(field.type).name === type)
      .map(({ name }) => ({ type: root.name, field: name }))
  }
}
