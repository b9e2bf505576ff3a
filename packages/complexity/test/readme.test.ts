import { testExamples } from '@nexuskit/test-kit/programs'

testExamples('README.md', {
  setup: `import { complexityPlugin } from '@nexuskit/complexity'
export const plugins = [complexityPlugin()]`,
})
