import type { CallExpression, Node, ObjectExpression, TSEnumDeclaration } from '@babel/types'
import type { MemberSpec, TypeSpec } from '../editable/spec.js'
import { calls, type Importable } from '../syntax/imports.js'
import { commaList, hasRemark, insertItems, type List, removeItem } from '../syntax/lists.js'
import { asObject, constantOf, endOf, keyOf, nodesOf, propertyOf, valueAt } from '../syntax/nodes.js'
import { isGenerated, objectText, updateProperty } from '../syntax/objects.js'
import type { SourceFile } from '../syntax/source-file.js'
import { CLASSES } from './class-types.js'
import { type Declaration, type Form, type Scope, still } from './form.js'

/** `enum Role { USER = 'USER' }`, and the `registerEnumType` call that has its descriptions. */
export const classEnumForm: Form = {
  blank({ name, exportName, description, members }, scope) {
    const isShort = !description && [...members.values()].every((member) => !member.description)
    const config = isShort ? `{ name: '${name}' }` : `{\n  name: '${name}',\n}`
    return `export enum ${exportName} {\n}\n\n${register(scope).local}(${exportName}, ${config})\n`
  },
  open(file, spec, scope, isHome) {
    const declaration = new RegisteredEnum(file, spec, scope, isHome)
    return declaration.find() && declaration
  },
}

const register = (scope: Scope): Importable => scope.library(CLASSES, 'registerEnumType')

/** Matches a comment that holds a member's code. */
const COMMENTED_OUT = /^\s*\w+ = ['"]/m

class RegisteredEnum implements Declaration {
  constructor(
    private readonly file: SourceFile,
    private readonly spec: TypeSpec,
    private readonly scope: Scope,
    private readonly isHome: boolean,
  ) {}

  find(): { node: TSEnumDeclaration; config: ObjectExpression } | undefined {
    const { file, spec } = this
    const enums = nodesOf(file.program, 'TSEnumDeclaration')
    const pair = ({ arguments: [first, second] }: CallExpression) => {
      const node = enums.find(({ id }) => first?.type === 'Identifier' && first.name === id.name)
      const config = asObject(second)
      return node && config ? { node, config } : []
    }
    const found = nodesOf(file.program, 'CallExpression')
      .filter((call) => calls(file, call, register(this.scope)))
      .flatMap(pair)
    return (
      found.find(({ config }) => constantOf(valueAt(config, 'name')) === spec.name) ??
      found.find(({ node }) => this.isHome && (node.id.name === spec.exportName || found.length === 1))
    )
  }

  variable(): string {
    return still(this.find()).node.id.name
  }

  imports(): Importable[] {
    return [register(this.scope)]
  }

  describe(from: string | undefined, to: string | undefined): void {
    updateProperty(this.file, this.config(), 'description', from, to)
  }

  list(): List {
    const { node } = still(this.find())
    return { open: this.file.skipTrivia(endOf(node.id)) + 1, items: node.members, separator: ',' }
  }

  claimed(): string[] {
    return []
  }

  itemOf(name: string): Node | undefined {
    const { members } = still(this.find()).node
    return (
      members.find((member) => constantOf(member.initializer) === name) ??
      members.find((member) => keyOf(member) === name)
    )
  }

  isTaken(): boolean {
    return false
  }

  text(name: string): string {
    return `${name} = ${this.file.literal(name)}`
  }

  update(name: string, from: MemberSpec | undefined, to: MemberSpec): undefined {
    this.describeValue(keyOf(still(this.itemOf(name))) ?? name, from?.description, to.description)
  }

  remove(name: string, { description }: MemberSpec): boolean {
    const { file } = this
    const item = still(this.itemOf(name))
    const values = this.values()
    const isPlain = item.type === 'TSEnumMember' && keyOf(item) === name && constantOf(item.initializer) === name
    if (!isPlain || hasRemark(file, this.list(), item, COMMENTED_OUT)) return false
    if (values && !isGenerated(file, values, name, { description })) return false
    removeItem(file, this.list(), item)
    this.removeProperty(this.values(), name)
    this.removeIfEmpty(this.config(), 'valuesConfig')
    return true
  }

  private describeValue(key: string, from: string | undefined, to: string | undefined): void {
    const { file } = this
    if (from === to) return
    const entry = asObject(valueAt(this.values(), key))
    if (entry) {
      updateProperty(file, entry, 'description', from, to)
      this.removeIfEmpty(this.values(), key)
      this.removeIfEmpty(this.config(), 'valuesConfig')
      return
    }
    if (from !== undefined || propertyOf(this.values(), key)) return
    const config = this.config()
    if (config.properties.some((property) => property.type === 'SpreadElement')) return
    if (!propertyOf(config, 'valuesConfig')) {
      insertItems(file, commaList(config, config.properties), config.properties.at(-1), ['valuesConfig: {\n}'])
    }
    const values = this.values()
    const anchor = values?.properties.some((property) => property.type === 'SpreadElement')
      ? undefined
      : values?.properties.at(-1)
    if (values)
      insertItems(file, commaList(values, values.properties), anchor, [
        `${key}: ${objectText(file, { description: to })}`,
      ])
  }

  private removeIfEmpty(object: ObjectExpression | undefined, key: string): void {
    const value = asObject(valueAt(object, key))
    if (object && value && !value.properties.length && isGenerated(this.file, object, key, {}))
      this.removeProperty(object, key)
  }

  private removeProperty(object: ObjectExpression | undefined, key: string): void {
    const property = propertyOf(object, key)
    if (object && property) removeItem(this.file, commaList(object, object.properties), property)
  }

  private config(): ObjectExpression {
    return still(this.find()).config
  }

  private values(): ObjectExpression | undefined {
    return asObject(valueAt(this.config(), 'valuesConfig'))
  }
}
