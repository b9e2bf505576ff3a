// Writes src/generated: the SDL, Nexus's types, the typed operations of the tour, and its source excerpts.
import { readFileSync, writeFileSync } from 'node:fs'
import { lexicographicSortSchema, printSchema } from 'graphql'
import { app } from './app.js'
import { partnerSchema } from './partners.js'
import { readRegions } from './tour/regions.js'
import { typedOperations } from './tour/typed-operations.js'

// The subgraph's SDL is for a gateway, and leaves out `_entities`. This is the schema that a client sees.
app.on.after.generate(async (schema) => {
  const sdl = printSchema(lexicographicSortSchema(schema))
  writeFileSync('src/generated/schema.graphql', sdl)
  writeFileSync('src/generated/operations.ts', await typedOperations(sdl))
})

await app.generate()

const guidebook = readFileSync('prisma/generated/schema.graphql', 'utf8')
writeFileSync('src/generated/prisma-operations.ts', await typedOperations(guidebook, ['prisma/stops.graphql']))

const partners = printSchema(lexicographicSortSchema(partnerSchema))
writeFileSync('src/generated/partners.graphql', partners)
writeFileSync(
  'src/generated/partner-operations.ts',
  await typedOperations(partners, ['src/tour/partner-stops.graphql']),
)

const sources = readRegions('src', 'prisma')
writeFileSync('src/generated/sources.ts', `export const SOURCES = ${JSON.stringify(sources, null, 2)}\n`)
