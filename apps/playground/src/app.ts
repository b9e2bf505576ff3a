import { fileURLToPath } from 'node:url'
import { createApp } from '@nexuskit/app'
import { closeDatabase, openDatabase } from './database/data-source.js'
import { plugins } from './plugins.js'
import * as types from './schema/index.js'

const inSource = (file: string): string => fileURLToPath(new URL(`../src/${file}`, import.meta.url))

export const app = createApp({
  types,
  plugins,
  nonNullDefaults: { output: true },
  contextType: { module: inSource('plugins.ts'), export: 'Context' },
  outputs: { schema: inSource('generated/subgraph.graphql'), typegen: inSource('generated/nexus.ts') },
  shouldGenerateArtifacts: false,
})

// #region app
app.on.before.start(openDatabase)
app.on.after.stop(closeDatabase)
// #endregion
