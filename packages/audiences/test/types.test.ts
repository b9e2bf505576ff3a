import { testTypes } from '@nexuskit/test-kit/programs'

testTypes()
