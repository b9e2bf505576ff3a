import type { CallExpression, Identifier, Node, ObjectExpression } from '@babel/types'

/** A span of a file's text. Nodes and comments are spans. */
export interface Span {
  start?: number | null
  end?: number | null
}

export const startOf = (span: Span): number => span.start ?? 0
export const endOf = (span: Span): number => span.end ?? 0
export const contains = (outer: Span, inner: Span): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer)

/** Calls `visit` for a node and all below it, parents first. */
function walk(node: Node, visit: (node: Node, parent: Node | undefined) => void, parent?: Node): void {
  visit(node, parent)
  for (const value of Object.values(node)) {
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === 'string') walk(child, visit, node)
    }
  }
}

const flattened = new WeakMap<Node, Node[]>()

/** A node and all below it. A tree never changes, so it is walked once. */
export function allNodes(root: Node): Node[] {
  const known = flattened.get(root)
  if (known) return known
  const nodes: Node[] = []
  walk(root, (node) => nodes.push(node))
  flattened.set(root, nodes)
  return nodes
}

export function nodesOf<Type extends Node['type']>(root: Node, type: Type): Extract<Node, { type: Type }>[] {
  return allNodes(root).filter((node): node is Extract<Node, { type: Type }> => node.type === type)
}

/** An expression less its parentheses, `as` and `satisfies`. */
export function unwrap(node: Node | null | undefined): Node | undefined {
  const wraps =
    node?.type === 'ParenthesizedExpression' ||
    node?.type === 'TSAsExpression' ||
    node?.type === 'TSSatisfiesExpression'
  return wraps ? unwrap(node.expression) : (node ?? undefined)
}

export function asObject(node: Node | null | undefined): ObjectExpression | undefined {
  const inner = unwrap(node)
  return inner?.type === 'ObjectExpression' ? inner : undefined
}

/** The value of a literal text or boolean. */
export function constantOf(node: Node | null | undefined): string | boolean | undefined {
  if (node?.type === 'StringLiteral' || node?.type === 'BooleanLiteral') return node.value
  return node?.type === 'TemplateLiteral' && !node.expressions.length
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined
}

/** The name in `a.name`, `a['name']`, `{ name: … }`, or of a class or enum member. */
export function keyOf(node: Node): string | undefined {
  const key =
    'key' in node ? node.key : 'property' in node ? node.property : node.type === 'TSEnumMember' ? node.id : undefined
  if (typeof key !== 'object') return undefined
  if (key?.type === 'Identifier') return 'computed' in node && node.computed ? undefined : key.name
  return key?.type === 'StringLiteral' ? key.value : undefined
}

export function propertyOf(object: ObjectExpression | undefined, name: string): Node | undefined {
  return object?.properties.findLast((property) => keyOf(property) === name)
}

/** The value of an object's property, or the method itself. */
export function valueAt(object: ObjectExpression | undefined, name: string): Node | undefined {
  const property = propertyOf(object, name)
  return property?.type === 'ObjectProperty' ? property.value : property
}

export function isCall(node: Node | null | undefined): node is CallExpression {
  return node?.type === 'CallExpression'
}

/** Each identifier that names a variable or a type, and not a property, with its parent. */
export function variablesIn(root: Node): { node: Identifier; parent: Node | undefined }[] {
  const found: { node: Identifier; parent: Node | undefined }[] = []
  walk(root, (node, parent) => {
    if (node.type === 'Identifier' && !(parent && isLabelOf(parent, node))) found.push({ node, parent })
  })
  return found
}

function isLabelOf(parent: Node, node: Node): boolean {
  if ('computed' in parent && parent.computed) return false
  if (parent.type === 'TSEnumMember') return parent.id === node
  if (parent.type === 'TSQualifiedName') return parent.right === node
  if (parent.type === 'PrivateName') return true
  return ['key', 'property', 'imported', 'exported', 'qualifier'].some((name) => Reflect.get(parent, name) === node)
}

const LAYOUT = new Set(['start', 'end', 'loc', 'range', 'extra'])

/** A node's meaning as text: two nodes that differ only in formatting have the same. */
export function fingerprint(node: Node): string {
  return JSON.stringify(node, (key, value) => {
    if (LAYOUT.has(key)) return undefined
    if (value?.type === 'ParenthesizedExpression') return unwrap(value)
    if (value?.type === 'TSParenthesizedType') return value.typeAnnotation
    return key === 'key' && value.type === 'Identifier'
      ? value.name
      : key === 'key'
        ? (constantOf(value) ?? value)
        : value
  })
}
