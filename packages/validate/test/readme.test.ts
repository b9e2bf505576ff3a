import { testExamples } from '@nexuskit/test-kit/programs'

testExamples('README.md', {
  setup: `import { validatePlugin } from '@nexuskit/validate'
export const plugins = [validatePlugin()]
export interface Context {
  isAdmin: boolean
  passwords: { wasUsed(password: string): Promise<boolean> }
  rates: { latest(currency: string): Promise<number> }
}`,
})
