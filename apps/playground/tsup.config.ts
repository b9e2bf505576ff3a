import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { main: 'src/main.ts', demo: 'src/demo.ts', guidebook: 'prisma/guidebook.ts' },
  format: 'esm',
  clean: true,
  silent: true,
})
