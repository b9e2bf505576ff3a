// The generated types. Their descriptions are those of Nexus's plugin, so that a change of import changes no schema.
import { type Builder, type Resolver, withFacts, withTypeFacts } from '@nexuskit/core'
import { type core, nonNull, objectType } from 'nexus'
import type { Field } from './config.js'
import { defineOwnExtras, type Part, pluginExtra } from './extras.js'
import { markGenerated } from './type-checks.js'
import type { TypeNames } from './type-names.js'

const SPECIFICATION = 'https://facebook.github.io/relay/graphql/connections.htm'

/** Any other field of a connection or an edge is the user's, and may give away more than the rows do. */
const USUAL_FIELDS = ['edges', 'nodes', 'pageInfo', 'totalCount', 'cursor', 'node']

type Block = core.ObjectDefinitionBlock<string>

function pageInfoType(): core.NexusObjectTypeDef<string> {
  const flag = (side: string): { description: string } => ({
    description: `Used to indicate whether more edges exist ${side} the set defined by the clients arguments.`,
  })
  const cursor = (end: string): { description: string } => ({
    description: `The cursor corresponding to the ${end} nodes in edges. Null if the connection is empty.`,
  })
  return objectType({
    name: 'PageInfo',
    description: `PageInfo cursor, as defined in ${SPECIFICATION}#sec-undefined.PageInfo`,
    extensions: withTypeFacts({ belongs: (name) => /^(has(Next|Previous)Page|(start|end)Cursor)$/.test(name) }),
    definition(t) {
      t.nonNull.boolean('hasNextPage', flag('following'))
      t.nonNull.boolean('hasPreviousPage', flag('prior to'))
      t.nullable.string('startCursor', cursor('first'))
      t.nullable.string('endCursor', cursor('last'))
    },
  })
}

function connectionFields(t: Block, { own, plugin }: Field, names: TypeNames): void {
  t.list.field('edges', {
    type: names.edge,
    description: `${SPECIFICATION}#sec-Edge-Types`,
    extensions: withFacts({ pagePart: 'items' }),
  })
  t.nonNull.field('pageInfo', {
    type: 'PageInfo',
    description: `${SPECIFICATION}#sec-undefined.PageInfo`,
    extensions: withFacts({ pagePart: 'info' }),
  })
  if (!plugin.includeNodesField) return
  t.list.field('nodes', {
    type: own.type,
    description: `Flattened list of ${names.node} type`,
    extensions: withFacts({ pagePart: 'items' }),
  })
}

function edgeFields(t: Block, { own, options }: Field): void {
  t.field('cursor', { type: options.cursorType ?? nonNull('String'), description: `${SPECIFICATION}#sec-Cursor` })
  t.field('node', {
    type: own.type,
    description: `${SPECIFICATION}#sec-Node`,
    extensions: withFacts({ pagePart: 'item' }),
  })
}

/**
 * Adds the types that a field needs and the schema lacks. One that is there already, from the user, another field or
 * another plugin, is checked after the build. `counts` gets a `totalCount` resolver from the field's own extension.
 */
export function addTypes(builder: Builder, field: Field, names: TypeNames, counts: Map<string, Resolver>): void {
  const add = (part: Part, defineFields: typeof connectionFields): void => {
    const name = names[part]
    if (builder.hasType(name)) return
    const extras = Object.entries(field.plugin[part === 'edge' ? 'extendEdge' : 'extendConnection'] ?? {})
    for (const [extra, { fromResolve }] of extras) {
      if (fromResolve) builder.requireSource(name, extra, `NexusGenFieldTypes['${name}']['${extra}']`)
    }
    const definition = (t: Block): void => {
      defineFields(t, field, names)
      for (const [extra, config] of extras) t.field(extra, pluginExtra(part, extra, config))
      const count = defineOwnExtras(t, field, part).get('totalCount')
      if (count) counts.set(name, count)
    }
    const { nonNullDefaults } = field.options
    const extensions = withTypeFacts(
      { belongs: (member, shows) => USUAL_FIELDS.includes(member) && shows({ type: names.node }) },
      markGenerated(field, names, part),
    )
    builder.addType(objectType({ name, definition, nonNullDefaults, extensions }))
  }

  add('connection', connectionFields)
  add('edge', edgeFields)
  if (!builder.hasType('PageInfo')) builder.addType(pageInfoType())
}
