import { conformanceSuite } from '@nexuskit/core/testing'
import { describe, test } from 'vitest'
import { connectionPlugin, nodePlugin } from '../src/index.js'

describe('connectionPlugin', () => conformanceSuite(test, { plugins: () => [connectionPlugin()] }))
describe('nodePlugin', () => conformanceSuite(test, { plugins: () => [nodePlugin()] }))
