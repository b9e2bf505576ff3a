import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { main: 'src/main.ts', demo: 'src/demo.ts', guidebook: 'prisma/guidebook.ts' },
  format: 'esm',
  // Classes name their types, and functions their rules in the audit.
  keepNames: true,
  clean: true,
  silent: true,
})
