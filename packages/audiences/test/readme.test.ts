import { testExamples } from '@nexuskit/test-kit/programs'

testExamples('README.md')
