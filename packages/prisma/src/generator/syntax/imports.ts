import type { CallExpression, ImportDeclaration, ImportSpecifier, Node } from '@babel/types'
import { insertItems, type List, removeItem } from './lists.js'
import { allNodes, constantOf, endOf, keyOf, startOf, variablesIn } from './nodes.js'
import type { SourceFile } from './source-file.js'

/** A value that generated code may need to import. */
export interface Importable {
  name: string
  module: string
  /** What to call it in a file that does not import it yet. */
  local: string
  /** Whether an import from this module gives that same value. */
  isFrom(module: string): boolean
}

interface Imported {
  declaration: ImportDeclaration
  specifier: ImportSpecifier
  name: string
}

function declarationsOf(file: SourceFile): ImportDeclaration[] {
  return file.program.body.filter((statement) => statement.type === 'ImportDeclaration')
}

/** The file's named imports of values. */
export function importsOf(file: SourceFile): Imported[] {
  return declarationsOf(file).flatMap((declaration) =>
    declaration.specifiers.flatMap((specifier) => {
      if (specifier.type !== 'ImportSpecifier' || [declaration.importKind, specifier.importKind].includes('type'))
        return []
      const { imported } = specifier
      return { declaration, specifier, name: imported.type === 'Identifier' ? imported.name : imported.value }
    }),
  )
}

export function importOf(file: SourceFile, value: Importable): Imported | undefined {
  return importsOf(file).find(({ name, declaration }) => name === value.name && value.isFrom(declaration.source.value))
}

/** Whether a call is to this function, under any local name or through a namespace. */
export function calls(file: SourceFile, { callee }: CallExpression, value: Importable): boolean {
  if (callee.type !== 'Identifier') return keyOf(callee) === value.name
  const imported = importsOf(file).find(({ specifier }) => specifier.local.name === callee.name)
  return imported ? imported.name === value.name : callee.name === value.local || callee.name === value.name
}

/** The names that the file declares or imports, in any scope. */
export function declaredNames(file: SourceFile): Set<string> {
  const names = new Set<string>()
  for (const node of allNodes(file.program)) {
    if (node.type === 'TSEnumMember' || node.type === 'PrivateName' || node.type === 'ExportSpecifier') continue
    const target = 'local' in node ? node.local : 'id' in node ? node.id : undefined
    if (target?.type === 'Identifier') names.add(target.name)
    else if (target) for (const variable of variablesIn(target as Node)) names.add(variable.node.name)
  }
  return names
}

/** What the file calls a value, or will once it is imported. */
export function localName(file: SourceFile, value: Importable): string {
  const imported = importOf(file, value)
  if (imported) return imported.specifier.local.name
  const taken = declaredNames(file)
  let name = value.local
  for (let count = 2; taken.has(name); count++) name = `${value.local}${count}`
  return name
}

/** The names that the file uses outside its imports. */
export function usedNames(file: SourceFile): Set<string> {
  const code = file.program.body.filter((statement) => statement.type !== 'ImportDeclaration')
  return new Set(code.flatMap((statement) => variablesIn(statement).map(({ node }) => node.name)))
}

/** Imports each value that the file uses and lacks. */
export function restoreImports(file: SourceFile, values: Importable[]): void {
  const used = usedNames(file)
  for (const value of values) {
    if (importOf(file, value)) continue
    const local = localName(file, value)
    if (used.has(local)) addImport(file, value, local)
  }
}

/** Removes the imports of these values that were in use before a change, and are no longer. */
export function pruneImports(file: SourceFile, values: Importable[], usedBefore: Set<string>): void {
  const used = usedNames(file)
  for (const value of values) {
    const { declaration, specifier } = importOf(file, value) ?? {}
    if (!declaration || !specifier || used.has(specifier.local.name) || !usedBefore.has(specifier.local.name)) continue
    if (declaration.specifiers.length > 1) {
      if (!file.hasCommentIn(specifier)) removeItem(file, specifiersOf(file, declaration), specifier)
    } else if (!file.hasCommentIn(declaration)) {
      removeItem(file, { open: 0, items: file.program.body, separator: ';' }, declaration)
    }
  }
}

function specifiersOf(file: SourceFile, declaration: ImportDeclaration): List {
  const items = declaration.specifiers.filter((specifier) => specifier.type === 'ImportSpecifier')
  let open = startOf(declaration)
  while (file.text[open] !== '{') open = file.skipTrivia(open + 1)
  return { open: open + 1, items, separator: ',' }
}

function addImport(file: SourceFile, { name, module }: Importable, local: string): void {
  const specifier = local === name ? name : `${name} as ${local}`
  const siblings = importsOf(file).filter(({ declaration }) => constantOf(declaration.source) === module)
  const [first] = siblings
  if (first) {
    const earlier = siblings.findLast(
      (each) => each.declaration === first.declaration && each.name.localeCompare(name, 'en') < 0,
    )
    insertItems(file, specifiersOf(file, first.declaration), earlier?.specifier, [specifier])
    return
  }

  const statement = `import { ${specifier} } from ${file.literal(module)}`
  const body = file.program.body
  const leading = body.slice(
    0,
    Math.max(
      0,
      body.findIndex((each) => each.type !== 'ImportDeclaration'),
    ),
  )
  const last = leading.at(-1)
  const lineEnd = last && file.lineEnd(endOf(last))
  if (!last) file.edit(atTop(file, statement + file.habits.semicolon))
  else if (lineEnd === undefined) file.edit({ start: endOf(last), text: `${statement};` })
  else file.edit({ start: lineEnd, text: `\n${statement}${file.habits.semicolon}` })
}

/** Comments that only work at the top of a file, or that head it. */
const HEADER = /^\/\s*<|@ts-(no)?check|@license|copyright|eslint-disable(?!-)|ignore-all/i

function atTop(file: SourceFile, statement: string): { start: number; text: string } {
  const first = startOf(file.program.body[0] ?? {})
  const above = file.commentsAbove(first)
  const start = startOf(above[above.findLastIndex((comment) => HEADER.test(comment.value)) + 1] ?? { start: first })
  if (/^\ufeff?\r?\n$/.test(file.text.slice(0, start)))
    return { start: file.text.search(/[\r\n]/), text: `${statement}\n` }
  return { start, text: `${statement}\n\n` }
}

/** Renames a variable wherever it is used. An import of it by its own name then imports the new name. */
export function renameVariable(file: SourceFile, from: string, to: string): void {
  const uses = variablesIn(file.program).filter(({ node }) => node.name === from)
  file.edit(
    ...uses.map(({ node, parent }) => {
      const isShorthand = parent?.type === 'ObjectProperty' && parent.shorthand
      return { start: startOf(node), end: startOf(node) + from.length, text: isShorthand ? `${from}: ${to}` : to }
    }),
  )
}
