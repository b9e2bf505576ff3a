import { conformanceSuite } from '@nexuskit/core/testing'
import { test } from 'vitest'
import { typeormPlugin } from '../src/index.js'
import { offline } from './_blog.js'

conformanceSuite(test, { plugins: () => [typeormPlugin({ dataSource: offline().dataSource })] })
