// The errors for a value that does not fit its type. Clients see them, so each is the one that graphql-js gives.
import {
  type GraphQLAbstractType,
  GraphQLError,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isObjectType,
} from 'graphql'
import type { FieldPlan } from './plan.js'

export interface Misfits {
  isNull(field: FieldPlan): Error
  isNoList(field: FieldPlan): Error
  isNotSerialized(type: GraphQLLeafType, value: unknown, serialized: unknown): Error
  isOtherObject(field: FieldPlan, type: GraphQLObjectType, value: unknown): Error
  /** `named` is what `resolveType` gave. */
  isNoMember(field: FieldPlan, type: GraphQLAbstractType, value: unknown, named: unknown, schema: GraphQLSchema): Error
}

export function misfits(inspect: (value: unknown) => string): Misfits {
  const nameOf = ({ parentType, definition }: FieldPlan): string => `${parentType.name}.${definition.name}`

  const whyNoMember = (...[field, { name }, value, named, schema]: Parameters<Misfits['isNoMember']>): string => {
    const subject = `Abstract type "${name}"`
    const demand = `${subject} must resolve to an Object type at runtime for field "${nameOf(field)}"`
    if (named == null) {
      return `${demand}. Either the "${name}" type should provide a "resolveType" function or each possible type should provide an "isTypeOf" function.`
    }
    if (isObjectType(named)) {
      return 'Support for returning GraphQLObjectType from resolveType was removed in graphql-js@16.0.0 please return type name instead.'
    }
    if (typeof named !== 'string') return `${demand} with value ${inspect(value)}, received "${inspect(named)}".`
    const found = schema.getType(named)
    if (!found) return `${subject} was resolved to a type "${named}" that does not exist inside the schema.`
    if (!isObjectType(found)) return `${subject} was resolved to a non-object type "${named}".`
    return `Runtime Object type "${named}" is not a possible type for "${name}".`
  }

  return {
    isNull: (field) => new Error(`Cannot return null for non-nullable field ${nameOf(field)}.`),
    isNoList: (field) => new GraphQLError(`Expected Iterable, but did not find one for field "${nameOf(field)}".`),
    isNotSerialized: (type, value, serialized) =>
      new Error(
        `Expected \`${type}.serialize(${inspect(value)})\` to return non-nullable value, returned: ${inspect(serialized)}`,
      ),
    isOtherObject: ({ nodes }, type, value) =>
      new GraphQLError(`Expected value of type "${type.name}" but got: ${inspect(value)}.`, { nodes }),
    isNoMember: (...args) => new GraphQLError(whyNoMember(...args), { nodes: args[0].nodes }),
  }
}
