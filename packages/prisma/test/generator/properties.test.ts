// Random schemas, edits and schema changes. TypeScript's own parser, not the generator's, judges the result.
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CLASSES, FOLDERS, Project } from './project.js'

const ts = createRequire(new URL('../../../../package.json', import.meta.url))('typescript')
const RUNS = { seed: Number(process.env.TEST_SEED ?? 14), numRuns: Number(process.env.TEST_RUNS ?? 24) }
const FILES = ['src/models/Thing.ts', 'src/enums/Kind.ts']

const prose = fc.constantFrom(
  'Plain.',
  'It\'s, "so" \\ `b` {c}',
  'a */ b // c }) é 😀',
  't.model.fa()',
  undefined,
  undefined,
  undefined,
)
const column = fc.record({
  type: fc.constantFrom('String', 'Int', 'Float', 'DateTime', 'Json', 'BigInt', 'Kind'),
  modifier: fc.constantFrom('', '?', '[]'),
  prose,
})
const schemas = fc.record({
  prose,
  fields: fc.dictionary(fc.constantFrom('fa', 'fb', 'fc', 'fd', 'fe'), column),
  values: fc.dictionary(fc.constantFrom('VA', 'VB', 'VC', 'VD'), prose),
})

const doc = (text) => (text ? `/// ${text}\n` : '')
function print(schema) {
  const fields = Object.entries<Record<string, string>>(schema.fields).map(
    ([name, f]) => `${doc(f.prose)}${name} ${f.type}${f.modifier}\n`,
  )
  const values = Object.entries(schema.values).map(([name, text]) => `${doc(text)}${name}\n`)
  return `${doc(schema.prose)}model Thing {\nid Int @id\n${fields.join('')}}\n${doc(schema.prose)}enum Kind {\nFIRST\n${values.join('')}}\n`
}

const parse = (text: string) => ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true)

/** The generated fields and values that a file declares, with their nodes. */
function membersOf(text: string) {
  const found = []
  const visit = (node) => {
    const call = ts.isExpressionStatement(node) && /^t\.model\.(\w+)$/.exec(node.expression.expression?.getText() ?? '')
    const element =
      node.parent?.parent?.name?.getText() === 'members' &&
      ts.isArrayLiteralExpression(node.parent) &&
      /[A-Z]{2,}/.exec(node.getText())
    const name =
      call?.[1] ?? element?.[0] ?? ((ts.isPropertyDeclaration(node) || ts.isEnumMember(node)) && node.name.getText())
    if (name && /^(id|f[a-e]|FIRST|V[A-D])$/.test(name)) found.push({ name, node })
    ts.forEachChild(node, visit)
  }
  visit(parse(text))
  return found
}

const splice = (text: string, at: number, added: string) => text.slice(0, at) + added + text.slice(at)

/** Each takes a file, one of its members and a unique word, and gives the place and the text that the user types. */
const EDITS: Record<string, (text: string, node, word: string) => [at: number, typed: string] | undefined> = {
  above: (_text, _node, word) => [0, `const ${word} = /[})'"]/.test(\`t.model.fa() \${1}\`)\n`],
  below: (text, _node, word) => [text.length, `export function ${word}<T>(t: T) { return [t, "model.fb()"] }\n`],
  lineComment: (_text, node, word) => [node.getStart(), `// ${word}, isn't })\n`],
  blockComment: (_text, node, word) => [node.getStart(), `/* ${word}\n , */ `],
  trailingComment: (_text, node, word) => [node.getEnd(), ` /* ${word} ;, */`],
  option(_text, node, word) {
    const call = ts.isPropertyDeclaration(node) ? ts.getDecorators(node).at(-1).expression : node.expression
    const object = call ? call.arguments.find(ts.isObjectLiteralExpression) : ts.isObjectLiteralExpression(node) && node
    const options = `${word}, ${word}Text: 'a, b) }'`
    if (object) return [object.properties.at(-1).getEnd(), `, ${options}`]
    return call && [call.getEnd() - 1, `${call.arguments.length ? ', ' : ''}{ ${options} }`]
  },
  member(text, node, word) {
    if (
      node.getFullText().slice(0, node.getLeadingTriviaWidth()).trim() ||
      !/\n *$/.test(text.slice(0, node.getStart()))
    )
      return undefined
    const typed = ts.isPropertyDeclaration(node)
      ? `@Field(() => String) ${word}() { return '}' }\n`
      : ts.isExpressionStatement(node)
        ? `t.string('${word}', { resolve: () => ')' })\n`
        : ts.isEnumMember(node)
          ? `${word} = 'x',\n`
          : `'${word}',\n`
    return [node.getStart(), typed]
  },
}

/** Changes to a whole file, which add nothing of the user's. */
const SAVES: Record<string, (text: string) => string> = {
  crlf: (text) => text.replace(/\r?\n/g, '\r\n'),
  deleteImport: (text) => text.replace(/^import .*\r?\n/m, ''),
}

/** The library's functions and types, and the enum, that a file uses and does not import. */
function unimported(text: string) {
  const imports = text.match(/^import .*/gm)?.join() ?? ''
  const used = text.match(
    /\b(modelType|enumType|registerEnumType|ObjectType|Field)(?=\()|(?<==> \[?)(Int|Float|Json|Kind)\b/g,
  )
  return (used ?? []).filter((name) => !new RegExp(`\\b${name}[ ,]`).test(imports))
}

const edits = fc.array(
  fc.record({
    file: fc.constantFrom(...FILES),
    kind: fc.constantFrom('delete', ...Object.keys(SAVES), ...Object.keys(EDITS)),
    pick: fc.nat(20),
  }),
  { maxLength: 6 },
)
const rounds = fc.array(fc.record({ edits, schema: schemas }), { minLength: 1, maxLength: 3 })

describe.each([
  ['modelType', FOLDERS],
  ['classes', CLASSES],
])('as %s', (_style, config) => {
  test("nothing that a user wrote is lost, and the files have the schema's members", async () => {
    const property = fc.asyncProperty(schemas, rounds, async (first, history) => {
      const project = new Project(config)
      await project.generate(print(first))
      const typed: { file: string; text: string }[] = []
      const deleted = new Set<string>()
      let hasDeleted = false
      function expectAllTyped() {
        for (const { file, text } of typed) expect(project.read(file).replaceAll('\r', '')).toContain(text)
      }

      for (const { edits, schema } of history) {
        for (const { file, kind, pick } of edits) {
          const text = project.read(file)
          if (kind in SAVES) {
            project.write(file, SAVES[kind](text))
            continue
          }
          const members = membersOf(text)
          const { name, node } = members[pick % members.length]
          if (kind === 'delete') {
            if (file !== FILES[0] || name === 'id' || /mine/.test(node.getText())) continue
            project.write(file, text.slice(0, node.getStart()) + text.slice(node.getEnd()))
            deleted.add(name)
            hasDeleted = true
            continue
          }
          const edit = EDITS[kind](text, node, `mine${typed.length}x`)
          if (!edit) continue
          project.write(file, splice(text, ...edit))
          // The generator may put its own options between the braces, or a comma after them.
          typed.push({ file, text: edit[1].trim().replace(/^(, )?(\{ )?|(?<=') \}$|,$/g, '') })
        }

        const notes = await project.generate(print(schema))
        const wanted = ['id', 'FIRST', ...Object.keys(schema.fields), ...Object.keys(schema.values)]
        for (const name of deleted) if (!wanted.includes(name)) deleted.delete(name)
        const named = notes.map((note) => /\.(\w+) is not in the Prisma schema/.exec(note)?.[1] ?? note)
        const members = FILES.flatMap((file) => membersOf(project.read(file)))
        expect(members.map(({ name }) => name).sort()).toEqual(
          [...wanted.filter((name) => !deleted.has(name)), ...named].sort(),
        )
        for (const file of FILES) expect(parse(project.read(file)).parseDiagnostics).toEqual([])
        for (const file of FILES) expect(unimported(project.read(file))).toEqual([])
        expectAllTyped()

        const stamps = project.stamps()
        expect(await project.generate(print(schema))).toEqual(notes)
        expect(project.stamps()).toEqual(stamps)
      }

      await project.generate('model Other {\nid Int @id\n}')
      const left = [...project.list('src/models'), ...project.list('src/enums')].filter((name) => name !== 'Other.ts')
      const edited = FILES.filter((file) => typed.some((each) => each.file === file)).map((file) => file.split('/')[2])
      // The import that a deleted member leaves behind counts as an edit.
      const isSettled = (name: string) => !hasDeleted || name !== 'Thing.ts'
      expect(left.filter(isSettled)).toEqual(edited.filter(isSettled))
      expectAllTyped()
    })
    await fc.assert(property, RUNS)
  })

  test('with no edits, a changed file says what a new one would', async () => {
    const meaning = (project: Project) =>
      FILES.flatMap((file) => project.read(file).match(/'(?:[^'\\]|\\.)*'|[^\s,]/g)).sort()
    const property = fc.asyncProperty(fc.array(schemas, { minLength: 2, maxLength: 3 }), async (history) => {
      const [changed, fresh] = [new Project(config), new Project(config)]
      for (const schema of history) expect(await changed.generate(print(schema))).toEqual([])
      await fresh.generate(print(history.at(-1)))
      const members = (project: Project) =>
        FILES.flatMap((file) => membersOf(project.read(file)).map(({ node }) => node.getText())).sort()
      expect(members(changed)).toEqual(members(fresh))
      expect(meaning(changed)).toEqual(meaning(fresh))
    })
    await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 })
  })
})
