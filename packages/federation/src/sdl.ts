import { type Builder, printSdl, typeFactsOf } from '@nexuskit/core'
import {
  astFromValue,
  type ConstDirectiveNode,
  type DocumentNode,
  type GraphQLArgument,
  type GraphQLCompositeType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isSpecifiedScalarType,
  Kind,
  type ObjectTypeDefinitionNode,
  parse,
  parseValue,
  print,
  valueFromASTUntyped,
  visit,
} from 'graphql'
import type { Annotated } from './annotations.js'
import { FieldSetMistake, readKey } from './field-set.js'
import { FEDERATION_DIRECTIVES, LABEL_SINCE, SPEC_URL } from './spec.js'

const OUR_TYPES = ['_Any', '_Entity', '_Service']
const OUR_FIELDS = ['_entities', '_service']

/** Apollo's composition fails on a query type that has no fields. No client can ask for this one. */
const PLACEHOLDER = 'type Query { _noQueries: Boolean @inaccessible @shareable }'

function ownFields({ fields = [] }: ObjectTypeDefinitionNode): ObjectTypeDefinitionNode['fields'] {
  const own = fields.filter(({ name }) => !OUR_FIELDS.includes(name.value))
  return own.length > 0 ? own : (parse(PLACEHOLDER).definitions[0] as ObjectTypeDefinitionNode).fields
}

/** A schema that defines no query gets `Query.ok` from Nexus. In two subgraphs, those fields would clash. */
export function markMadeUpQuery(schema: GraphQLSchema): void {
  const query = schema.getQueryType()
  if (!query || Object.keys(query.getFields()).join() !== 'ok') return
  query.extensions = { ...query.extensions, nexuskitIsMadeUp: true }
}

/** Whether a field or a union has this type, as a mutation's payload may have `Query`. */
function isReferredTo(name: string | undefined, document: DocumentNode): boolean {
  let isFound = false
  visit(document, {
    SchemaDefinition: () => false,
    NamedType(node) {
      isFound ||= node.name.value === name
    },
  })
  return isFound
}

/** A query type with no fields of its own goes too, unless it is referred to. */
function withoutOurFields(document: DocumentNode, schema: GraphQLSchema): DocumentNode {
  const query = schema.getQueryType()
  const isQueryEmpty =
    query?.extensions.nexuskitIsMadeUp ||
    Object.keys(query?.getFields() ?? {}).every((name) => OUR_FIELDS.includes(name))
  const omitted = isQueryEmpty && !isReferredTo(query?.name, document) ? [...OUR_TYPES, query?.name] : OUR_TYPES
  const unlessOmitted = ({ name }: { name: { value: string } }): null | undefined =>
    omitted.includes(name.value) ? null : undefined

  return visit(document, {
    ScalarTypeDefinition: unlessOmitted,
    UnionTypeDefinition: unlessOmitted,
    ObjectTypeDefinition: (node) =>
      node.name.value === query?.name && !omitted.includes(query.name)
        ? { ...node, fields: ownFields(node) }
        : unlessOmitted(node),
    OperationTypeDefinition: ({ type }) => unlessOmitted(type),
    SchemaDefinition: { leave: ({ operationTypes }) => (operationTypes.length === 0 ? null : undefined) },
  })
}

const OBJECTS_ONLY = ['shareable', 'external', 'requires', 'provides', 'override']

/** Implementations inherit the directives of an interface's field, but federation refuses these on the interface. */
function withPlainInterfaces(document: DocumentNode, schema: GraphQLSchema): DocumentNode {
  const isKept = ({ name: { value } }: ConstDirectiveNode): boolean =>
    !OBJECTS_ONLY.includes(value) || Boolean(schema.getDirective(value))
  const definitions = document.definitions.map((node) => {
    if (node.kind !== Kind.INTERFACE_TYPE_DEFINITION || !node.fields) return node
    return {
      ...node,
      fields: node.fields.map((field) => ({ ...field, directives: field.directives?.filter(isKept) ?? [] })),
    }
  })
  return { ...document, definitions }
}

/** The uses of directives that the document does not define. */
function undefinedUses(document: DocumentNode): ConstDirectiveNode[] {
  const defined = document.definitions.flatMap((node) =>
    node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : [],
  )
  const uses: ConstDirectiveNode[] = []
  visit(document, {
    Directive(node) {
      if (!defined.includes(node.name.value)) uses.push(node as ConstDirectiveNode)
    },
  })
  return uses
}

function argOf({ arguments: args }: ConstDirectiveNode, name: string): unknown {
  const arg = args?.find((each) => each.name.value === name)
  return arg && valueFromASTUntyped(arg.value)
}

/** In a part of a schema, a key is printed only if the part has its fields. */
function withShownKeys(document: DocumentNode, schema: GraphQLSchema): DocumentNode {
  if (!typeFactsOf(schema.getQueryType() ?? {}).isPart) return document
  function isKept(use: ConstDirectiveNode, typeName: string): boolean {
    try {
      if (use.name.value === 'key')
        readKey(String(argOf(use, 'fields')), schema.getType(typeName) as GraphQLCompositeType, schema)
      return true
    } catch (error) {
      if (error instanceof FieldSetMistake) return false
      throw error
    }
  }
  const definitions = document.definitions.map((node) =>
    node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.INTERFACE_TYPE_DEFINITION
      ? { ...node, directives: node.directives?.filter((use) => isKept(use, node.name.value)) ?? [] }
      : node,
  )
  return { ...document, definitions }
}

/** Has the `@link` to federation import those of its directives that were written as directives, and not as options. */
function withImports(document: DocumentNode, uses: readonly ConstDirectiveNode[]): DocumentNode {
  const link = uses.find((use) => use.name.value === 'link' && String(argOf(use, 'url')).startsWith(SPEC_URL))
  if (!link) return document
  const imports = new Set(argOf(link, 'import') as string[] | undefined)
  let version = Number(String(argOf(link, 'url')).slice(SPEC_URL.length))
  for (const use of uses) {
    const spec = FEDERATION_DIRECTIVES.get(use.name.value)
    if (!spec) continue
    imports.add(`@${use.name.value}`)
    version = Math.max(version, spec.since, argOf(use, 'label') ? LABEL_SINCE : 0)
  }
  const args = [
    ['url', JSON.stringify(SPEC_URL + version)],
    ['import', JSON.stringify([...imports].sort())],
  ].map(([value, text]) => ({ kind: Kind.ARGUMENT, name: { kind: Kind.NAME, value }, value: parseValue(String(text)) }))
  return visit(document, { Directive: (node) => (node === link ? { ...link, arguments: args } : undefined) })
}

/** The SDL that a gateway composes, and that `_service` gives: with federation's directives, and without its fields. */
export function printSubgraphSdl(schema: GraphQLSchema): string {
  const whole = parse(printSdl(schema), { noLocation: true })
  const document = withPlainInterfaces(withShownKeys(withoutOurFields(whole, schema), schema), schema)
  const uses = undefinedUses(document)
  const sdl = print(withImports(document, uses))
  // graphql leaves out the definition of its own `@oneOf`, but Apollo's composition does not know that directive.
  return uses.some(({ name }) => name.value === 'oneOf') ? `${sdl}\n\ndirective @oneOf on INPUT_OBJECT` : sdl
}

/** graphql's own error for a default that does not fit its type does not say where that default is. */
function hasWrongDefault({ element }: Annotated): boolean {
  const { type, defaultValue } = element as Partial<GraphQLArgument>
  if (!type || defaultValue === undefined) return false
  const named = getNamedType(type)
  try {
    if (isEnumType(named) || isSpecifiedScalarType(named)) astFromValue(defaultValue, type)
    return false
  } catch {
    return true
  }
}

/** A subgraph with no SDL cannot be composed, so that fails the build and not the gateway's first request. */
export function checkPrintable(
  schema: GraphQLSchema,
  elements: ReadonlyMap<string, Annotated>,
  builder: Builder,
): void {
  try {
    printSubgraphSdl(schema)
  } catch (error) {
    const [where = 'federationPlugin'] = [...elements].find(([, element]) => hasWrongDefault(element)) ?? []
    builder.report(
      where,
      `the subgraph's SDL cannot be printed. ${error instanceof Error ? error.message : error} ` +
        "Give that default, or that directive's arg, a value which can be written in GraphQL.",
    )
  }
}
