import type { TypedDocumentNode } from '@graphql-typed-document-node/core'
import type { DocumentNode } from 'graphql'
import * as operations from '../generated/operations.js'
import { AudiencesStopDocument } from '../generated/partner-operations.js'
import { PrismaStopDocument } from '../generated/prisma-operations.js'
import type { SOURCES } from '../generated/sources.js'

/** One package's example, for the web tour and the `demo` script. */
export interface Stop {
  /** The package, and the `#region` of the source lines that are shown for it. */
  readonly name: keyof typeof SOURCES
  /** Default: the package's name. */
  readonly title?: string
  /** Default: `/graphql`. */
  readonly endpoint?: '/graphql' | '/partners' | '/prisma'
  readonly sentence: string
  readonly hint: string
  readonly document: DocumentNode
  readonly variables: Record<string, unknown>
}

export function example<Variables extends Record<string, unknown>>(
  document: TypedDocumentNode<unknown, Variables>,
  variables: NoInfer<Variables>,
): Pick<Stop, 'document' | 'variables'> {
  return { document, variables }
}

export const STOPS: readonly Stop[] = [
  {
    name: 'auth',
    sentence: 'One line closes every query, mutation and relation to anonymous callers, until you open it.',
    hint: 'switch the caller, and the trips appear. Then add “users { email }”, whose own rule admits only the admin.',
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
    name: 'errors',
    sentence: 'List the errors that a client can act on, and they become typed data. The resolver just throws.',
    hint: 'go to “Japan” instead. The form under “Plan a trip” gets its messages in the same way.',
    ...example(operations.ErrorsStopDocument, { to: 'Atlantis' }),
  },
  {
    name: 'prisma',
    endpoint: '/prisma',
    sentence: 'Prisma models become types and filters, with a scope that holds on every way to a row.',
    hint: 'compare all callers: only the admin sees drafts. “editorNote” is skipped, so no filter can reach it.',
    ...example(PrismaStopDocument, { since: 1800 }),
  },
  {
    name: 'typeorm',
    sentence: 'Entities become types, filters and mutations that obey your auth rules, with no statement for each row.',
    hint: 'raise both sizes. The number of SQL statements stays as it is.',
    ...example(operations.TypeormStopDocument, { language: 'Portuguese' }),
  },
  {
    name: 'crud',
    sentence: 'The engine under typeorm and prisma: one way to filter, sort, page and write, whatever the ORM.',
    hint: 'try “Spanish”. The filter on continents crosses two relations, in one statement.',
    ...example(operations.CrudStopDocument, { language: 'Dutch' }),
  },
  {
    name: 'classes',
    sentence: 'Write a topic as classes, with the decorators of TypeGraphQL, beside the Nexus types that you have.',
    hint: 'ask for 100 countries. A class added “census” to a Nexus type, and it is batched.',
    ...example(operations.ClassesStopDocument, { first: 2 }),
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
    name: 'audiences',
    endpoint: '/partners',
    sentence: 'Serve partners the part of the schema that you marked. Its filters and sorts are cut to match.',
    hint: 'ask for “latitude”, or sort by latitude_ASC. Both work at /graphql, and neither exists here.',
    ...example(AudiencesStopDocument, {}),
  },
  {
    name: 'federation',
    sentence: 'Make the schema a subgraph for any gateway, with every rule and limit still in force.',
    hint: 'this is what a gateway sends. Add countries, and they load in one batch. Then ask for { _service { sdl } }.',
    ...example(operations.FederationStopDocument, {
      representations: ['IS', 'XX', 'NZ'].map((code) => ({ __typename: 'Country', code })),
    }),
  },
  {
    name: 'graphql-17',
    sentence:
      'Every package runs on graphql 16 and 17. One command, npx @nexuskit/graphql-17, patches Nexus to do so too.',
    hint: 'this is the graphql that serves you. After that command, “npm install graphql@17” moves a project over.',
    ...example(operations.Graphql17StopDocument, {}),
  },
  {
    name: 'cli',
    sentence:
      'Before you move an app, “nexuskit check” names each client operation that will break, or that will get another answer.',
    hint: 'this list has no size, so it gives only 25 countries, and the command would report it. Add “(first: 100)”.',
    ...example(operations.CliStopDocument, {}),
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
