// How a caller gets from the root to each type, so that the fields of that type can be tried.
import {
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isObjectType,
  isRequiredArgument,
} from 'graphql'
import { call, inputOf, namings } from './literals.js'
import { needsArgs } from './selections.js'
import type { Field } from './subject.js'
import type { Trial } from './trial.js'
import { textOf, type Visit } from './visit.js'

/** Puts a selection on a type into a whole operation. */
export type Route = (selection: string) => string

/** The ways to call a field that may lead to a row which the caller can see. */
function callsOf(trial: Trial, parent: GraphQLObjectType, field: Field): string[] {
  const { subject, census, hidden, rights } = trial
  const { model, method = '' } = subject.generated(parent, field) ?? {}
  if (method === 'aggregate' || method === 'groupBy') return []
  const where = field.args.find(({ name }) => name === 'where')
  const input = where && inputOf(where)
  const isSingle = method === 'findOne' || method === 'findUnique'
  if (!model || !input || !isSingle) return needsArgs(field) ? [] : [field.name]
  if (field.args.some((arg) => arg !== where && isRequiredArgument(arg))) return []
  const entry = census.of(model).find((each) => !hidden.has(each) && rights.read.has(each.id))
  return entry ? namings(trial, input, entry).map((text) => call(field.name, [`where: ${text}`])) : []
}

/** The types that some query could reach, given the right rows and args. */
export function queryTypes(schema: GraphQLSchema): Set<GraphQLObjectType> {
  const types = new Set([schema.getQueryType() ?? []].flat())
  for (const parent of types) {
    for (const field of Object.values(parent.getFields())) for (const type of typesOf(schema, field)) types.add(type)
  }
  return types
}

function typesOf(schema: GraphQLSchema, field: Field): readonly GraphQLObjectType[] {
  const named = getNamedType(field.type)
  return isAbstractType(named) ? schema.getPossibleTypes(named) : isObjectType(named) ? [named] : []
}

/** The shortest route that gives the caller an object of each type. A list comes before a single row. */
export async function findRoutes(trial: Trial, visit: Visit): Promise<Map<GraphQLObjectType, Route>> {
  const { schema } = trial.subject
  const query = schema.getQueryType()
  const routes = new Map<GraphQLObjectType, Route>(query ? [[query, (selection) => `{ ${selection} }`]] : [])
  for (const [parent, route] of routes) {
    const calls = Object.values(parent.getFields()).flatMap((field) =>
      callsOf(trial, parent, field).map((text) => ({ field, text })),
    )
    for (const { field, text } of calls.sort((a, b) => Number(a.text.includes('(')) - Number(b.text.includes('(')))) {
      const named = getNamedType(field.type)
      for (const type of typesOf(schema, field)) {
        if (routes.has(type)) continue
        const next: Route = (selection) =>
          route(`${text} { ${type === named ? selection : `... on ${type.name} { ${selection} }`} }`)
        const { data } = await visit.run(next('isReached: __typename'))
        if (textOf(data).includes('"isReached":')) routes.set(type, next)
      }
    }
  }
  return routes
}
