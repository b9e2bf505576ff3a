import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { audiencesPlugin } from '../src/index.js'

conformanceSuite(test, { plugins: () => [audiencesPlugin()] })
