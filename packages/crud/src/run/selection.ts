import { isIncluded } from '@nexuskit/core'
import {
  type DirectiveNode,
  type FieldNode,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isAbstractType,
  isObjectType,
  Kind,
  type SelectionNode,
} from 'graphql'

function applies(condition: string | undefined, typeName: string | undefined, { schema }: GraphQLResolveInfo): boolean {
  if (condition === undefined || typeName === undefined || condition === typeName) return true
  const [abstract, type] = [schema.getType(condition), schema.getType(typeName)]
  return isAbstractType(abstract) && isObjectType(type) && schema.isSubType(abstract, type)
}

/** The fields that will run below these, under any alias and through any fragment. */
export function subfields(
  parents: readonly FieldNode[],
  info: GraphQLResolveInfo,
  typeName?: string,
  onNode?: (node: SelectionNode) => void,
): FieldNode[] {
  const fields: FieldNode[] = []
  const spread = new Set<string>()
  const visit = (selections: readonly SelectionNode[] = []): void => {
    for (const node of selections) {
      onNode?.(node)
      if (!isIncluded(node, info)) continue
      if (node.kind === Kind.FIELD) {
        fields.push(node)
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        if (applies(node.typeCondition?.name.value, typeName, info)) visit(node.selectionSet.selections)
      } else if (!spread.has(node.name.value)) {
        spread.add(node.name.value)
        const fragment = info.fragments[node.name.value]
        if (applies(fragment?.typeCondition.name.value, typeName, info)) visit(fragment?.selectionSet.selections)
      }
    }
  }
  for (const parent of parents) visit(parent.selectionSet?.selections)
  return fields
}

const isIncremental = ({ name }: DirectiveNode): boolean => name.value === 'defer' || name.value === 'stream'

/** Whether something that a plan was made from is the same for another operation. */
export type Assumption = (info: GraphQLResolveInfo) => boolean

/** Reads the selections of one operation, and notes what another could have otherwise: its variables and fragments. */
export class Selections {
  readonly assumptions: Assumption[] = []
  readonly schema: GraphQLSchema
  readonly #noted = new Set<SelectionNode>()

  constructor(readonly info: GraphQLResolveInfo) {
    this.schema = info.schema
  }

  /** Whether the selections that were read have no part that is sent later, and no fragment has variables of its own. */
  get isPlain(): boolean {
    return (
      ![...this.#noted].some(({ directives }) => directives?.some(isIncremental)) &&
      !Object.values(this.info.fragments).some(({ variableDefinitions }) => variableDefinitions?.length)
    )
  }

  below(parents: readonly FieldNode[], typeName?: string): FieldNode[] {
    return subfields(parents, this.info, typeName, (node) => {
      if (!this.#noted.has(node)) this.assumptions.push(...assumptionsOf(node, this.info))
      this.#noted.add(node)
    })
  }

  assume(assumption: Assumption): void {
    this.assumptions.push(assumption)
  }
}

/** They outlive the operation, so they must not hold its `info`. */
function assumptionsOf(node: SelectionNode, info: GraphQLResolveInfo): Assumption[] {
  const assumptions: Assumption[] = []
  if (node.directives?.length) {
    const runs = isIncluded(node, info)
    assumptions.push((later) => isIncluded(node, later) === runs)
  }
  if (node.kind === Kind.FRAGMENT_SPREAD) {
    const fragment = info.fragments[node.name.value]
    assumptions.push((later) => later.fragments[node.name.value] === fragment)
  }
  return assumptions
}
