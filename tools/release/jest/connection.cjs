const { connectionPlugin, nodePlugin, toGlobalId } = require('@nexuskit/connection')
const { graphql } = require('graphql')
const { makeSchema, objectType, queryType } = require('nexus')

// What `structuredClone` gives is of Node's realm, as a native driver's rows are.
const users = structuredClone([1, 2].map((id) => ({ id, joined: new Date(id) })))
const User = objectType({ name: 'User', definition: (t) => t.globalId('id') })
const Query = queryType({
  definition: (t) =>
    t.connectionField('users', {
      type: User,
      cursorKey: (user) => user.joined,
      seek: (_root, _args, _ctx, { after = 0, limit }) => users.filter((user) => user.joined > after).slice(0, limit),
    }),
})
const plugins = [connectionPlugin(), nodePlugin({ loaders: { User: async () => users } })]
const schema = makeSchema({ types: [Query], plugins, outputs: false })
const run = (source) => graphql({ schema, source, contextValue: {} })

test('a node is loaded', async () => {
  const id = toGlobalId('User', 2)
  expect(await run(`{ node(id: "${id}") { id } }`)).toEqual({ data: { node: { id } } })
})

test('a date is a key', async () => {
  const { endCursor } = (await run('{ users(first: 1) { pageInfo { endCursor } } }')).data.users.pageInfo
  const { data } = await run(`{ users(first: 1, after: "${endCursor}") { edges { node { id } } } }`)
  expect(data.users.edges).toEqual([{ node: { id: toGlobalId('User', 2) } }])
})
