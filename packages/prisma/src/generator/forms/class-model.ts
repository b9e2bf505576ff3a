import type { CallExpression, ClassDeclaration, ClassProperty, Node } from '@babel/types'
import { type MemberSpec, type TypeSpec, typeNameOf } from '../editable/spec.js'
import { calls, type Importable, localName } from '../syntax/imports.js'
import { hasRemark, type List, removeItem } from '../syntax/lists.js'
import { asObject, constantOf, endOf, fingerprint, isCall, keyOf, nodesOf, startOf, valueAt } from '../syntax/nodes.js'
import { holdsOnly, objectText, updateOption } from '../syntax/objects.js'
import { parseTypeScript, type SourceFile } from '../syntax/source-file.js'
import { CLASSES, importFor, type MemberTypes, typesOf } from './class-types.js'
import { type Declaration, type Form, type Scope, still } from './form.js'

/** `@ObjectType('User') class User { @Field(() => String) name!: string }`. */
export const classModelForm: Form = {
  blank: (spec, scope) => `@${objectType(scope).local}('${typeNameOf(spec)}')\nexport class ${spec.exportName} {}\n`,
  open(file, spec, scope, isHome) {
    const declaration = new DecoratedClass(file, spec, scope, isHome)
    return declaration.find() && declaration
  },
}

const objectType = (scope: Scope): Importable => scope.library(CLASSES, 'ObjectType')
const field = (scope: Scope): Importable => scope.library(CLASSES, 'Field')

/** Whether a node is this expression or type, formatting aside. */
function reads(node: Node | undefined, kind: 'graphql' | 'typescript', types: MemberTypes | undefined): boolean {
  if (!node || !types) return false
  const [statement] = parseTypeScript(kind === 'graphql' ? types.graphql : `type _ = ${types.typescript}`).program.body
  const wanted =
    statement?.type === 'ExpressionStatement'
      ? statement.expression
      : statement && Reflect.get(statement, 'typeAnnotation')
  return fingerprint(node) === fingerprint(wanted)
}

function annotationOf({ typeAnnotation }: ClassProperty): Node | undefined {
  return typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : undefined
}

const markOf = ({ optional, definite }: ClassProperty): string => (optional ? '?' : definite ? '!' : '')

/** Matches a comment that holds a member's code. */
const COMMENTED_OUT = /(^\s*|\) )\w+[!?]: /m

class DecoratedClass implements Declaration {
  constructor(
    private readonly file: SourceFile,
    private readonly spec: TypeSpec,
    private readonly scope: Scope,
    private readonly isHome: boolean,
  ) {}

  find(): ClassDeclaration | undefined {
    const [name, { exportName }] = [typeNameOf(this.spec), this.spec]
    const decorator = (node: Node): CallExpression | undefined => this.decorator(node, objectType(this.scope))
    const found = nodesOf(this.file.program, 'ClassDeclaration').filter(decorator)
    const named = found.find((node) => (constantOf(decorator(node)?.arguments[0]) ?? node.id?.name) === name)
    return named ?? (this.isHome ? found.find((node) => node.id?.name === exportName) : undefined)
  }

  variable(): string | undefined {
    return this.find()?.id?.name
  }

  imports(members: MemberSpec[]): Importable[] {
    const types = members.flatMap((member) => importFor(this.file, member, this.scope) ?? [])
    const isLibrary = (each: Importable): number => Number(!each.module.startsWith('.'))
    const sorted = types.sort((a, b) => isLibrary(b) - isLibrary(a) || a.module.localeCompare(b.module, 'en'))
    return [objectType(this.scope), field(this.scope), ...sorted]
  }

  describe(from: string | undefined, to: string | undefined): void {
    const find = (): CallExpression => still(this.decorator(still(this.find()), objectType(this.scope)))
    const [first] = find().arguments
    updateOption(this.file, find, !first || asObject(first) ? 0 : 1, 'description', from, to)
  }

  list(): List {
    const { body } = still(this.find())
    return { open: startOf(body) + 1, items: body.body, separator: ';', spaced: true }
  }

  claimed(): string[] {
    return []
  }

  itemOf(name: string): Node | undefined {
    return this.list().items.find((member) => keyOf(member) === name && !('static' in member && member.static))
  }

  isTaken(name: string): boolean {
    const nameOf = (member: Node): unknown =>
      constantOf(valueAt(asObject(this.decorator(member)?.arguments.at(-1)), 'name'))
    return this.list().items.some((member) => nameOf(member) === name)
  }

  exposes(name: string): boolean {
    return this.list().items.some((member) => keyOf(member) === name && this.decorator(member))
  }

  text(name: string, member: MemberSpec): string {
    const { graphql, typescript, mark } = this.types(member)
    const options = objectText(this.file, { nullable: member.nullable, description: member.description })
    return `@${localName(this.file, field(this.scope))}(${graphql}${options && `, ${options}`})\n${name}${mark}: ${typescript}`
  }

  update(name: string, from: MemberSpec | undefined, to: MemberSpec): string | undefined {
    const [before, after] = [from && this.types(from), this.types(to)]
    const followed = [this.updateGraphqlType(name, before, after), this.updateProperty(name, before, after)]
    for (const key of ['nullable', 'description'] as const) {
      // With no record of the member, a missing `nullable` may be the user's choice.
      if (!from && key === 'nullable') continue
      const find = (): CallExpression | undefined => this.decorator(still(this.itemOf(name)))
      const [first] = find()?.arguments ?? []
      updateOption(this.file, find, !first || asObject(first) ? 0 : 1, key, from?.[key], to[key])
    }
    if (followed.every(Boolean)) return undefined
    return `${this.spec.name}.${name} has a type of your own, which was kept. By the Prisma schema it is now ${after.typescript}, with ${after.graphql}.`
  }

  remove(name: string, generated: MemberSpec): boolean {
    const item = still(this.itemOf(name))
    const types = this.types(generated)
    const [type, options, ...more] = this.decorator(item)?.arguments ?? []
    if (item.type !== 'ClassProperty' || item.decorators?.length !== 1 || item.value || more.length) return false
    const hasModifier = item.readonly || item.accessibility || item.declare || item.override
    const isPlain = !hasModifier && markOf(item) === types.mark && reads(annotationOf(item), 'typescript', types)
    const hasOptions = !holdsOnly(options, { nullable: generated.nullable, description: generated.description })
    if (!isPlain || hasOptions || !reads(type, 'graphql', types)) return false
    if (hasRemark(this.file, this.list(), item, COMMENTED_OUT)) return false
    removeItem(this.file, this.list(), item)
    return true
  }

  /** Says whether the type is now as the schema has it, or did not change there. */
  private updateGraphqlType(name: string, before: MemberTypes | undefined, after: MemberTypes): boolean {
    const call = this.decorator(still(this.itemOf(name)))
    const [first] = call?.arguments ?? []
    if (!call || before?.graphql === after.graphql || reads(first, 'graphql', after)) return true
    if (!first || asObject(first)) {
      // The type was left to reflection, which cannot tell an Int from a Float, or see into a list.
      if (before)
        this.file.edit({ start: first ? startOf(first) : endOf(call) - 1, text: after.graphql + (first ? ', ' : '') })
      return true
    }
    if (!reads(first, 'graphql', before) || this.file.hasCommentIn(first)) return false
    this.file.replace(first, after.graphql)
    return true
  }

  private updateProperty(name: string, before: MemberTypes | undefined, after: MemberTypes): boolean {
    if (before?.typescript === after.typescript) return true
    const item = still(this.itemOf(name))
    const type = item.type === 'ClassProperty' ? annotationOf(item) : undefined
    if (item.type !== 'ClassProperty' || !type) return !before
    const isCurrent = reads(type, 'typescript', after)
    if (!isCurrent && (!reads(type, 'typescript', before) || this.file.hasCommentIn(type))) return false
    const mark = this.file.skipTrivia(endOf(item.key))
    const nextMark = after.mark === '!' && (item.value || item.declare) ? '' : after.mark
    this.file.edit(
      ...(markOf(item) === before?.mark ? [{ start: mark, end: mark + 1, text: nextMark }] : []),
      ...(isCurrent ? [] : [{ start: startOf(type), end: endOf(type), text: after.typescript }]),
    )
    return true
  }

  private types(member: MemberSpec): MemberTypes {
    return typesOf(this.file, member, this.scope, [this.spec.name, this.variable() ?? this.spec.exportName])
  }

  private decorator(node: Node, value = field(this.scope)): CallExpression | undefined {
    const decorators = 'decorators' in node ? (node.decorators ?? []) : []
    return decorators
      .map(({ expression }) => expression)
      .filter(isCall)
      .find((call) => calls(this.file, call, value))
  }
}
