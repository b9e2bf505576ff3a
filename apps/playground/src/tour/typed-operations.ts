import { readFileSync } from 'node:fs'
import { codegen } from '@graphql-codegen/core'
import * as typedDocumentNode from '@graphql-codegen/typed-document-node'
import * as operations from '@graphql-codegen/typescript-operations'
import { parse } from 'graphql'

const DOCUMENTS = ['src/tour/stops.graphql', 'web/operations.graphql']
const SCALARS = { ID: 'string', Date: 'string', DateTime: 'string', BigInt: 'string', UUID: 'string' }

/** The source of a module with each operation of the tour as a typed document. One that does not fit the SDL throws. */
export function typedOperations(sdl: string, files: string[] = DOCUMENTS): Promise<string> {
  return codegen({
    filename: 'operations.ts',
    schema: parse(sdl),
    documents: files.map((location) => ({ location, document: parse(readFileSync(location, 'utf8')) })),
    config: { scalars: SCALARS, useTypeImports: true },
    plugins: [{ operations: {} }, { typedDocumentNode: {} }],
    pluginMap: { operations, typedDocumentNode },
  })
}
