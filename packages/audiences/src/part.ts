// Decides what one audience sees. It starts from all that could be shown, and takes away until the rest stands by itself.
import { factsOf, type Shows, typeFactsOf } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isRequiredArgument,
  isRequiredInputField,
  isScalarType,
  isUnionType,
} from 'graphql'
import { argMark, argsOf, type Field, type Member, memberMark, membersOf, ownMark, typesOf } from './marks.js'

type Implementer = GraphQLObjectType | GraphQLInterfaceType

export class Part {
  /** The types that are shown, each with the names of its fields or values that are. */
  readonly #shown = new Map<GraphQLNamedType, Set<string>>()
  /** For a generated input that cannot be sent: the required field that is left out, perhaps of an input inside it. */
  readonly #lacking = new Map<GraphQLNamedType, string>()
  readonly roots: readonly GraphQLNamedType[]

  constructor(
    readonly whole: GraphQLSchema,
    readonly audience: string,
  ) {
    this.roots = [whole.getQueryType(), whole.getMutationType(), whole.getSubscriptionType()].flatMap((t) => t ?? [])
    for (const type of typesOf(whole).filter((each) => this.#mayShow(each))) {
      const members = membersOf(type).filter((member) => this.#mayShowMember(type, member))
      this.#shown.set(type, new Set(members.map(({ name }) => name)))
    }
    for (let isChanging = true; isChanging; ) isChanging = this.#dropUnreached() || this.#dropUnsupported()
  }

  readonly shows: Shows = ({ type, field }) => {
    const members = this.#shown.get(this.whole.getType(type) as GraphQLNamedType)
    return members !== undefined && (field === undefined || members.has(field))
  }

  get types(): GraphQLNamedType[] {
    return [...this.#shown.keys()]
  }

  has(type: GraphQLNamedType): boolean {
    return this.#shown.has(type)
  }

  members(type: GraphQLNamedType): Member[] {
    const names = this.#shown.get(type)
    return names ? membersOf(type).filter(({ name }) => names.has(name)) : []
  }

  lacking(type: GraphQLNamedType): string | undefined {
    return this.#lacking.get(type)
  }

  /** An arg that is marked, or that the field cannot be called without, is shown even where that fails the build. */
  hasArg(type: GraphQLNamedType, field: Field, arg: GraphQLArgument): boolean {
    const mark = argMark(type, field, arg.name)
    if (mark) return mark.includes(this.audience)
    const belongs = factsOf(field).argBelongs?.(arg.name, this.shows)
    if (isRequiredArgument(arg)) return belongs !== false
    return belongs === true && this.has(getNamedType(arg.type))
  }

  /** A type that shows none of an interface's fields does not implement it here. */
  implements(type: Implementer, abstract: GraphQLInterfaceType): boolean {
    const names = this.#shown.get(type)
    return this.has(abstract) && Object.keys(abstract.getFields()).some((name) => names?.has(name))
  }

  isMarked(type: GraphQLNamedType, member?: Member): boolean {
    return (member ? memberMark(type, member) : ownMark(type))?.includes(this.audience) ?? false
  }

  #mayShow(type: GraphQLNamedType): boolean {
    if (!isObjectType(type) && !isInputObjectType(type)) return true
    if (ownMark(type)) return this.isMarked(type)
    return this.roots.includes(type) || typeFactsOf(type).belongs !== undefined
  }

  #mayShowMember(type: GraphQLNamedType, member: Member): boolean {
    if (memberMark(type, member)) return this.isMarked(type, member)
    return isEnumType(type) || isInterfaceType(type) || typeFactsOf(type).belongs !== undefined
  }

  /** What is marked is never taken away, so that each mistake is reported where it is. */
  #isSupported(type: GraphQLNamedType, member: Member): boolean {
    if (this.isMarked(type, member)) return true
    if ('type' in member && !this.has(getNamedType(member.type))) return false
    if (!isInterfaceType(type)) return typeFactsOf(type).belongs?.(member.name, this.shows) ?? true
    const objects = this.whole.getPossibleTypes(type).filter((object) => this.implements(object, type))
    return objects.length > 0 && objects.every(({ name }) => this.shows({ type: name, field: member.name }))
  }

  #canStand(type: GraphQLNamedType): boolean {
    if (isScalarType(type) || this.isMarked(type)) return true
    if (isUnionType(type)) return type.getTypes().some((member) => this.has(member))
    if (!isInputObjectType(type)) return this.members(type).length > 0
    const isShown = ({ name }: Member): boolean => this.shows({ type: type.name, field: name })
    const fields = Object.values(type.getFields())
    const needed = fields.find((field) => isRequiredInputField(field) && !isShown(field))
    if (needed) this.#lacking.set(type, this.lacking(getNamedType(needed.type)) ?? `${type.name}.${needed.name}`)
    // A filter that has only AND, OR and NOT left says nothing.
    return !needed && fields.some((field) => isShown(field) && getNamedType(field.type) !== type)
  }

  #dropUnsupported(): boolean {
    let hasDropped = false
    for (const [type, names] of this.#shown) {
      const dropped = this.members(type).filter((member) => !this.#isSupported(type, member))
      for (const { name } of dropped) names.delete(name)
      const stands = this.#canStand(type)
      if (!stands) this.#shown.delete(type)
      hasDropped ||= dropped.length > 0 || !stands
    }
    return hasDropped
  }

  *#leadsTo(type: GraphQLNamedType): Generator<GraphQLNamedType> {
    if (isUnionType(type)) yield* type.getTypes()
    for (const member of this.members(type)) {
      if ('type' in member) yield getNamedType(member.type)
      for (const arg of argsOf(member)) if (this.hasArg(type, member as Field, arg)) yield getNamedType(arg.type)
    }
    if (!isObjectType(type) && !isInterfaceType(type)) return
    for (const abstract of type.getInterfaces().filter((each) => this.implements(type, each))) {
      const isMarked = membersOf(abstract).some((member) => this.isMarked(abstract, member))
      if (isMarked || typeFactsOf(abstract).belongs) yield abstract
    }
  }

  #dropUnreached(): boolean {
    const reached = new Set(this.types.filter((type) => this.roots.includes(type) || this.isMarked(type)))
    for (const type of reached) for (const next of this.#leadsTo(type)) if (this.has(next)) reached.add(next)
    const unreached = this.types.filter((type) => !reached.has(type))
    for (const type of unreached) this.#shown.delete(type)
    return unreached.length > 0
  }
}
