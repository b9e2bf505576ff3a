import { createInterface } from 'node:readline'
import type { DatamodelDefault, DatamodelProvider } from '../datamodel.js'

// What Prisma 6 and 7 send to a generator, as far as we read it.

export interface DmmfField {
  name: string
  kind: 'scalar' | 'enum' | 'object' | 'unsupported'
  type: string
  isList: boolean
  isRequired: boolean
  isId: boolean
  isUnique: boolean
  isUpdatedAt?: boolean
  hasDefaultValue: boolean
  default?: DatamodelDefault
  dbName?: string | null
  nativeType?: [name: string, args: string[]] | null
  documentation?: string
  relationName?: string
  relationFromFields?: string[]
  relationToFields?: string[]
  relationOnDelete?: string
}

export interface DmmfKey {
  name: string | null
  fields: string[]
}

export interface DmmfModel {
  name: string
  dbName: string | null
  schema?: string | null
  documentation?: string
  fields: DmmfField[]
  primaryKey: DmmfKey | null
  uniqueIndexes: DmmfKey[]
}

export interface DmmfEnum {
  name: string
  dbName?: string | null
  documentation?: string
  values: { name: string; dbName: string | null; documentation?: string }[]
}

export interface DmmfIndex {
  model: string
  type: 'id' | 'normal' | 'unique' | 'fulltext'
  fields: { name: string }[]
}

export interface GeneratorBlock {
  name: string
  provider: { value: string | null }
  output: { value: string | null } | null
  config: Record<string, string | string[] | undefined>
  sourceFilePath?: string
}

export interface GenerateRequest {
  generator: GeneratorBlock
  otherGenerators: GeneratorBlock[]
  /** The schema's file or folder. */
  schemaPath: string
  /** The text of all schema files, formatted. */
  datamodel: string
  datasources: { activeProvider: DatamodelProvider }[]
  dmmf: { datamodel: { models: DmmfModel[]; enums: DmmfEnum[]; indexes?: DmmfIndex[] } }
}

/** Answers Prisma's JSON-RPC calls: a line in on stdin, and a line out on stderr. */
export async function serve(methods: Record<string, (params: never) => unknown>): Promise<void> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    if (!line.trim()) continue
    const { id, method, params } = JSON.parse(line) as { id: number; method: string; params: never }
    let answer: object
    try {
      answer = { result: (await methods[method]?.(params)) ?? null }
    } catch (error) {
      answer = { error: { code: -32000, message: error instanceof Error ? error.message : String(error), data: {} } }
    }
    // The first line break ends whatever a Prettier plugin may have left on this stream.
    process.stderr.write(`\n${JSON.stringify({ jsonrpc: '2.0', id, ...answer })}\n`)
  }
}
