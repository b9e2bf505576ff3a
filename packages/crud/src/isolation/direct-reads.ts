// Which values a caller is denied when they simply ask for them, whoever guards the field.
import { execute, GraphQLList, GraphQLObjectType, type GraphQLOutputType, GraphQLSchema, parse } from 'graphql'
import type { Row } from '../model/model.js'
import type { Census, Entry } from './census.js'
import type { Shown, Subject } from './subject.js'
import type { Visit } from './visit.js'

/** These say nothing of a guard. */
const LIMITS: readonly unknown[] = ['QUERY_TOO_COMPLEX', 'RATE_LIMITED']

export function selectionOf({ names, leaf }: Shown): string {
  const last = leaf.is === 'relation' ? `${names.at(-1)} { __typename }` : (names.at(-1) as string)
  return names.slice(0, -1).reduceRight((inner, name) => `${name} { ${inner} }`, last)
}

/** The schema with another root, which hands any rows to their type. It starts the operation, as a root field does. */
function withOpenRoot({ schema, types, engine }: Subject): GraphQLSchema {
  const fields = types.map(({ name }) => {
    const type = new GraphQLList(schema.getType(name) as GraphQLOutputType)
    const resolve: Shown['field']['resolve'] = async (rows, _args, context, info) => {
      // Core would warn of a root field that it has not wrapped, in a schema that it has not seen.
      await engine.builder.runtime.canAccess({ type: name }, context as Visit['context'], { ...info, schema })
      return rows
    }
    return [name, { type, resolve }]
  })
  const query = new GraphQLObjectType({ name: 'NexuskitIsolationRoot', fields: Object.fromEntries(fields) })
  return new GraphQLSchema({ ...schema.toConfig(), query, assumeValid: true })
}

/** For each field, those of `entries` on which it gives an error, or null in place of a value that `isReachable`. */
export async function deniedFields(
  visit: Visit,
  census: Census,
  entries: readonly Entry[],
  isReachable: (entry: Entry) => boolean,
): Promise<Map<Shown, Set<Entry>>> {
  const { subject, context } = visit
  const schema = withOpenRoot(subject)
  const denied = new Map<Shown, Set<Entry>>()
  for (const shown of subject.shown) {
    const { type, leaf, names, exposure } = shown
    const own = census.of(type.model).filter((entry) => entries.includes(entry))
    const document = parse(`{ rows: ${type.name} { ${selectionOf(shown)} } }`)
    const rootValue = own.map(({ row }) => row)
    const { data, errors = [] } = await execute({ schema, document, rootValue, contextValue: context })
    if (errors.some(({ extensions }) => LIMITS.includes(extensions.code))) continue
    const isDenied = (entry: Entry, index: number): boolean => {
      if (errors.some(({ path }) => path?.[1] === index)) return true
      const row = (data?.rows as Row[] | null | undefined)?.[index]
      if (!row || !exposure.isDirect || names.reduce<unknown>((at, name) => (at as Row | null)?.[name], row) != null)
        return false
      return leaf.is === 'column' ? census.value(entry, leaf) != null : census.related(entry, leaf).some(isReachable)
    }
    denied.set(shown, new Set(own.filter(isDenied)))
  }
  return denied
}

/** Starts an operation, so that plugins put the caller on the context, where scopes look for it. */
export async function startOperation({ subject, context }: Visit): Promise<void> {
  const document = parse(`{ ${subject.types[0]?.name} { __typename } }`)
  await execute({ schema: withOpenRoot(subject), document, rootValue: [], contextValue: context })
}
