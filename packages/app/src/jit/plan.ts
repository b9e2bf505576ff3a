// What can be known of an operation before its resolvers run: which fields each object has, and of what shape.
import { isIncluded } from '@nexuskit/core'
import {
  type DocumentNode,
  defaultFieldResolver,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  Kind,
  type NamedTypeNode,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  visit,
} from 'graphql'

export type Variables = Readonly<Record<string, unknown>>

/** An output type, taken apart once, since graphql-js's tests of a type are slow. */
export type Shape = { readonly required: boolean } & (
  | { readonly kind: 'leaf'; readonly of: GraphQLLeafType }
  | { readonly kind: 'object'; readonly of: GraphQLObjectType }
  | { readonly kind: 'abstract'; readonly of: GraphQLAbstractType }
  | { readonly kind: 'list'; readonly of: Shape }
)

export interface FieldPlan {
  /** Its name in the result. */
  readonly key: string
  readonly nodes: readonly [FieldNode, ...FieldNode[]]
  readonly definition: GraphQLField<unknown, unknown>
  readonly parentType: GraphQLObjectType
  readonly shape: Shape
  /** Undefined where the field only reads its source. Nexus gives those graphql-js's default resolver. */
  readonly resolve: GraphQLField<unknown, unknown>['resolve']
  /** Its selection on each type that it has returned so far. */
  selections: Map<GraphQLObjectType, Selection> | undefined
}

export interface Selection {
  readonly fields: readonly FieldPlan[]
  /** Whether a client chose `__proto__` as an alias, which an ordinary object cannot hold. */
  readonly hasProtoKey: boolean
  /** Its keys, all null. To fill in a copy is faster than to add each key. */
  readonly blank: object
}

/** The most fields that the plans of one operation keep. A short document can have billions of paths. */
const MAX_KEPT = 2000

const META_FIELDS = [TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef]

/** The plans of one operation: one for each way in which its variables have set its `@skip` and `@include`. */
export class Plans {
  readonly fragments: Record<string, FragmentDefinitionNode> = Object.create(null)
  /** How many fields they hold. */
  private size = 0
  private readonly switches: readonly string[]
  private readonly bySwitches = new Map<string, Plan>()

  constructor(
    readonly schema: GraphQLSchema,
    document: DocumentNode,
    readonly operation: OperationDefinitionNode,
  ) {
    for (const node of document.definitions) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.fragments[node.name.value] = node
    }
    this.switches = switchesOf(document)
  }

  for(variables: Variables): Plan {
    let key = ''
    for (const name of this.switches) key += `${Object.hasOwn(variables, name) ? variables[name] : ''},`
    let plan = this.bySwitches.get(key)
    if (!plan) {
      plan = new Plan(this)
      this.bySwitches.set(key, plan)
      this.grow(1)
    }
    return plan
  }

  /** Past the limit all plans are dropped. A run that is under way keeps its own until it ends. */
  grow(fields: number): void {
    this.size += fields
    if (this.size <= MAX_KEPT) return
    this.bySwitches.clear()
    this.size = 0
  }
}

/** It grows as results reach its parts. */
export class Plan {
  private rootSelection: Selection | undefined

  constructor(readonly source: Plans) {}

  root(type: GraphQLObjectType, variables: Variables): Selection {
    this.rootSelection ??= this.select(type, [this.source.operation], variables)
    return this.rootSelection
  }

  below(field: FieldPlan, type: GraphQLObjectType, variables: Variables): Selection {
    let selection = field.selections?.get(type)
    if (!selection) {
      selection = this.select(type, field.nodes, variables)
      field.selections ??= new Map()
      field.selections.set(type, selection)
    }
    return selection
  }

  private select(
    type: GraphQLObjectType,
    parents: readonly { readonly selectionSet?: SelectionSetNode | undefined }[],
    variables: Variables,
  ): Selection {
    const byKey = new Map<string, [FieldNode, ...FieldNode[]]>()
    const spread = new Set<string>()
    const gather = (set: SelectionSetNode | undefined): void => {
      for (const node of set?.selections ?? []) {
        if (node.kind === Kind.FRAGMENT_SPREAD && spread.has(node.name.value)) continue
        if (!isIncluded(node, { variableValues: variables })) continue
        if (node.kind === Kind.FIELD) {
          const key = (node.alias ?? node.name).value
          if (!byKey.get(key)?.push(node)) byKey.set(key, [node])
          continue
        }
        if (node.kind === Kind.FRAGMENT_SPREAD) spread.add(node.name.value)
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? this.source.fragments[node.name.value] : node
        if (fragment && this.applies(fragment.typeCondition, type)) gather(fragment.selectionSet)
      }
    }
    for (const { selectionSet } of parents) gather(selectionSet)
    this.source.grow(byKey.size)
    return {
      fields: Array.from(byKey, ([key, nodes]) => planField(type, key, nodes)),
      hasProtoKey: byKey.has('__proto__'),
      blank: Object.fromEntries(Array.from(byKey.keys(), (key) => [key, null])),
    }
  }

  private applies(condition: NamedTypeNode | undefined, type: GraphQLObjectType): boolean {
    const { schema } = this.source
    const named = condition ? schema.getType(condition.name.value) : type
    return named === type || (isAbstractType(named) && schema.isSubType(named, type))
  }
}

function planField(parentType: GraphQLObjectType, key: string, nodes: FieldPlan['nodes']): FieldPlan {
  const name = nodes[0].name.value
  // Validation has found the field.
  const definition = (parentType.getFields()[name] ??
    META_FIELDS.find((meta) => meta.name === name)) as FieldPlan['definition']
  const resolve = definition.resolve === defaultFieldResolver ? undefined : definition.resolve
  return { key, nodes, definition, parentType, resolve, shape: shapeOf(definition.type), selections: undefined }
}

function shapeOf(type: GraphQLOutputType): Shape {
  const required = isNonNullType(type)
  const of = getNullableType(type)
  if (isListType(of)) return { required, kind: 'list', of: shapeOf(of.ofType as GraphQLOutputType) }
  if (isLeafType(of)) return { required, kind: 'leaf', of }
  return isAbstractType(of) ? { required, kind: 'abstract', of } : { required, kind: 'object', of: of as never }
}

/** The variables that `@skip` and `@include` read. */
function switchesOf(document: DocumentNode): string[] {
  const names = new Set<string>()
  visit(document, {
    Directive({ name, arguments: args = [] }) {
      if (name.value !== 'skip' && name.value !== 'include') return
      for (const { value } of args) if (value.kind === Kind.VARIABLE) names.add(value.name.value)
    },
  })
  return [...names]
}
