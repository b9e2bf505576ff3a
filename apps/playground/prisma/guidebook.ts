// A second API, on Prisma. It is a TypeScript project of its own, since Nexus declares a schema's types globally.
import { fileURLToPath } from 'node:url'
import { createApp } from '@nexuskit/app'
import * as agencies from './agencies.js'
import { openGuidebook, prisma } from './database.js'
import { plugins } from './plugins.js'
import * as types from './types.js'

const inSource = (file: string): string => fileURLToPath(new URL(`../prisma/${file}`, import.meta.url))

export const app = createApp({
  types: [types, agencies],
  plugins,
  nonNullDefaults: { output: true },
  contextType: { module: inSource('plugins.ts'), export: 'Context' },
  outputs: { schema: inSource('generated/schema.graphql'), typegen: inSource('generated/nexus.ts') },
  shouldGenerateArtifacts: false,
})

app.on.before.start(openGuidebook)
app.on.after.stop(() => prisma.$disconnect())
