// What changes for a gateway. Its contract with a subgraph is in directives, which clients never see.
import { printSdl } from '@nexuskit/core'
import { type ConstDirectiveNode, type GraphQLObjectType, type GraphQLSchema, Kind, parse, print, visit } from 'graphql'
import { memberAt, objectTypesOf, type Schemas } from './coordinates.js'
import type { Finding } from './finding.js'

const DIRECTIVES = `key requires provides external shareable extends override inaccessible tag interfaceObject link
  composeDirective authenticated requiresScopes policy context fromContext cost listSize`.split(/\s+/)

const DEFINITIONS = new RegExp(
  `^(@(${DIRECTIVES.join('|')})|@?(link|federation)__\\w+|_?FieldSet|\\w+\\._noQueries)(\\.|$)`,
)

/** These take nothing from the gateway, and a move to Federation 2 makes most of them. */
const HARMLESS = /^(gained @(key|shareable|extends)|lost @(extends|external|inaccessible))\b/

export function isSubgraph(schema: GraphQLSchema): boolean {
  const { _service, _entities } = schema.getQueryType()?.getFields() ?? {}
  const links = JSON.stringify(Object(schema.extensions.directives).link ?? '')
  return Boolean(_service ?? _entities) || links.includes('specs.apollo.dev/federation')
}

/** Each library prints other definitions of federation's own, and an SDL may leave out the query type. */
export function isFederationDetail({ schema, old }: Schemas, { code, coordinate = '' }: Finding): boolean {
  if (!isSubgraph(schema)) return false
  if (code === 'SCHEMA_QUERY_TYPE_CHANGED') return !old?.getQueryType()
  return DEFINITIONS.test(coordinate) || (coordinate === '_Entity' && code === 'UNION_MEMBER_ADDED')
}

/** Whether the gateway relies on it, whatever the clients' operations name. */
export function isForGateway({ code, coordinate = '' }: Finding): boolean {
  return /^(KEY_REMOVED|FEDERATION_DIRECTIVE_CHANGED)$/.test(code) || /\b_(entities|service|Entity)\b/.test(coordinate)
}

/** One text for the ways to write one use. */
function textOf(use: ConstDirectiveNode): string {
  const args = (use.arguments ?? []).map((arg) => print(arg)).filter((arg) => arg !== 'resolvable: true')
  const text = args.map((arg) =>
    arg.startsWith('fields:')
      ? `fields: "${arg
          .slice(7)
          .match(/\w+|[^\s,"]/g)
          ?.join(' ')}"`
      : arg,
  )
  return `@${use.name.value.replace('federation__', '')}${args.length > 0 ? `(${text.sort().join(', ')})` : ''}`
}

/** Each use of federation's directives, as `Product @key(fields: "id")`. */
function usesIn(schema: GraphQLSchema): Set<string> {
  const uses = new Set<string>()
  visit(parse(printSdl(schema)), {
    Directive(node, _key, _parent, _path, ancestors) {
      const names = ancestors.flatMap((each) =>
        'name' in each && each.name?.kind === Kind.NAME ? each.name.value : [],
      )
      if (names.length > 0 && DIRECTIVES.includes(node.name.value.replace('federation__', '')))
        uses.add(`${names.join('.')} ${textOf(node as ConstDirectiveNode)}`)
    },
  })
  return uses
}

function changeOf(coordinate: string, change: string): Finding {
  const about = { kind: 'schema', coordinate } as const
  if (change === 'gained @inaccessible') {
    const message = `${coordinate} is now @inaccessible, so the gateway no longer has it.`
    return { ...about, level: 'breaking', code: 'INACCESSIBLE_ADDED', message }
  }
  if (/^lost @key(?!.*resolvable: false)/.test(change)) {
    const message = `${coordinate} ${change}, so the gateway can no longer load it from this subgraph by that key.`
    const fix = `Give ${coordinate} that \`key\` and a \`load\` in the \`entities\` of federationPlugin.`
    return { ...about, level: 'breaking', code: 'KEY_REMOVED', message, fix }
  }
  const fix = 'Compose the supergraph again, and check the operations against it.'
  return {
    ...about,
    level: 'dangerous',
    code: 'FEDERATION_DIRECTIVE_CHANGED',
    message: `${coordinate} ${change}.`,
    fix,
  }
}

function hasKey({ astNode }: GraphQLObjectType): boolean {
  return astNode?.directives?.some(({ name }) => name.value === 'key') ?? false
}

export function* subgraphChanges({ schema, old }: Schemas): Generator<Finding> {
  if (!old || !(isSubgraph(schema) || objectTypesOf(old).some(hasKey))) return
  const [before, now] = [usesIn(old), usesIn(schema)]
  const has = (each: GraphQLSchema, name: string): unknown => each.getType(name) ?? memberAt(each, name)
  for (const use of new Set([...before, ...now])) {
    const [coordinate = '', ...words] = use.split(' ')
    const change = `${now.has(use) ? 'gained' : 'lost'} ${words.join(' ')}`
    if (before.has(use) === now.has(use) || HARMLESS.test(change)) continue
    if (has(old, coordinate) && has(schema, coordinate)) yield changeOf(coordinate, change)
  }
  if (schema.getQueryType()?.getFields()._entities) {
    yield {
      level: 'warning',
      kind: 'setup',
      code: 'MAX_REPRESENTATIONS',
      message: 'By default, this subgraph refuses a request from the gateway for more than 1,000 distinct entities.',
      fix: 'If a list in another subgraph can be longer, raise `maxRepresentations` in federationPlugin.',
    }
  }
}
