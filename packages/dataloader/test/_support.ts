import { run, testSchema } from '@nexuskit/core/testing'
import { list, objectType, queryField } from 'nexus'
import { dataloaderPlugin } from '../src/index.js'

export const User = objectType({ name: 'User', definition: (t) => t.string('name') })
export const user = (id) => ({ id, name: `user ${id}` })
export const by = (row) => row.id

/** `Query.parents` has a parent for each key, and `Parent.found` loads by that key. */
export function schemaOf(keys, config, { method = 'loadable', options = {}, plugins = [] } = {}) {
  const Parent = objectType({
    name: 'Parent',
    definition: (t) => t[method]('found', { type: User, key: (parent) => parent.key, ...config }),
  })
  const parents = queryField('parents', { type: list(Parent), resolve: () => keys.map((key) => ({ key })) })
  return testSchema([parents, User], [dataloaderPlugin(options), ...plugins])
}

export const FOUND = '{ parents { found { name } } }'

/** What each parent got: a name, a list of names, null, or `!` and the message of its error. */
export async function namesFor(keys, config, setup?) {
  const { data, errors = [] } = await run(schemaOf(keys, config, setup), FOUND)
  return data.parents.map(({ found }, index) => {
    const error = errors.find(({ path }) => path[1] === index)
    if (error) return `!${error.message}`
    return Array.isArray(found) ? found.map(({ name }) => name) : (found?.name ?? null)
  })
}

export const listsFor = (keys, config) => namesFor(keys, config, { method: 'loadableList' })

export const batchesOf = (load) => load.mock.calls.map(([keys]) => keys)

/** Runs `use` as a resolver, with `ctx.loaders`, and returns its result. */
export async function withLoaders(loaders, use, options = {}) {
  let result: unknown
  const resolve = async (_root, _args, ctx) => {
    result = await use(ctx.loaders, ctx)
    return true
  }
  const schema = testSchema(queryField('go', { type: 'Boolean', resolve }), [dataloaderPlugin({ loaders, ...options })])
  const { errors } = await run(schema, '{ go }')
  if (errors) throw new Error(errors[0].message)
  return result
}
