import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { DocumentNode } from 'graphql'
import * as operations from '../generated/operations.js'
import type { SOURCES } from '../generated/sources.js'

/** One package's example, for the web tour and the `demo` script. */
export interface Stop {
  /** The package, and the `#region` of the source lines that are shown for it. */
  readonly name: keyof typeof SOURCES
  readonly sentence: string
  readonly hint: string
  readonly document: DocumentNode
  readonly variables: Record<string, unknown>
}

function example<Variables extends Record<string, unknown>>(
  document: TypedDocumentNode<unknown, Variables>,
  variables: NoInfer<Variables>,
): Pick<Stop, 'document' | 'variables'> {
  return { document, variables }
}

export const STOPS: readonly Stop[] = [
  {
    name: 'auth',
    sentence: 'Close the whole schema with one line, then open what is public. A field that you forget stays shut.',
    hint: 'switch the caller. A traveller sees their own trips, and an admin sees all.',
    ...example(operations.AuthStopDocument, {}),
  },
  {
    name: 'jwt-auth',
    sentence: 'A verified, typed ctx.token in every resolver, on any server, with no middleware to write.',
    hint: 'the error says why the caller is unknown. Switch the caller to send a token.',
    ...example(operations.JwtAuthStopDocument, {}),
  },
  {
    name: 'validate',
    sentence: 'Check and clean args with yup, zod or valibot, and give a form every failure with its path.',
    hint: 'mend the variables one at a time, until you have an account.',
    ...example(operations.ValidateStopDocument, { email: 'not an address', name: ' ', password: 'short' }),
  },
  {
    name: 'typeorm',
    sentence: 'Entities become types, filters and mutations that obey your auth rules, with no statement for each row.',
    hint: 'raise both sizes. The number of SQL statements stays as it is.',
    ...example(operations.TypeormStopDocument, { language: 'Portuguese' }),
  },
  {
    name: 'connection',
    sentence: 'Relay connections whose keyset cursors seek in an index however far you page, and global ids.',
    hint: 'copy endCursor into the variable “after”. Then change the order, and the cursor is refused.',
    ...example(operations.ConnectionStopDocument, { after: null }),
  },
  {
    name: 'pagination',
    sentence: 'Numbered pages from two small functions, each of which runs only if the query needs it.',
    hint: 'take pageInfo out, and the count is not run. Then ask for page 0.',
    ...example(operations.PaginationStopDocument, { page: 2 }),
  },
  {
    name: 'dataloader',
    sentence: 'Say how to load many rows, and the field is batched. There is nothing to set up in the server.',
    hint: 'ask for 100 countries. Their capitals still come in one statement.',
    ...example(operations.DataloaderStopDocument, { first: 3 }),
  },
  {
    name: 'complexity',
    sentence: 'Refuse a costly operation before any resolver runs, and give each caller a budget.',
    hint: 'no SQL ran for this one. Lower “first” to 5, and it passes.',
    ...example(operations.ComplexityStopDocument, { first: 100 }),
  },
  {
    name: 'extensions',
    sentence: 'Put typed metadata on the schema, and write middleware that wraps only the fields that have it.',
    hint: 'add geoJson to the capital. It has no “decimals”, so it shows the stored numbers.',
    ...example(operations.ExtensionsStopDocument, { code: 'NZ' }),
  },
  {
    name: 'scalars',
    sentence: 'Dates, JSON, big integers and UUIDs, with the right TypeScript types and no set-up.',
    hint: 'peopleInCities would not fit in an Int. It travels as text, so no client rounds it.',
    ...example(operations.ScalarsStopDocument, {}),
  },
  {
    name: 'app',
    sentence: 'A clean start and stop, services that live for one operation, and execution with no HTTP.',
    hint: 'run it twice. The singleton stays, and the scoped service is new for each operation.',
    ...example(operations.AppStopDocument, {}),
  },
  {
    name: 'core',
    sentence: 'The contract under every plugin, yours too. It types the context from the list of plugins.',
    hint: '“forYou” follows your browser’s language. Try another locale for the other name.',
    ...example(operations.CoreStopDocument, { locale: 'ja' }),
  },
]
