import { GraphQLObjectType, GraphQLSchema, GraphQLString } from 'graphql'
import {
  type core,
  extendType,
  interfaceType,
  objectType,
  plugin,
  queryType,
  stringArg,
  subscriptionField,
} from 'nexus'
import { testSchema } from './run.js'

/** The fields of the fixture that are named `target`, one for each way in which a field comes to be. */
export const TARGETS = {
  'a root field': '{ target }',
  'a mutation': 'mutation { target }',
  'a field of a type': '{ declared { target } }',
  'an inherited field': '{ inherited { target } }',
  'a field from t.modify': '{ modified { target } }',
  'a redeclared interface field': '{ redeclared { target } }',
  'a field from extendType': '{ extended { target } }',
  'a field that a plugin generates': '{ generated { target } }',
  'a plain graphql-js field': '{ plain { target } }',
  'a merged field': '{ merged { target } }',
  'a field of Query, further down': '{ again { target } }',
}

export const PARENTS = ['Declared', 'Inherited', 'Modified', 'Redeclared', 'Extended', 'Generated', 'Plain', 'Merged']

export interface Fixture {
  readonly schema: GraphQLSchema
  /** One entry for each call of a `target` field's resolver, or of its `subscribe`. */
  readonly calls: string[]
  /** The resolver of `Declared.untouched`, which has no options. */
  readonly untouched: () => string
}

/** A schema whose `target(text:)` fields all have these plugin options. */
export function fixture(plugins: readonly core.NexusPlugin[], options: object = {}): Fixture {
  const calls: string[] = []
  const resolve = (): string => {
    calls.push('resolve')
    return 'ok'
  }
  const untouched = (): string => 'ok'
  const bare = { args: { text: stringArg() }, resolve }
  const target = { ...bare, ...options }
  const plainType = (name: string): GraphQLObjectType => {
    const args = { text: { type: GraphQLString } }
    const field = { type: GraphQLString, args, resolve, extensions: { nexuskit: options } }
    return new GraphQLObjectType({ name, fields: { target: field } })
  }
  const implementation = (name: string, define?: (t: core.ObjectDefinitionBlock<string>) => void): unknown =>
    objectType({
      name,
      definition(t) {
        t.implements('HasTarget')
        define?.(t)
      },
    })

  const types = [
    queryType({
      definition(t) {
        t.string('target', target)
        t.field('again', { type: 'Query', resolve: () => ({}) })
        for (const type of PARENTS) t.field(type.toLowerCase(), { type, resolve: () => ({}) })
      },
    }),
    extendType({ type: 'Mutation', definition: (t) => t.string('target', target) }),
    subscriptionField('target', {
      ...target,
      type: 'String',
      subscribe() {
        calls.push('subscribe')
        return (async function* () {
          yield* [1, 2]
        })()
      },
    }),
    objectType({
      name: 'Declared',
      definition(t) {
        t.string('target', target)
        t.string('untouched', { resolve: untouched })
      },
    }),
    interfaceType({ name: 'HasTarget', resolveType: () => null, definition: (t) => t.string('target', target) }),
    implementation('Inherited'),
    implementation('Modified', (t) => t.modify('target', { resolve })),
    implementation('Redeclared', (t) => t.string('target', bare)),
    objectType({ name: 'Extended', definition: (t) => t.string('other') }),
    extendType({ type: 'Extended', definition: (t) => t.string('target', target) }),
    plainType('Plain'),
  ]
  const generator = plugin({
    name: 'generator',
    onInstall: (builder) =>
      builder.addType(objectType({ name: 'Generated', definition: (t) => t.string('target', target) })),
  })
  const mergeSchema = { schema: new GraphQLSchema({ types: [plainType('Merged')] }) }
  return { schema: testSchema(types, [...plugins, generator], { mergeSchema }), calls, untouched }
}
