// The two ends of the ranges that the packages declare. The workspace itself has versions in between.
import { fileURLToPath } from 'node:url'

export const SETS = {
  oldest: { graphql: '16.4.0', nexus: '1.3.0', yup: '0.32.11', typeorm: '0.3.20', typescript: '5.0.4' },
  newest: {
    graphql: '17.1.0',
    nexus: '1.3.0',
    'graphql-yoga': '6.1.1',
    '@graphql-yoga/plugin-response-cache': '4.0.1',
  },
}

/** Where a set is installed. */
export const folderOf = (name) => fileURLToPath(new URL(`../../.tmp/versions/${name}/`, import.meta.url))

/** The set that this process runs on, if any. */
export const current = process.env.TEST_VERSIONS || undefined

/** Whether an import is to come from the current set. Only the type tests ask for its TypeScript. */
export function isReplaced(specifier) {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
  return current !== undefined && name !== 'typescript' && Object.hasOwn(SETS[current], name)
}
