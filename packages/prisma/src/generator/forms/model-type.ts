import type { BlockStatement, CallExpression, Node, ObjectExpression } from '@babel/types'
import { type MemberSpec, type TypeSpec, typeNameOf } from '../editable/spec.js'
import { calls, type Importable } from '../syntax/imports.js'
import { hasRemark, type List, removeItem } from '../syntax/lists.js'
import { asObject, constantOf, contains, isCall, keyOf, nodesOf, startOf, unwrap, valueAt } from '../syntax/nodes.js'
import { holdsOnly, objectText, updateOption, updateProperty } from '../syntax/objects.js'
import { type SourceFile, Uneditable } from '../syntax/source-file.js'
import { type Declaration, type Form, type Scope, still, variableOf } from './form.js'

/** `modelType('User', { definition(t) { t.model.name() } })`, or an `objectType` that the user turned it into. */
export const modelTypeForm: Form = {
  blank(spec, scope) {
    const name = typeNameOf(spec) === spec.name ? '' : `  name: '${typeNameOf(spec)}',\n`
    return `export const ${spec.exportName} = ${modelType(scope).local}('${spec.name}', {\n${name}  definition(t) {},\n})\n`
  },
  open(file, spec, scope, isHome) {
    const declaration = new ModelTypeCall(file, spec, scope, isHome)
    return declaration.call() && declaration
  },
}

const modelType = (scope: Scope): Importable => scope.library('@nexuskit/prisma', 'modelType')
const objectType = (scope: Scope): Importable => scope.library('nexus', 'objectType')

/** Matches a comment that holds a member's code. */
const COMMENTED_OUT = /^\s*\w+\.model\.\w+\(/m

class ModelTypeCall implements Declaration {
  constructor(
    private readonly file: SourceFile,
    private readonly spec: TypeSpec,
    private readonly scope: Scope,
    private readonly isHome: boolean,
  ) {}

  call(): CallExpression | undefined {
    const { file, spec, scope } = this
    const nameOf = (call: CallExpression): unknown => constantOf(valueAt(asObject(call.arguments.at(-1)), 'name'))
    const found = nodesOf(file.program, 'CallExpression').filter((call) =>
      constantOf(call.arguments[0]) === spec.name
        ? calls(file, call, modelType(scope))
        : nameOf(call) === typeNameOf(spec) && calls(file, call, objectType(scope)),
    )
    const plain = found.find((call) => (nameOf(call) ?? spec.name) === typeNameOf(spec))
    if (plain || !this.isHome) return plain
    return (
      found.find((call) => variableOf(file, call) === spec.exportName) ?? (found.length === 1 ? found[0] : undefined)
    )
  }

  variable(): string | undefined {
    return variableOf(this.file, this.call())
  }

  imports(): Importable[] {
    return [modelType(this.scope), objectType(this.scope)]
  }

  describe(from: string | undefined, to: string | undefined): void {
    const config = this.config()
    if (config) updateProperty(this.file, config, 'description', from, to)
  }

  list(): List | undefined {
    const config = this.config()
    const hasAll = config
      ? config.properties.every((each) => (keyOf(each) ?? 'definition') !== 'definition')
      : still(this.call()).arguments.length === 1
    if (hasAll) return undefined
    const body = this.definition()?.body
    if (body?.type !== 'BlockStatement') throw new Uneditable('its definition is not written as definition(t) { … }')
    return statementsOf(body)
  }

  claimed(): string[] {
    return this.uses().flatMap(({ callee }) => keyOf(callee) ?? [])
  }

  itemOf(name: string): Node | undefined {
    const use = this.use(name)
    const body = this.definition()?.body
    return use && body?.type === 'BlockStatement' ? body.body.find((statement) => contains(statement, use)) : use
  }

  isTaken(name: string): boolean {
    const { body, builder } = this.definition() ?? {}
    if (!body) return false
    return nodesOf(body, 'CallExpression').some(({ callee, arguments: [first] }) => {
      if (rootOf(callee) !== builder) return false
      if (keyOf(callee) === 'modelFields') return decidesOn(name, unwrap(first))
      const names = [first, valueAt(asObject(first), 'name'), valueAt(asObject(first), 'alias')]
      return names.some((each) => constantOf(each) === name)
    })
  }

  text(name: string, { description }: MemberSpec): string {
    return `${still(this.definition()).builder}.model.${name}(${objectText(this.file, { description })})`
  }

  update(name: string, from: MemberSpec | undefined, to: MemberSpec): undefined {
    updateOption(this.file, () => this.use(name), 0, 'description', from?.description, to.description)
  }

  remove(name: string, { description }: MemberSpec): boolean {
    const [use, ...others] = this.uses().filter(({ callee }) => keyOf(callee) === name)
    const body = this.definition()?.body
    const item = this.itemOf(name)
    if (!use || others.length || body?.type !== 'BlockStatement' || item?.type !== 'ExpressionStatement') return false
    const isAlone = item.expression === use && nodesOf(item, 'CallExpression').length === 1
    const list = statementsOf(body)
    if (!isAlone || use.arguments.length > 1 || !holdsOnly(use.arguments[0], { description })) return false
    if (hasRemark(this.file, list, item, COMMENTED_OUT)) return false
    removeItem(this.file, list, item)
    return true
  }

  private config(): ObjectExpression | undefined {
    return asObject(still(this.call()).arguments.at(-1))
  }

  private definition(): { builder: string; body: Node } | undefined {
    let node = unwrap(valueAt(this.config(), 'definition'))
    if (node?.type === 'Identifier') node = functionNamed(this.file, node.name)
    if (!node || !('params' in node && 'body' in node && node.body)) return undefined
    const builder = (node.params as Node[])[0]
    return builder?.type === 'Identifier' ? { builder: builder.name, body: node.body as Node } : undefined
  }

  private uses(): CallExpression[] {
    const { body, builder } = this.definition() ?? {}
    return body && builder ? nodesOf(body, 'CallExpression').filter((call) => isModelField(call, builder)) : []
  }

  private use(name: string): CallExpression | undefined {
    return this.uses().find(({ callee }) => keyOf(callee) === name)
  }
}

/** Whether `t.modelFields(which)` has a say in a field. Unless it lists names, it exposes or hides each one. */
function decidesOn(name: string, which: Node | undefined): boolean {
  return which?.type !== 'ArrayExpression' || which.elements.some((each) => constantOf(each) === name)
}

function statementsOf(block: BlockStatement): List {
  return { open: startOf(block) + 1, items: block.body, separator: ';' }
}

function functionNamed(file: SourceFile, name: string): Node | undefined {
  const declared = nodesOf(file.program, 'FunctionDeclaration').find(({ id }) => id?.name === name)
  const assigned = nodesOf(file.program, 'VariableDeclarator').find(
    ({ id }) => id.type === 'Identifier' && id.name === name,
  )
  return declared ?? unwrap(assigned?.init)
}

/** `t.model.x()`, `t.model('User').x()`, or the next link of such a chain. */
function isModelField(node: Node, builder: string): boolean {
  if (!isCall(node) || node.callee.type !== 'MemberExpression') return false
  const { object } = node.callee
  const isModel = (each: Node): boolean =>
    each.type === 'MemberExpression' &&
    keyOf(each) === 'model' &&
    each.object.type === 'Identifier' &&
    each.object.name === builder
  return isModel(isCall(object) ? object.callee : object) || isModelField(object, builder)
}

/** The `t` of `t.nonNull.string`. */
function rootOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return rootOf(node.object)
  return isCall(node) ? rootOf(node.callee) : node.type === 'Identifier' ? node.name : undefined
}
