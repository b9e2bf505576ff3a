import { writeArtifacts } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { type core, makeSchema } from 'nexus'

/**
 * Builds the schema as `makeSchema` does, and in development writes its files in the background too. But that write
 * is ours, so that `write` can wait for it: Nexus deletes a file before it writes it, and two writes must not cross.
 */
export function buildSchema(
  config: core.SchemaConfig,
  onError: (error: unknown) => void,
): { schema: GraphQLSchema; write(): Promise<void> } {
  const { outputs = false, shouldGenerateArtifacts = process.env.NODE_ENV !== 'production' } = config
  const leftToNexus = shouldGenerateArtifacts && config.shouldExitAfterGenerateArtifacts === true
  const schema = makeSchema({ ...config, outputs, shouldGenerateArtifacts: leftToNexus })

  let last: Promise<unknown> = Promise.resolve()
  const write = (): Promise<void> => {
    const written = last.then(() => writeArtifacts(schema))
    last = written.catch(() => {})
    return written
  }
  if (outputs && shouldGenerateArtifacts && !leftToNexus) write().catch(onError)
  return { schema, write }
}
