import { testSchema } from '@nexuskit/core/testing'
import {
  intArg,
  interfaceType,
  mutationField,
  objectType,
  queryType,
  stringArg,
  subscriptionField,
  unionType,
} from 'nexus'
import { complexityPlugin } from '../src/index.js'

/** A schema with a field of each kind that the measure tells apart. `calls` lists the root resolvers that ran. */
export function build(options = {}, otherPlugins = []) {
  const calls = []
  const root = (value) => (_root, _args, _ctx, info) => {
    calls.push(info.fieldName)
    return value
  }
  const human = { id: 1, name: 'Ada', age: 36, kind: 'Human' }
  const sizes = { first: intArg(), last: intArg(), limit: intArg(), take: intArg() }
  const types = [
    interfaceType({
      name: 'Named',
      resolveType: ({ kind }) => kind,
      definition(t) {
        t.id('id')
        t.string('name')
        t.field('friend', { type: 'Named' })
      },
    }),
    objectType({
      name: 'Human',
      definition(t) {
        t.implements('Named')
        t.modify('name', { complexity: 5 })
        t.int('age')
        t.list.string('tags', { args: sizes })
        t.list.field('friends', { type: 'Human', args: sizes })
        t.field('parent', { type: 'Human' })
        t.field('query', { type: 'Query' })
        t.int('score', { args: { weight: intArg() }, complexity: ({ args }) => args.weight })
      },
    }),
    objectType({
      name: 'Droid',
      definition(t) {
        t.implements('Named')
        t.int('serial', { complexity: 10 })
      },
    }),
    unionType({ name: 'Being', resolveType: ({ kind }) => kind, definition: (t) => t.members('Human', 'Droid') }),
    unionType({ name: 'PageOrDroid', resolveType: () => 'Page', definition: (t) => t.members('Page', 'Droid') }),
    objectType({ name: 'Edge', definition: (t) => t.field('node', { type: 'Human' }) }),
    objectType({ name: 'Info', definition: (t) => t.boolean('hasNextPage') }),
    objectType({
      name: 'Page',
      definition(t) {
        t.list.field('edges', { type: 'Edge' })
        t.list.field('nodes', { type: 'Human' })
        t.list.field('results', { type: 'Human' })
        t.list.field('facets', { type: 'Info' })
        t.int('totalCount', { complexity: 7 })
        t.field('pageInfo', { type: 'Info' })
      },
    }),
    queryType({
      definition(t) {
        t.field('human', { type: 'Human', args: { last: stringArg(), limit: intArg() }, resolve: root(human) })
        t.list.field('humans', { type: 'Human', args: sizes, resolve: root([human]) })
        t.list.field('top', { type: 'Human', args: { first: intArg({ default: 100 }) } })
        t.list.field('dear', { type: 'Human', args: sizes, complexity: 20 })
        t.list.list.field('grid', { type: 'Human', args: sizes })
        t.field('page', { type: 'Page', args: sizes })
        t.field('pageOrDroid', { type: 'PageOrDroid', args: sizes })
        t.field('named', { type: 'Named' })
        t.field('being', { type: 'Being' })
        t.field('flat', { type: 'Human', complexity: () => 3 })
        const perRow = ({ args, childComplexity, ctx }) => args.first * childComplexity + (ctx.extra ?? 0)
        t.list.field('search', { type: 'Human', args: sizes, complexity: perRow })
        t.field('searchPage', { type: 'Page', args: sizes, complexity: perRow })
      },
    }),
    mutationField('rename', { type: 'Human', resolve: root(human) }),
    subscriptionField('changed', {
      type: 'Human',
      resolve: (event) => event,
      subscribe: (...args) =>
        root(
          (async function* () {
            yield* [human, human, human]
          })(),
        )(...args),
    }),
  ]
  return { schema: testSchema(types, [complexityPlugin(options), ...otherPlugins]), calls }
}

export const repeat = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join(' ')

export const refusalOf = (result) => result.errors?.[0]?.extensions
