import { type Args, type Resolver, UserInputError, withFacts } from '@nexuskit/core'
import { locatedError } from 'graphql'
import { idArg, list, nonNull, nullable } from 'nexus'
import type { NodeFetcher } from './fetch.js'
import type { NodePluginOptions } from './options.js'

export interface RootField {
  readonly name: string
  readonly resolve: Resolver
}

/** The configs of `node` and `nodes`, less those that the user turned off. */
export function rootFields(options: NodePluginOptions, maxIds: number, fetcher: () => NodeFetcher): RootField[] {
  const one: Resolver = (_root, { id }, ctx, info) => fetcher().fetch(id as string, 'id', ctx, info)
  const many: Resolver = (_root, args, ctx, info) => {
    const ids = args.ids as string[]
    if (ids.length > maxIds) {
      throw new UserInputError(`"ids" may have at most ${maxIds} ids, and has ${ids.length}`, { invalidArgs: ['ids'] })
    }
    // What goes wrong with one id stays in its place as an Error. graphql-jit loses the place of a rejected promise.
    return ids.map(async (id, index) => {
      try {
        return await fetcher().fetch(id, `ids.${index}`, ctx, info)
      } catch (error) {
        return error instanceof Error ? error : locatedError(error, undefined).originalError
      }
    })
  }
  const pageSize = ({ ids }: Readonly<Args>): number => (Array.isArray(ids) ? Math.min(ids.length, maxIds) : maxIds)

  const { nodeField = {}, nodesField = {} } = options
  const node = nodeField && {
    description: 'Fetches an object by its global id.',
    ...nodeField,
    name: 'node',
    type: nullable('Node'),
    args: { id: nonNull(idArg()) },
    resolve: one,
  }
  const nodes = nodesField && {
    description: 'Fetches objects by their global ids, in the same order.',
    ...nodesField,
    name: 'nodes',
    type: nonNull(list(nullable('Node'))),
    args: { ids: nonNull(list(nonNull(idArg()))) },
    resolve: many,
    extensions: withFacts({ pageSize }, (nodesField as { extensions?: object }).extensions),
  }
  return [node, nodes].filter((field) => field !== false)
}
