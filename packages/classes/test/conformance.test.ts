import { classesPlugin } from '@nexuskit/classes'
import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'

conformanceSuite(test, { plugins: () => [classesPlugin()] })
