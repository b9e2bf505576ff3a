import { defineConfig, mergeConfig } from 'vitest/config'
import { RUNS_LONG } from '../../tools/test-kit/src/long.js'
import base from '../../vitest.config.js'

const oldTypeorm = {
  ...mergeConfig(base, { resolve: { alias: [{ find: /^typeorm(?=\/|$)/, replacement: 'typeorm03' }] } }),
  // Only the tests that lean on TypeORM's metadata and its writes. `pnpm test:oldest` runs the others on 0.3 too.
  test: {
    ...base.test,
    name: 'TypeORM 0.3',
    include: [
      'test/{as-typeorm,bulk-writes,classes,columns,locks,schema,soft-deletes,unusual-entities,writing}.test.ts',
    ],
  },
}

// A run on other versions of our peers has chosen its TypeORM already.
export default process.env.TEST_VERSIONS || !RUNS_LONG
  ? base
  : defineConfig({
      test: { projects: [mergeConfig(base, { test: { name: 'TypeORM 1' } }), oldTypeorm] },
    })
