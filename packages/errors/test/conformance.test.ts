import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { errorsPlugin } from '../src/index.js'

conformanceSuite(test, { plugins: () => [errorsPlugin()] })
