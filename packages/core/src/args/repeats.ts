// Finds what an operation's args repeat. It depends on the document alone, so each document is read once.
import {
  type ArgumentNode,
  type DirectiveNode,
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql'
import type { Size } from './size.js'

export type Fragments = Readonly<Record<string, FragmentDefinitionNode>>

export interface Repeats {
  /** The variables that the operation uses more than once, each with the number of its uses. */
  readonly variables: readonly (readonly [name: string, uses: number])[]
  /** For each fragment that is spread more than once, the size of the values that are written in it. */
  readonly literals: readonly (readonly [size: Size, uses: number])[]
  /** The fragments that were read. Two documents may share an operation, and differ in these. */
  readonly fragments: readonly FragmentDefinitionNode[]
}

/** What is written in one operation or fragment. */
interface Outline {
  readonly variables: string[]
  readonly spreads: FragmentDefinitionNode[]
  readonly literals: Size
  /** How many times it occurs once all fragments are expanded. */
  uses: number
  /** How many of the spreads that lead to it are not yet in `uses`. */
  uncounted: number
}

const known = new WeakMap<OperationDefinitionNode, Repeats>()

export function repeatsOf(operation: OperationDefinitionNode, fragments: Fragments): Repeats {
  let repeats = known.get(operation)
  if (!repeats?.fragments.every((fragment) => fragments[fragment.name.value] === fragment)) {
    repeats = findRepeats(operation, fragments)
    known.set(operation, repeats)
  }
  return repeats
}

function findRepeats(operation: OperationDefinitionNode, fragments: Fragments): Repeats {
  const root = outlineOf(operation, fragments)
  const outlines = new Map<ExecutableDefinitionNode, Outline>([[operation, root]])
  for (const { spreads } of outlines.values()) {
    for (const fragment of spreads) {
      const outline = outlines.get(fragment) ?? outlineOf(fragment, fragments)
      outline.uncounted++
      outlines.set(fragment, outline)
    }
  }

  // A fragment is counted after all that spread it, so the time is linear even where the expansion is exponential.
  root.uses = 1
  const counted = [root]
  const variables = new Map<string, number>()
  for (const { uses, spreads, variables: names } of counted) {
    for (const name of names) variables.set(name, sum(variables.get(name) ?? 0, uses))
    for (const fragment of spreads) {
      const outline = outlines.get(fragment) as Outline
      outline.uses = sum(outline.uses, uses)
      if (--outline.uncounted === 0) counted.push(outline)
    }
  }
  return {
    variables: [...variables].filter(([, uses]) => uses > 1),
    literals: counted.flatMap(({ literals, uses }) => (uses > 1 && literals.values > 0 ? [[literals, uses]] : [])),
    fragments: [...outlines.keys()].filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION),
  }
}

function sum(a: number, b: number): number {
  return Math.min(a + b, Number.MAX_SAFE_INTEGER)
}

function outlineOf(definition: ExecutableDefinitionNode, fragments: Fragments): Outline {
  const literals: Size = { values: 0, characters: 0 }
  const outline: Outline = { variables: [], spreads: [], literals, uses: 0, uncounted: 0 }
  const values: ValueNode[] = []
  const addArgs = (node: { readonly arguments?: readonly ArgumentNode[] | undefined }): void => {
    for (const { value } of node.arguments ?? []) values.push(value)
  }
  const addDirectives = (node: { readonly directives?: readonly DirectiveNode[] | undefined }): void =>
    node.directives?.forEach(addArgs)

  // Both lists grow while they are read, so that no depth of nesting can overflow the stack.
  const sets: (SelectionSetNode | undefined)[] = [definition.selectionSet]
  addDirectives(definition)
  for (const set of sets) {
    for (const node of set?.selections ?? []) {
      addDirectives(node)
      if (node.kind === Kind.FIELD) addArgs(node)
      if (node.kind !== Kind.FRAGMENT_SPREAD) sets.push(node.selectionSet)
      else if (Object.hasOwn(fragments, node.name.value)) {
        outline.spreads.push(fragments[node.name.value] as FragmentDefinitionNode)
      }
    }
  }
  for (const value of values) {
    if (value.kind === Kind.VARIABLE) outline.variables.push(value.name.value)
    else literals.values++
    if (value.kind === Kind.LIST) for (const item of value.values) values.push(item)
    else if (value.kind === Kind.OBJECT) {
      for (const field of value.fields) {
        literals.characters += field.name.value.length
        values.push(field.value)
      }
    } else if ('value' in value && typeof value.value === 'string') literals.characters += value.value.length
  }
  return outline
}
