import { version, versionInfo } from 'graphql'
import { UnmetGraphQLPeerDependencyError } from '../errors.js'

export const graphQLPeerDependencyVersion = '^16.4.0 || ^17.0.0'

/** Throws unless the installed graphql is one that this package runs on. */
export function ensureInstalledCorrectGraphQLPackage(): void {
  const { major, minor } = versionInfo as { major: number; minor: number }
  if (major === 17 || (major === 16 && minor >= 4)) return
  throw new UnmetGraphQLPeerDependencyError(version, graphQLPeerDependencyVersion)
}
