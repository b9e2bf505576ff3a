import {
  type ASTNode,
  astFromValue,
  type ConstDirectiveNode,
  type ConstValueNode,
  type DefinitionNode,
  type GraphQLInputType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  Kind,
  type NameNode,
  parse,
  print,
  printSchema,
  specifiedDirectives,
  visit,
} from 'graphql'
import { isObject } from '../util/values.js'

interface Element {
  readonly name?: string
  readonly extensions?: { readonly [key: string]: unknown } | null | undefined
  readonly astNode?: object | null | undefined
  readonly extensionASTNodes?: readonly object[]
  readonly args?: readonly Element[]
  readonly type?: GraphQLType
  defaultValue?: unknown
  getFields?(): Readonly<Record<string, Element>>
  getValues?(): readonly Element[]
}

/** The kinds of node that stand for an element. */
const DEFINITION = /^(\w+Type|Field|InputValue|EnumValue|Directive)Definition$/

const nameNode = (value: string): NameNode => ({ kind: Kind.NAME, value })

/** Unlike `astFromValue`, it takes a scalar that serializes to an object, and a value whose type is not known. */
function literalOf(value: unknown, wrapped: GraphQLInputType | undefined): ConstValueNode {
  if (value === null || value === undefined) return { kind: Kind.NULL }
  const type = isNonNullType(wrapped) ? wrapped.ofType : wrapped
  if (isEnumType(type) || (type && 'name' in type && isSpecifiedScalarType(type))) {
    return astFromValue(value, type) as ConstValueNode
  }
  if (type && 'serialize' in type) return literalOf(type.serialize(value), undefined)
  if (isListType(type) && !Array.isArray(value)) return literalOf(value, type.ofType)
  if (Array.isArray(value)) {
    return { kind: Kind.LIST, values: value.map((item) => literalOf(item, isListType(type) ? type.ofType : undefined)) }
  }
  if (typeof value === 'boolean') return { kind: Kind.BOOLEAN, value }
  if (typeof value === 'number' || typeof value === 'bigint') {
    return { kind: /^-?\d+$/.test(String(value)) ? Kind.INT : Kind.FLOAT, value: String(value) }
  }
  if (!isObject(value)) return { kind: Kind.STRING, value: String(value) }
  if (!type && typeof value.toJSON === 'function') return literalOf(value.toJSON(), undefined)
  const members = membersOf(value, isInputObjectType(type) ? Object.values(type.getFields()) : [])
  return { kind: Kind.OBJECT, fields: members.map((member) => ({ kind: Kind.OBJECT_FIELD, ...member })) }
}

function membersOf(
  values: object,
  inputs: readonly { readonly name: string; readonly type: GraphQLInputType }[],
): { name: NameNode; value: ConstValueNode }[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      if (!/^[_A-Za-z]\w*$/.test(name)) throw new TypeError(`SDL cannot hold the key ${JSON.stringify(name)}.`)
      return { name: nameNode(name), value: literalOf(value, inputs.find((input) => input.name === name)?.type) }
    })
}

/** graphql-tools keeps them as `{ name: args }`, with a list of args for one that is repeated. */
function usesIn(directives: unknown): [name: string, args: object][] {
  if (!isObject(directives)) return []
  if (Array.isArray(directives)) return directives.flatMap((use) => (use?.name ? [[use.name, use.args ?? {}]] : []))
  return Object.entries(directives).flatMap(([name, uses]) =>
    [uses].flat().flatMap((args): [string, object][] => (isObject(args) ? [[name, args]] : [])),
  )
}

function directivesIn(node: object): readonly ConstDirectiveNode[] {
  return (node as { directives?: readonly ConstDirectiveNode[] }).directives ?? []
}

function directivesOf(element: Element, schema: GraphQLSchema): ConstDirectiveNode[] {
  const fromExtensions = usesIn(element.extensions?.directives).map(([name, args]): ConstDirectiveNode => {
    const members = membersOf(args, schema.getDirective(name)?.args ?? [])
    const nodes = members.map((member) => ({ kind: Kind.ARGUMENT, ...member }) as const)
    return { kind: Kind.DIRECTIVE, name: nameNode(name), arguments: nodes }
  })
  const printed = [...specifiedDirectives.map(({ name }) => name), ...fromExtensions.map(({ name }) => name.value)]
  const written = [element.astNode ?? {}, ...(element.extensionASTNodes ?? [])].flatMap(directivesIn)
  return [...fromExtensions, ...written.filter(({ name }) => !printed.includes(name.value))]
}

function childOf(parent: Element | undefined, name: string): Element | undefined {
  return parent?.getFields?.()[name] ?? (parent?.getValues?.() ?? parent?.args)?.find((child) => child.name === name)
}

/** The defaults that graphql cannot print, since a custom scalar in them serializes to an object or a list. */
function customDefaults(schema: GraphQLSchema): Map<Element, unknown> {
  const types: Element[] = Object.values(schema.getTypeMap()).filter((type) => 'getFields' in type)
  const fields = types.flatMap((type) => Object.values(type.getFields?.() ?? {}))
  const inputs = [...fields, ...schema.getDirectives()].flatMap((each: Element) => each.args ?? each)
  const isCustom = ({ type, defaultValue }: Element): boolean => {
    const named = getNamedType(type)
    return defaultValue != null && named !== undefined && !isSpecifiedScalarType(named) && !isEnumType(named)
  }
  const isUnprintable = ({ type, defaultValue }: Element): boolean => {
    try {
      astFromValue(defaultValue, type as GraphQLInputType)
      return false
    } catch {
      return true
    }
  }
  return new Map(
    inputs
      .filter(isCustom)
      .filter(isUnprintable)
      .map((input) => [input, input.defaultValue]),
  )
}

/** `printSchema` throws on a default that is a JSON object or list. It is synchronous, so nobody sees them go. */
function printWithout(defaults: ReadonlyMap<Element, unknown>, schema: GraphQLSchema): string {
  for (const input of defaults.keys()) input.defaultValue = undefined
  try {
    return printSchema(schema)
  } finally {
    for (const [input, value] of defaults) input.defaultValue = value
  }
}

/**
 * Like graphql's `printSchema`, but with the directives that are applied to the schema and its parts. It reads them
 * where graphql-tools does: from `extensions.directives` and `astNode`.
 */
export function printSdl(schema: GraphQLSchema): string {
  const path: (Element | undefined)[] = []
  const isDefinition = (node: ASTNode): node is ASTNode & { name: NameNode } =>
    'name' in node && DEFINITION.test(node.kind)
  const defaults = customDefaults(schema)
  const { definitions } = visit(parse(printWithout(defaults, schema), { noLocation: true }), {
    enter(node) {
      if (!isDefinition(node)) return
      const { value: name } = node.name
      if (path.length > 0) path.push(childOf(path.at(-1), name))
      else path.push((node.kind === Kind.DIRECTIVE_DEFINITION ? schema.getDirective(name) : schema.getType(name)) ?? {})
    },
    leave(node) {
      const element = isDefinition(node) && path.pop()
      if (!element || node.kind === Kind.DIRECTIVE_DEFINITION) return
      try {
        const directives = [...directivesIn(node), ...directivesOf(element, schema)]
        if (!defaults.has(element)) return { ...node, directives }
        return { ...node, directives, defaultValue: literalOf(element.defaultValue, element.type as GraphQLInputType) }
      } catch (cause) {
        const where = [...path, element].map((each) => each?.name).join('.')
        throw new TypeError(`${where}: ${cause instanceof Error ? cause.message : cause}`, { cause })
      }
    },
  })
  const directives = directivesOf(schema, schema)
  const head: DefinitionNode[] = directives.length > 0 ? [{ kind: Kind.SCHEMA_EXTENSION, directives }] : []
  return print({ kind: Kind.DOCUMENT, definitions: [...head, ...definitions] })
}
