import { GraphQLFloat, GraphQLID, GraphQLInt, type GraphQLScalarType } from 'graphql'
import { GraphQLDateTimeISO, GraphQLTimestamp as Timestamp } from 'graphql-scalars'
import type { ObjectIdLike } from './types/checks.js'

export const Int: GraphQLScalarType<number, number> = GraphQLInt
export const Float: GraphQLScalarType<number, number> = GraphQLFloat
export const ID: GraphQLScalarType<string, string | number | ObjectIdLike> = GraphQLID

export const GraphQLISODateTime = GraphQLDateTimeISO as GraphQLScalarType<Date, string>
export const GraphQLTimestamp = Timestamp as GraphQLScalarType<Date, number>
