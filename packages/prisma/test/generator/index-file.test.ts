import { expect, test } from 'vitest'
import { FOLDERS, Project } from './project.js'

const SCHEMA = `
/// A "person", with it's \\ and \${x} */
model User {
  id    Int     @id @default(autoincrement()) @map("user_id")
  email String  @unique @db.VarChar(20)
  big   BigInt  @default(9007199254740993)
  role  Role    @default(ADMIN)
  gone  Int     @ignore
  posts Post[]
  boss  User?   @relation(fields: [bossId], references: [id], name: "boss")
  staff User[]  @relation("boss")
  bossId Int?

  @@unique([email, role], name: "login")
  @@unique([big, role])
  @@index([role, big])
  @@map("users")
}
model Post {
  userId Int
  slug   String
  user   User   @relation(fields: [userId], references: [id], onDelete: Cascade)

  @@id([userId, slug])
}
view Total {
  count Int
}
enum Role {
  /// Runs it.
  ADMIN @map("admin")
  USER
}`

test('the datamodel has what Prisma Client lacks at run time', async () => {
  const project = new Project({})
  await project.generate(SCHEMA)
  const { provider, models, enums } = project.datamodel()
  expect(provider).toBe('postgresql')
  expect(models.User).toMatchObject({
    dbName: 'users',
    documentation: `A "person", with it's \\ and \${x} */`,
    primaryKey: { name: 'id', fields: ['id'] },
    uniques: [
      { name: 'email', fields: ['email'] },
      { name: 'login', fields: ['email', 'role'] },
      { name: 'big_role', fields: ['big', 'role'] },
    ],
    indexes: [{ fields: ['role', 'big'] }],
    fields: {
      id: { isId: true, hasDefault: true, default: { name: 'autoincrement' }, dbName: 'user_id' },
      email: { isUnique: true, nativeType: { name: 'VarChar', args: ['20'] } },
      big: { default: '9007199254740993' },
      role: { kind: 'enum', type: 'Role', default: 'ADMIN' },
      posts: { kind: 'object', isList: true, relation: { fields: [], opposite: 'user' } },
      boss: { isRequired: false, relation: { fields: ['bossId'], references: ['id'], opposite: 'staff' } },
    },
  })
  expect(models.User.fields.gone).toBeUndefined()
  expect(models.Post.primaryKey).toEqual({ name: 'userId_slug', fields: ['userId', 'slug'] })
  expect(models.Post.fields.user.relation.onDelete).toBe('Cascade')
  expect([models.Total.view, models.Post.view]).toEqual([true, undefined])
  expect(enums.Role.values).toEqual([{ name: 'ADMIN', dbName: 'admin', documentation: 'Runs it.' }, { name: 'USER' }])
})

test('index.ts is overwritten, and is all that is written with no other folder', async () => {
  const project = new Project({})
  await project.generate(SCHEMA)
  const text = project.read('src/generated/index.ts')
  project.write('src/generated/index.ts', 'edited (')
  await project.generate(SCHEMA)
  expect(project.read('src/generated/index.ts')).toBe(text)
  expect(project.stamps()).toHaveLength(2)
  expect(text).toContain("import type { PrismaClient as $Client } from '../client/client.js'")
})

test.each([
  ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ['tabs', (text: string) => text.replace(/^ +| {2,}/gm, '\t')],
  ['spaces at the ends of lines', (text: string) => text.replaceAll('\n', '  \n')],
])('a schema with %s gives the same files', async (_name, respell) => {
  const schema = SCHEMA.replace('  big ', '  /// One.\n  /// Two.\n  // @nullable\n  big ')
  const [plain, other] = [new Project(), new Project()]
  await plain.generate(schema)
  await other.generate(respell(schema))
  for (const name of ['generated/index', 'models/User', 'enums/Role']) {
    expect(other.read(`src/${name}.ts`)).toBe(plain.read(`src/${name}.ts`))
  }
})

test("projectIdIntToGraphQL reaches nexus-prisma's shapes", async () => {
  const project = new Project({ projectIdIntToGraphQL: 'ID' })
  await project.generate(SCHEMA)
  expect(project.read('src/generated/index.ts')).toContain(
    "modelShape(datamodel, 'User', { projectIdIntToGraphQL: 'ID' })",
  )
})

test.each([
  [{ modelOutput: 'a' }, 'modelOutput is not an option. Write modelsOutput.'],
  [{ colour: 'a' }, 'The options are output, modelsOutput'],
  [{ ...FOLDERS, style: 'class' }, 'style is "class". It must be "nexus" or "classes".'],
  [{ style: 'classes' }, 'Set modelsOutput too.'],
  [{ exportedNamePrefix: '1' }, 'exportedNamePrefix is "1"'],
  [{ exportedNameSuffix: '-type' }, 'exportedNameSuffix is "-type"'],
])('refuses the options %j', async (config, message) => {
  await expect(new Project(config).generate(SCHEMA)).rejects.toThrow(message)
})

test('refuses a model called datamodel', async () => {
  await expect(new Project().generate('model datamodel {\n id Int @id\n}')).rejects.toThrow('use @@map')
})
