import { expect, test } from 'vitest'
import { CLASSES, FOLDERS, Project } from './project.js'

const USER = 'src/models/User.ts'
const ROLE = 'src/enums/Role.ts'
const user = (...fields: string[]) => `model User {\n  id Int @id\n${fields.map((field) => `  ${field}\n`).join('')}}\n`
const role = (...values: string[]) => `enum Role {\n${values.map((value) => `  ${value}\n`).join('')}}\n`
const POST =
  'model Post {\n  id String @id\n  userId Int\n  user User @relation(fields: [userId], references: [id])\n}\n'

async function started(schema: string, config: Record<string, string> = CLASSES, manifest?: object) {
  const project = new Project({ ...config }, manifest)
  expect(await project.generate(schema)).toEqual([])
  return project
}

test('a model is a class, and an enum an enum', async () => {
  const fields = ['/// Shown.', 'name String // @nullable', 'hash String // @skip', 'role Role', 'posts Post[]']
  const project = await started(`/// A person.\n${user(...fields)}${POST}${role('/// Runs it.', 'ADMIN', 'USER')}`)
  expect(project.read(USER)).toBe(`import { Field, Int, ObjectType } from '@nexuskit/classes'
import { Role } from '../enums/Role.js'
import { Post } from './Post.js'

@ObjectType('User', { description: 'A person.' })
export class User {
  @Field(() => Int)
  id!: number

  @Field(() => String, { nullable: true, description: 'Shown.' })
  name?: string | null

  @Field(() => Role)
  role!: Role

  @Field(() => [Post])
  posts!: Post[]
}
`)
  expect(project.read(ROLE)).toBe(`import { registerEnumType } from '@nexuskit/classes'

export enum Role {
  ADMIN = 'ADMIN',
  USER = 'USER',
}

registerEnumType(Role, {
  name: 'Role',
  valuesConfig: {
    ADMIN: { description: 'Runs it.' },
  },
})
`)
})

test.each([
  [{}, {}, './Post'],
  [{ importFileExtension: 'ts' }, { type: 'module' }, './Post.ts'],
  [{ importFileExtension: '' }, { type: 'module' }, './Post'],
])('with %j in a package %j, a class imports %s', async (config, manifest, path) => {
  const project = await started(user('posts Post[]') + POST, { ...CLASSES, ...config }, manifest)
  expect(project.read(USER)).toContain(`from '${path}'`)
})

test('with no enumsOutput, enums go beside the classes', async () => {
  const project = await started(user('role Role') + role('A'), { style: 'classes', modelsOutput: FOLDERS.modelsOutput })
  expect(project.list('src/models')).toEqual(['Role.ts', 'User.ts'])
})

test("a changed column changes the member's type and keeps its options", async () => {
  const project = await started(user('score String'))
  project.edit(
    USER,
    '@Field(() => String)',
    "// Mine.\n  @Authorized('a, b')\n  @Field(() => String, { complexity, deprecationReason: 'a, b' })",
  )
  const member = (field: string, property: string) =>
    `  // Mine.\n  @Authorized('a, b')\n  @Field(${field}complexity, deprecationReason: 'a, b' })\n  ${property}\n`
  const text = project.read(USER)

  expect(await project.generate(user('score Float?'))).toEqual([])
  expect(project.read(USER)).toContain(member('() => Float, { nullable: true, ', 'score?: number | null'))
  expect(project.read(USER)).toContain('import { Field, Float, Int, ObjectType }')
  await project.generate(user('score Role[]') + role('A'))
  expect(project.read(USER)).toContain(member('() => [Role], { ', 'score!: Role[]'))
  await project.generate(user('score String'))
  expect(project.read(USER)).toBe(text)
})

test("a type of the user's own stays, and is named once its column changes", async () => {
  const project = await started(user('email String'))
  project.edit(USER, '() => String', '() => Email')
  expect(await project.generate(user('email String?'))).toEqual([])
  expect(project.read(USER)).toContain('@Field(() => Email, { nullable: true })\n  email?: string | null')
  expect(await project.generate(user('email Int?'))).toEqual([
    expect.stringContaining('User.email has a type of your own'),
  ])
  expect(project.read(USER)).toContain('@Field(() => Email, { nullable: true })\n  email?: number | null')
})

test('a reflected type is spelt out when it changes, and a member with no @Field gets none', async () => {
  const project = await started(user('a String', 'b String'))
  project.edit(USER, '() => String', '')
  project.edit(USER, '  @Field(() => String)\n', '')
  await project.generate(user('a Int?', 'b Int'))
  expect(project.read(USER)).toContain('  @Field(() => Int, { nullable: true })\n  a?: number | null\n\n  b!: number\n')
})

test("the user's members stay, and an import that is needed comes back", async () => {
  const project = await started(user('posts Post[]', 'old Int') + POST)
  const mine = "\n  @Field(() => String)\n  get label() {\n    return 'old'\n  }\n}\n"
  project.edit(USER, /}\n$/, mine)
  const text = project.read(USER)
  project.edit(USER, /^(import .*\n)+/, '')
  await project.generate(user('posts Post[]') + POST)
  expect(project.read(USER)).toBe(text.replace('  @Field(() => Int)\n  old!: number\n\n', ''))
})

test.each([
  ['old!: number', 'old!: Cents'],
  ['old!: number', 'readonly old!: number'],
  ['old!: number', 'old: number = 1'],
  ['old!: number', '@Min(1) old!: number'],
  ['old!: number', 'old!: number // Mine.'],
  ['=> Float', '=> Float, { complexity: 2 }'],
  ['=> Float', '=> Money'],
])('a dropped member where %j became %j is left alone and named', async (from, to) => {
  const project = await started(user('old Float'))
  project.edit(USER, from, to)
  const text = project.read(USER)
  expect(await project.generate(user())).toEqual([expect.stringContaining('User.old is not in the Prisma schema')])
  expect(project.read(USER)).toBe(text)
})

test('a skipped member that edits keep in the API fails each run, until it has no @Field', async () => {
  const project = await started(user('hash String'))
  project.edit(USER, 'hash!: string', 'hash!: string // Mine.')
  const schema = user('hash String // @skip')
  for (const _run of [1, 2])
    await expect(project.generate(schema)).rejects.toThrow('User.hash is marked @skip, but your edits')
  project.edit(USER, '  @Field(() => String)\n', '')
  expect(await project.generate(schema)).toEqual([])
  expect(project.read(USER)).toContain('hash!: string // Mine.')
})

test('a skipped member in a file that cannot be edited fails the run', async () => {
  const project = await started(user('hash String'))
  project.edit(USER, /$/, '(')
  await expect(project.generate(user('hash String // @skip'))).rejects.toThrow('User.hash is marked @skip')
})

test("an enum's values follow the schema around the edits", async () => {
  const project = await started(role('/// An a.', 'A', '/// A b.', 'B', 'C'))
  project.edit(ROLE, "'A b.'", "'A b.', deprecationReason: 'a, b'")
  expect(await project.generate(role('/// A c.', 'C', 'D'))).toEqual([expect.stringContaining('Role.B is not in')])
  expect(project.read(ROLE)).toContain("{\n  B = 'B',\n  C = 'C',\n  D = 'D',\n}")
  expect(project.read(ROLE)).toContain(
    "{\n    B: { description: 'A b.', deprecationReason: 'a, b' },\n    C: { description: 'A c.' },\n  }",
  )
})

test('a new suffix renames classes where they are used too', async () => {
  const schema = user('posts Post[]', 'role Role') + POST + role('A')
  const project = await started(schema)
  project.config.exportedNameSuffix = 'Type'
  expect(await project.generate(schema)).toEqual([])
  const fresh = await started(schema, project.config)
  for (const name of [USER, ROLE, 'src/models/Post.ts']) expect(project.read(name)).toBe(fresh.read(name))
})

test('a new style replaces the files that have no edits', async () => {
  const schema = user('posts Post[]') + POST
  const project = await started(schema, FOLDERS)
  project.edit('src/models/Post.ts', /$/, '// Mine.\n')
  project.config.style = 'classes'
  expect(await project.generate(schema)).toEqual([expect.stringContaining('src/models/Post.ts was left alone')])
  expect(project.read(USER)).toContain('export class User')
  expect(project.read('src/models/Post.ts')).toMatch(/modelType[\s\S]*Mine/)
})

test('a renamed field is not added while its old name has a guard', async () => {
  const project = await started(user('age Int'))
  project.edit(USER, /( +)(@Field\([^\n]*\s+age\b)/, '$1@Authorized()\n$1$2')
  expect(await project.generate(user('years Int @map("age")'))).toEqual([expect.stringContaining('renamed to years')])
  expect(project.read(USER)).not.toContain('years')
})
