import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { jwtAuthPlugin } from '../src/index.js'
import { appSecret } from './_setup.js'

conformanceSuite(test, { plugins: () => [jwtAuthPlugin({ appSecret })] })
