import { defineConfig, mergeConfig } from 'vitest/config'
import base from '../../vitest.config.js'

const oldTypeorm = {
  resolve: { alias: [{ find: /^typeorm(?=\/|$)/, replacement: 'typeorm03' }] },
  // Only the tests that lean on TypeORM's metadata and its writes. `pnpm test:oldest` runs the others on 0.3 too.
  test: {
    name: 'TypeORM 0.3',
    exclude: [
      'test/{readme,types,conformance,servers,model,safety,source,growth,reading,legacy,amounts,misuse,column-types,isolation,hidden-rows,live,live-processes}.test.ts',
    ],
  },
}

// A run on other versions of our peers has chosen its TypeORM already.
export default process.env.TEST_VERSIONS
  ? base
  : defineConfig({
      test: { projects: [mergeConfig(base, { test: { name: 'TypeORM 1' } }), mergeConfig(base, oldTypeorm)] },
    })
