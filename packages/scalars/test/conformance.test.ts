import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { scalarsPlugin } from '../src/index.js'

conformanceSuite(test, { plugins: () => [scalarsPlugin()] })
