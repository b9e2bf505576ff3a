import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { federationPlugin } from '../src/index.js'

conformanceSuite(test, { plugins: () => [federationPlugin()] })
