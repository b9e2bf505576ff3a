// Writes src/generated: the SDL, Nexus's types, the typed operations of the tour, and its source excerpts.
import { writeFileSync } from 'node:fs'
import { lexicographicSortSchema, printSchema } from 'graphql'
import { app } from './app.js'
import { readRegions } from './tour/regions.js'
import { typedOperations } from './tour/typed-operations.js'

app.on.after.generate(async (schema) => {
  writeFileSync('src/generated/operations.ts', await typedOperations(printSchema(lexicographicSortSchema(schema))))
})

await app.generate()
writeFileSync('src/generated/sources.ts', `export const SOURCES = ${JSON.stringify(readRegions('src'), null, 2)}\n`)
