import { ForbiddenError } from '@nexuskit/core'
import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { extensionsPlugin } from '../src/index.js'

const closed = () => () => {
  throw new ForbiddenError()
}

conformanceSuite(test, { plugins: () => [extensionsPlugin({ middleware: { closed } })] })
