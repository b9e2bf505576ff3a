import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { paginationPlugin } from '../src/index.js'

conformanceSuite(test, { plugins: () => [paginationPlugin()] })
