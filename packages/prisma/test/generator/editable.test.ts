import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { FOLDERS, Project } from './project.js'

const USER = 'src/models/User.ts'
const ROLE = 'src/enums/Role.ts'
const RECORD = 'src/models/.nexuskit-prisma.json'
const user = (...fields: string[]) => `model User {\n  id Int @id\n${fields.map((field) => `  ${field}\n`).join('')}}\n`
const role = (...values: string[]) => `enum Role {\n${values.map((value) => `  ${value}\n`).join('')}}\n`
const file = (body: string) =>
  `import { modelType } from '@nexuskit/prisma'\n\nexport const User = modelType('User', ${body})\n`
const definition = (...lines: string[]) =>
  file(`{\n  definition(t) {\n${lines.map((line) => `    ${line}\n`).join('')}  },\n}`)

async function started(schema = user('name String', 'age Int'), config: Record<string, string> = FOLDERS) {
  const project = new Project({ ...config })
  expect(await project.generate(schema)).toEqual([])
  return project
}

describe('a new file', () => {
  test('reads as if written by hand', async () => {
    const project = await started(
      `/// A person.\n${user("/// What's shown.", 'name String', 'hash String // @skip')}${role('/// Runs it.', 'ADMIN', 'USER')}`,
    )
    expect(project.read(USER)).toBe(
      file(
        "{\n  description: 'A person.',\n  definition(t) {\n    t.model.id()\n    t.model.name({ description: 'What\\'s shown.' })\n  },\n}",
      ),
    )
    expect(project.read(ROLE)).toBe(
      "import { enumType } from 'nexus'\n\nexport const Role = enumType({\n  name: 'Role',\n  members: [\n    { name: 'ADMIN', description: 'Runs it.' },\n    'USER',\n  ],\n})\n",
    )
  })

  test('takes the prefix and suffix in its export alone', async () => {
    const project = await started(user() + role('A'), {
      ...FOLDERS,
      exportedNamePrefix: 'Gql',
      exportedNameSuffix: 'Type',
    })
    expect(project.read(USER)).toContain("export const GqlUserType = modelType('User'")
    expect(project.read(ROLE)).toContain("export const GqlRoleType = enumType({\n  name: 'Role'")
  })

  test('may have the name of its import, and fields that objects have', async () => {
    const project = await started('model modelType {\n  id Int @id\n  toString Int\n}')
    expect(project.read('src/models/modelType.ts')).toContain('import { modelType as GqlmodelType }')
    expect(project.read('src/models/modelType.ts')).toContain('t.model.toString()')
  })
})

test('a run with no change writes nothing, whatever the edits', async () => {
  const schema = user('name String') + role('A')
  const project = await started(schema)
  project.edit(USER, 't.model.name()', 't . model.name( {alias:"n"} ) ; // mine')
  const stamps = project.stamps()
  expect(await project.generate(schema)).toEqual([])
  expect(project.stamps()).toEqual(stamps)
})

test('new fields go in, and dropped ones out, around the edits', async () => {
  const project = await started()
  const edited = (...lines: string[]) =>
    `const auth = { roles: ['a, b'] } // t.model.age()\n${definition(
      't.model.id()',
      '// Why.',
      "t.model.name({ auth, deprecation: 'a, b) }' }) /* x */ // y",
      ...lines,
      "t.string('mine', { resolve: () => `t.model.age()` })",
    )}\nexport const below = 1\n`
  project.write(USER, edited('t.model.age()'))
  expect(await project.generate(user('name String', 'bio String', 'url String'))).toEqual([])
  expect(project.read(USER)).toBe(edited('t.model.bio()', 't.model.url()'))
})

describe('a field that the user took out', () => {
  test('stays out', async () => {
    const project = await started()
    project.edit(USER, '    t.model.name()\n', '')
    project.remove('src/generated')
    await project.generate(user('name String', 'age Int', 'bio String'))
    expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.age()', 't.model.bio()'))
  })

  test('stays out if the record is lost, and is named once', async () => {
    const project = await started()
    project.write(USER, definition('t.model.id()', 't.model.age()'))
    project.remove(RECORD)
    expect(await project.generate(user('name String', 'age Int'))).toEqual([
      `${USER} was not in .nexuskit-prisma.json, so what it lacks stays out: name. Add any that you want.`,
    ])
    expect(await project.generate(user('name String', 'bio String'))).toEqual([])
    expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.bio()'))
  })
})

test.each([
  "t.modelFields({ allBut: ['bio'] })",
  't.modelFields()',
  "t.modelFields(['id', 'bio'])",
  "t.nonNull.string('bio')",
  "t.field({ name: 'bio', type: 'Int' })",
  "t.model.id({ alias: 'bio' })",
])('a new column yields to %s', async (line) => {
  const project = await started(user())
  project.write(USER, definition(line))
  await project.generate(user('bio String'))
  expect(project.read(USER)).toBe(definition(line))
})

test.each([
  't.model.age({ auth })',
  "t.model.age({ description: 'Mine.' })",
  't.model.age(options)',
  't.model.age() // Mine.',
  '// Mine.\n    t.model.age()',
  't.model.age(/* mine */)',
  'if (shown) t.model.age()',
  't.model.name().age()',
])('a dropped field is left alone and named in %j', async (line) => {
  const project = await started()
  project.write(USER, definition('t.model.id()', line))
  for (const _run of [1, 2]) {
    expect(await project.generate(user('name String'))).toEqual([
      expect.stringContaining(`${USER}: User.age is not in the Prisma schema`),
    ])
  }
  expect(project.read(USER)).toBe(definition('t.model.id()', line))
})

test('a field that gets @skip goes, and comes back without it', async () => {
  const project = await started()
  const text = project.read(USER)
  await project.generate(user('name String // @skip', 'age Int'))
  expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.age()'))
  await project.generate(user('name String', 'age Int'))
  expect(project.read(USER)).toBe(text)
})

test("a description follows the schema, unless it is the user's", async () => {
  const project = await started(
    user('/// A.', 'a Int', '/// B.', 'b Int', 'c Int', '/// D.', 'd Int', '/// E.', 'e Int'),
  )
  project.edit(USER, "'B.'", "'Mine.'")
  project.edit(USER, 'c()', 'c({ ...shared })')
  project.edit(USER, "'E.' }", "'E.', auth }")
  await project.generate(user('/// New.', 'a Int', '/// New.', 'b Int', '/// New.', 'c Int', 'd Int', 'e Int'))
  expect(project.read(USER)).toBe(
    definition(
      't.model.id()',
      "t.model.a({ description: 'New.' })",
      "t.model.b({ description: 'Mine.' })",
      "t.model.c({ description: 'New.', ...shared })",
      't.model.d()',
      't.model.e({ auth })',
    ),
  )
})

describe('an import', () => {
  const IMPORT = "import { modelType } from '@nexuskit/prisma'\n"
  test.each([
    ['', `${IMPORT}`],
    ['// @ts-nocheck\n', `// @ts-nocheck\n\n${IMPORT}`],
    ["import { a } from 'a' // Mine.\n", `import { a } from 'a' // Mine.\n${IMPORT}`],
    ["import { z } from '@nexuskit/prisma'\n", "import { modelType, z } from '@nexuskit/prisma'\n"],
    ["import type { Z } from '@nexuskit/prisma'\n", `import type { Z } from '@nexuskit/prisma'\n${IMPORT}`],
    ["import { modelType } from './mine.js'\n", "import { modelType } from './mine.js'\n"],
  ])('is restored as needed after %j', async (head, restored) => {
    const project = await started(user())
    const text = project.read(USER)
    project.write(USER, text.replace(IMPORT, head))
    await project.generate(user())
    expect(project.read(USER)).toBe(text.replace(IMPORT, restored))
  })
})

test.each([
  [
    'an arrow',
    '{ definition: (b) => { b.model.id(); b.model.age() } }',
    '{ definition: (b) => { b.model.id(); b.model.bio(); } }',
  ],
  ['an empty body', '{\n  definition(t) {},\n}', '{\n  definition(t) {\n    t.model.bio()\n  },\n}'],
  ['no definition', '{ scope }', '{ scope }'],
  [
    'another name',
    "{ name: 'Person', definition(t) {\n  t.model.id()\n} }",
    "{ name: 'Person', definition(t) {\n  t.model.id()\n  t.model.bio()\n} }",
  ],
  [
    'a guarding semicolon',
    '{ definition(t) {\n  t.model.id()\n  t.model.age()\n  ;[1].map(f)\n} }',
    '{ definition(t) {\n  t.model.id()\n  t.model.bio()\n  ;[1].map(f)\n} }',
  ],
])('a definition with %s is followed', async (_name, before, after) => {
  const project = await started(user('age Int'))
  project.write(USER, file(before))
  expect(await project.generate(user('bio String'))).toEqual([])
  expect(project.read(USER)).toBe(file(after))
})

test("new code has the file's line breaks, indents, quotes and semicolons, and a BOM stays", async () => {
  const project = await started(user())
  const text = (more: string) =>
    `\ufeffimport { modelType as m } from "@nexuskit/prisma";\r\nexport const User = m("User", {\r\n\tdefinition(t) {\r\n\t\tt.model.id();\r\n${more}\t},\r\n});`
  project.write(USER, text(''))
  await project.generate(user('/// É.', 'bio String'))
  expect(project.read(USER)).toBe(text('\t\tt.model.bio({ description: "É." });\r\n'))
})

test.each([
  ['does not parse', Buffer.from(definition('t.model.id(')), /as it does not parse: .*\(6:2\)/],
  ['has a merge conflict', Buffer.from(definition('<<<<<<< HEAD', '=======', '>>>>>>> b')), /does not parse/],
  ['is Latin-1', Buffer.from(definition('// é'), 'latin1'), /not saved as UTF-8/],
  ['is UTF-16', Buffer.from(definition(), 'utf16le'), /not saved as UTF-8/],
  ['has something else', Buffer.from('export const a = 1\n'), /has no modelType\('User', …\)/],
  ['has its definition elsewhere', Buffer.from(file('{ definition: imported }')), /definition is not written as/],
])('a file that %s is left alone and named, and catches up later', async (_name, bytes, note) => {
  const project = await started(user())
  const text = project.read(USER)
  project.write(USER, bytes)
  const schema = user('bio String') + role('A')
  expect(await project.generate(schema)).toEqual([
    expect.stringMatching(new RegExp(`^${USER} was left alone.*${note.source}`)),
  ])
  expect(readFileSync(project.path(USER))).toEqual(bytes)
  expect(project.list('src/enums')).toEqual(['Role.ts'])

  project.write(USER, text)
  await project.generate(schema)
  expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.bio()'))
})

describe('a dropped model or enum', () => {
  const OTHER = 'model Other {\n  id Int @id\n}'

  test('loses its file, however that was formatted or grew', async () => {
    const project = await started(`/// A.\n${user('b Int')}${role('A')}`)
    await project.generate(`/// B.\n${user('/// A.', 'a Int', 'b Int')}${role('B', '/// A.', 'A')}`)
    project.edit(USER, /'/g, '"')
    expect(await project.generate(OTHER)).toEqual([])
    expect([project.list('src/models'), project.list('src/enums')]).toEqual([['Other.ts'], []])
  })

  test.each([
    [/$/, '// Mine.'],
    [/$/, 'export const a = 1'],
    [/^/, "import 'mine'\n"],
    ['modelType }', 'modelType, other }'],
    ['id()', 'id({ auth })'],
    ['id()', "id(); t.int('a')"],
    ['definition', 'scope, definition'],
    ['definition', "description: 'Mine.', definition"],
    [/$/, '('],
  ])('keeps a file where %s became %j', async (from, to) => {
    const project = await started()
    project.edit(USER, from, to)
    const text = project.read(USER)
    expect(await project.generate(OTHER)).toEqual([
      expect.stringContaining(`${USER} was left alone: User is no longer generated`),
    ])
    expect(project.read(USER)).toBe(text)
  })

  test("takes no file of the user's along", async () => {
    const project = await started()
    project.write('src/models/Mine.ts', definition().replaceAll('User', 'Mine'))
    await project.generate(OTHER)
    expect(project.list('src/models')).toEqual(['Mine.ts', 'Other.ts'])
  })
})

test('a file that the user moved is followed', async () => {
  const project = await started(user())
  project.write('src/models/people/user.ts', project.read(USER))
  project.remove(USER)
  await project.generate(user('bio String'))
  expect(project.list('src/models')).toEqual([])
  expect(project.read('src/models/people/user.ts')).toBe(definition('t.model.id()', 't.model.bio()'))
})

test('a type that was there by hand gets none of the fields that it left out', async () => {
  const project = new Project()
  const text =
    "import { objectType } from 'nexus'\nexport const User = objectType({ name: 'User', definition(t) { t.int('id') } })\n"
  project.write(USER, text)
  expect(await project.generate(user('hash String'))).toEqual([expect.stringContaining('stays out: hash')])
  expect(await project.generate(user('hash String'))).toEqual([])
  expect(project.read(USER)).toBe(text)
})

test('a new suffix renames the export and its uses', async () => {
  const project = await started(user())
  project.edit(USER, /$/, 'export const all = { User, name: other.User }\n')
  project.config.exportedNameSuffix = 'Type'
  await project.generate(user())
  expect(project.read(USER)).toContain("const UserType = modelType('User'")
  expect(project.read(USER)).toContain('{ User: UserType, name: other.User }')
})

test("an enum's members follow the schema around the edits", async () => {
  const project = await started(role('A', 'B', 'C', 'D'))
  project.edit(ROLE, "'B', 'C'", "{ name: 'BEE', value: 'B' }, { name: 'C', deprecation: 'a, b' }")
  expect(await project.generate(role('FIRST', '/// An a.', 'A', 'B', 'E'))).toEqual([
    expect.stringContaining('Role.C is not in'),
  ])
  expect(project.read(ROLE)).toContain(
    "['FIRST', { name: 'A', description: 'An a.' }, { name: 'BEE', value: 'B' }, 'E', { name: 'C', deprecation: 'a, b' }]",
  )
})

describe('the record', () => {
  test('keeps its format', async () => {
    const project = await started(user('/// A.', 'a Int'))
    expect(JSON.parse(project.read(RECORD))).toEqual({
      version: 1,
      types: {
        User: {
          kind: 'model',
          style: 'nexus',
          file: 'User.ts',
          exportName: 'User',
          members: { id: {}, a: { description: 'A.' } },
        },
      },
    })
  })

  test.each([
    ['{', '<<<<<<< HEAD\n{'],
    ['"version": 1', '"version": 2'],
    ['"User.ts"', '"../User.ts"'],
  ])('stops the run where %j became %j', async (from, to) => {
    const project = await started()
    project.edit(RECORD, from, to)
    const stamps = project.stamps()
    await expect(project.generate(user())).rejects.toThrow(/Cannot read .*\.nexuskit-prisma\.json/)
    expect(project.stamps()).toEqual(stamps)
  })
})

describe.each(['prettier', 'prettier2'])('with %s', (name) => {
  test('files are formatted by its settings, but for those that it ignores', async () => {
    const project = new Project()
    project.link('prettier', name)
    project.write('.prettierrc', '{ "useTabs": true }')
    project.write('.prettierignore', 'src/enums\n')
    const schema = user('bio String') + role('A')
    expect(await project.generate(schema)).toEqual([])
    expect(project.read(USER)).toContain('modelType("User", {\n\tdefinition(t) {\n\t\tt.model.id();')
    expect(project.read('src/generated/index.ts')).toContain('\tprovider: "postgresql"')
    expect(project.read(ROLE)).toContain("  name: 'Role'")

    project.edit(USER, 'id()', 'id(  )')
    const stamps = project.stamps()
    await project.generate(schema)
    expect(project.stamps()).toEqual(stamps)
  })

  test('broken settings leave the files unformatted, with a note', async () => {
    const project = new Project()
    project.link('prettier', name)
    project.write('.prettierrc.json', '{')
    expect(await project.generate(user())).toEqual([expect.stringContaining('is not formatted, as Prettier failed')])
    expect(project.read(USER)).toBe(definition('t.model.id()'))
  })
})

test.each([
  [FOLDERS, "modelType('Subscription', {\n  name: 'SubscriptionModel',"],
  [{ ...FOLDERS, style: 'classes' }, "@ObjectType('SubscriptionModel')\nexport class Subscription {"],
])('a model with the name of a root type gets another, in %o', async (config, head) => {
  const project = new Project(config)
  await project.generate('model Subscription {\nid Int @id\n}')
  project.write('src/models/billing/plans.ts', project.read('src/models/Subscription.ts'))
  project.remove('src/models/Subscription.ts')
  expect(await project.generate('model Subscription {\nid Int @id\nplan String\n}')).toEqual([])
  expect(project.read('src/models/billing/plans.ts')).toContain(head)
  expect(project.read('src/models/billing/plans.ts')).toContain('plan')
  expect(await project.generate('model Other {\nid Int @id\n}')).toEqual([])
  expect(project.list('src/models/billing')).toEqual([])
})

test('a view with no key, which the plugin cannot serve, gets a class but no modelType', async () => {
  const [types, classes] = [new Project(), new Project({ ...FOLDERS, style: 'classes' })]
  for (const project of [types, classes]) await project.generate('view A {\nn Int\n}\nview B {\nn Int @unique\n}')
  expect([types.list('src/models'), classes.list('src/models')]).toEqual([['B.ts'], ['A.ts', 'B.ts']])
})

describe('a renamed field', () => {
  const guarded = "t.model.age({ auth: { roles: ['admin'] } })"

  test.each(['years Int @map("age")', 'years Int'])('%s is not added while its old name has a rule', async (field) => {
    const project = await started()
    project.edit(USER, 't.model.age()', guarded)
    for (const _ of [1, 2]) {
      expect(await project.generate(user('name String', field))).toEqual([
        expect.stringMatching(/User\.age .* a rule\. If the field was renamed to years, rename it here too/),
      ])
      expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.name()', guarded))
    }
    project.edit(USER, 't.model.age(', 't.model.years(')
    expect(await project.generate(user('name String', field))).toEqual([])
    expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.name()', guarded.replace('age', 'years')))
  })

  test('a field that was only new is added once the old one is removed', async () => {
    const project = await started()
    project.edit(USER, 't.model.age()', guarded)
    await project.generate(user('name String', 'city String'))
    project.edit(USER, `    ${guarded}\n`, '')
    await project.generate(user('name String', 'city String'))
    expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.name()', 't.model.city()'))
  })

  test('stays out if its line was deleted', async () => {
    const project = await started()
    project.edit(USER, '    t.model.age()\n', '')
    const schema = user('name String', 'years Int @map("age")')
    expect(await project.generate(schema)).toEqual([expect.stringContaining('User.years stays out')])
    expect(await project.generate(schema)).toEqual([])
    expect(project.read(USER)).toBe(definition('t.model.id()', 't.model.name()'))
  })

  test('the run names the new model when one with a rule is dropped', async () => {
    const project = await started()
    project.edit(USER, 't.model.age()', guarded)
    expect(await project.generate(user('age Int').replace('User', 'Person'))).toEqual([
      expect.stringContaining('a rule or a scope. If the model was renamed to Person'),
    ])
  })
})
