import { versionInfo } from 'graphql'

/** Whether the tests run on graphql 17. Skip what cannot run there with `test.skipIf(ON_GRAPHQL_17)`. */
export const ON_GRAPHQL_17: boolean = versionInfo.major >= 17

/** Whether they run on the lowest versions that the packages declare. See tools/versions/sets.mjs. */
export const ON_OLDEST: boolean = process.env.TEST_VERSIONS === 'oldest'
