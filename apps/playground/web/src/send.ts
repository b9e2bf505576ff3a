import { type AnyVariables, type Client, createRequest } from '@urql/vue'
import { type DocumentNode, getOperationAST, parse } from 'graphql'
import { messageOf } from './client.js'
import { tighten } from './tighten.js'

export interface Request {
  kind: 'query' | 'mutation'
  document: DocumentNode
  variables: AnyVariables
}

export interface Outcome {
  json: string
  /** The first error's code. */
  refusal: string | undefined
  cost: number | undefined
  milliseconds: number
  /** Absent in production. */
  sql: string[] | undefined
}

/** Reads what the editors hold, or throws what is wrong with it. */
export function readRequest(query: string, variables: string): Request {
  const document = parse(query)
  const kind = getOperationAST(document)?.operation
  if (kind !== 'query' && kind !== 'mutation') throw new Error('Write one query or one mutation.')
  try {
    return { kind, document, variables: JSON.parse(variables.trim() || '{}') }
  } catch {
    throw new Error('The variables are not JSON.')
  }
}

const awake = new Set(['/graphql'])

/** The server loads Prisma for its first request, whose time would say nothing of a query's. */
export async function wake(url: string): Promise<void> {
  if (awake.has(url)) return
  await fetch(`${url}?query={__typename}`).then(
    () => awake.add(url),
    () => {},
  )
}

/** Yoga gives root fields in the order that they finished, which differs between callers. */
function inOrderAsked(data: Record<string, unknown>, document: DocumentNode): Record<string, unknown> {
  const selections = getOperationAST(document)?.selectionSet.selections ?? []
  const keys = selections.flatMap((node) => (node.kind === 'Field' ? [(node.alias ?? node.name).value] : []))
  return { ...Object.fromEntries(keys.map((key) => [key, undefined])), ...data }
}

export async function send(client: Client, url: string, { kind, document, variables }: Request): Promise<Outcome> {
  const operation = client.createRequestOperation(kind, createRequest(document, variables), { url })
  const started = performance.now()
  const { data, error, extensions } = await client.executeRequestOperation(operation)
  if (error?.networkError) throw new Error(messageOf(error))
  const errors = error?.graphQLErrors.map(({ message, path, extensions }) => ({ message, path, extensions }))
  return {
    json: tighten(JSON.stringify({ errors, data: data && inOrderAsked(data, document) }, null, 2), 56),
    refusal: errors?.[0] && String(errors[0].extensions.code ?? 'ERROR'),
    cost: extensions?.cost?.complexity,
    milliseconds: Math.round(performance.now() - started),
    sql: extensions?.sql,
  }
}
