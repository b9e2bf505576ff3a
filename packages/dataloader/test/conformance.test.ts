import { conformanceSuite } from '@nexuskit/core/testing'
import { describe, test } from 'vitest'
import { dataloaderPlugin, defineLoader } from '../src/index.js'

const loaders = { echo: defineLoader({ load: (keys) => keys }) }

describe('with no loaders', () => conformanceSuite(test, { plugins: () => [dataloaderPlugin()] }))
describe('with named loaders', () => conformanceSuite(test, { plugins: () => [dataloaderPlugin({ loaders })] }))
