import type { ArrayExpression, CallExpression, Node, ObjectExpression } from '@babel/types'
import type { MemberSpec, TypeSpec } from '../editable/spec.js'
import { calls, type Importable } from '../syntax/imports.js'
import { commaList, hasRemark, type List, removeItem } from '../syntax/lists.js'
import { asObject, constantOf, nodesOf, unwrap, valueAt } from '../syntax/nodes.js'
import { holdsOnly, objectText, updateProperty } from '../syntax/objects.js'
import { type SourceFile, Uneditable } from '../syntax/source-file.js'
import { type Declaration, type Form, type Scope, still, variableOf } from './form.js'

/** `enumType({ name: 'Role', members: ['USER', { name: 'ADMIN', description }] })`. */
export const enumTypeForm: Form = {
  blank({ name, exportName, members }, scope) {
    const isShort =
      [...members.keys()].join("', '").length < 60 && [...members.values()].every((each) => !each.description)
    return `export const ${exportName} = ${enumType(scope).local}({\n  name: '${name}',\n  members: [${isShort ? '' : '\n  '}],\n})\n`
  },
  open(file, spec, scope) {
    const declaration = new EnumTypeCall(file, spec, scope)
    return declaration.call() && declaration
  },
}

const enumType = (scope: Scope): Importable => scope.library('nexus', 'enumType')

/** A member's name in Prisma, which is its `value` if the user gave it another name. */
function nameOf(member: Node): unknown {
  const object = asObject(member)
  return object ? (constantOf(valueAt(object, 'value')) ?? constantOf(valueAt(object, 'name'))) : constantOf(member)
}

/** Matches a comment that holds a member's code. */
const COMMENTED_OUT = /^\s*(\{ name: )?['"]\w+['"]/m

class EnumTypeCall implements Declaration {
  constructor(
    private readonly file: SourceFile,
    private readonly spec: TypeSpec,
    private readonly scope: Scope,
  ) {}

  call(): CallExpression | undefined {
    return nodesOf(this.file.program, 'CallExpression').find(
      (call) =>
        constantOf(valueAt(asObject(call.arguments[0]), 'name')) === this.spec.name &&
        calls(this.file, call, enumType(this.scope)),
    )
  }

  variable(): string | undefined {
    return variableOf(this.file, this.call())
  }

  imports(): Importable[] {
    return [enumType(this.scope)]
  }

  describe(from: string | undefined, to: string | undefined): void {
    updateProperty(this.file, this.config(), 'description', from, to)
  }

  list(): List {
    const array = this.array()
    if (!array) throw new Uneditable('its members are not written as a list')
    return commaList(array, array.elements)
  }

  claimed(): string[] {
    return []
  }

  itemOf(name: string): Node | undefined {
    return this.array()?.elements.find((member) => member && nameOf(member) === name) ?? undefined
  }

  isTaken(name: string): boolean {
    return this.array()?.elements.some((member) => constantOf(valueAt(asObject(member), 'name')) === name) ?? false
  }

  text(name: string, { description }: MemberSpec): string {
    return description === undefined ? this.file.literal(name) : objectText(this.file, { name, description })
  }

  update(name: string, from: MemberSpec | undefined, to: MemberSpec): undefined {
    if (from?.description === to.description) return
    const item = still(this.itemOf(name))
    const object = asObject(item)
    const written = constantOf(valueAt(object, 'description'))
    if (written === from?.description && this.isPlain(item, name, from) && !this.file.hasCommentIn(item)) {
      this.file.replace(item, this.text(name, to))
    } else if (object) updateProperty(this.file, object, 'description', from?.description, to.description)
  }

  remove(name: string, generated: MemberSpec): boolean {
    const item = still(this.itemOf(name))
    const list = this.list()
    if (!this.isPlain(item, name, generated) || hasRemark(this.file, list, item, COMMENTED_OUT)) return false
    removeItem(this.file, list, item)
    return true
  }

  private isPlain(item: Node, name: string, generated: MemberSpec | undefined): boolean {
    return constantOf(item) === name || holdsOnly(item, { name, description: generated?.description })
  }

  private config(): ObjectExpression {
    return still(asObject(this.call()?.arguments[0]))
  }

  private array(): ArrayExpression | undefined {
    const members = unwrap(valueAt(this.config(), 'members'))
    return members?.type === 'ArrayExpression' ? members : undefined
  }
}
