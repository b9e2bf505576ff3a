// The real `prisma generate`, and what it writes under the real compiler.
import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { compile } from '@nexuskit/test-kit/compile'
import { describe, expect, test } from 'vitest'
import { prismaGenerate } from './cli.js'
import { CLASSES, FOLDERS, Project } from './project.js'

const fromRoot = createRequire(new URL('../../../../package.json', import.meta.url))

const USERS = `/// A person.
model User {
  id     Int     @id @map("user_id")
  // @skip
  hash   String
  /// Shown to all.
  name   String // @nullable
  role   Role
  fields Field[]

  @@schema("people")
}

enum Role {
  /// Runs it.
  ADMIN @map("admin")
  USER

  @@schema("people")
}
`
const FIELDS = `model Field {
  id     String   @id
  size   BigInt
  price  Decimal
  extra  Json?
  photo  Bytes
  at     DateTime
  tags   String[]
  userId Int
  user   User     @relation(fields: [userId], references: [id])

  @@schema("farms")
}

view Total {
  count Int @unique
  cost  Float /// @skip

  @@schema("farms")
}
`

function projectOf(config: Record<string, string>, version: number, type: string, more = '') {
  const project = new Project(config, { type })
  const source = `"postgresql"\n  schemas = ["people", "farms"]${version === 6 ? '\n  url = "postgres://unused"' : ''}`
  const client = `generator client {\n  provider = "prisma-client"\n  output = "../src/client"\n  engineType = "client"\n  importFileExtension = "js"\n  moduleFormat = "${type === 'module' ? 'esm' : 'cjs'}"\n  previewFeatures = ["views"]\n}\n`
  project.write('prisma/main.prisma', project.head().replace('"postgresql"', source) + client + more)
  project.write('prisma/people/users.prisma', USERS.replaceAll('\n', '\r\n'))
  project.write('prisma/fields.prisma', FIELDS.replace(/^ +/gm, '\t'))
  for (const name of ['nexus', 'graphql', '@nexuskit/prisma', '@nexuskit/classes']) project.link(name)
  project.link('@prisma/client', version === 6 ? 'prisma6-client' : '@prisma/client')
  const generate = (...args: string[]) =>
    prismaGenerate(project.root, ['--schema', 'prisma', ...args], version === 6 ? 'prisma6' : 'prisma')
  return { project, generate }
}

/** Turns src/ into JavaScript as tsc would, with decorator metadata. */
function emit(project: Project, type: string) {
  const ts = fromRoot('typescript')
  const compilerOptions = {
    module: type === 'module' ? 'esnext' : 'commonjs',
    target: 'es2022',
    esModuleInterop: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  }
  for (const file of ts.sys.readDirectory(project.path('src'), ['.ts'])) {
    ts.sys.writeFile(
      file.replace(/ts$/, 'js'),
      ts.transpileModule(ts.sys.readFile(file), { compilerOptions }).outputText,
    )
  }
}

const run = async (project: Project, file: string) =>
  (await promisify(execFile)(process.execPath, [file], { cwd: project.root })).stdout

/** A second generator, so that one run writes both styles. */
const NEXUS_STYLE = `generator editable {
  provider = "nexuskit-prisma"
  output = "../src/generated"
  modelsOutput = "../src/nexus"
  enumsOutput = "../src/nexus"
  exportedNameSuffix = "Type"
}
`

const NEXUS_MAIN = `import { resolve } from 'node:path'
import { prismaPlugin } from '@nexuskit/prisma'
import { printSchema } from 'graphql'
import { core, objectType } from 'nexus'
import { datamodel, User } from './generated/index.js'
import { FieldType } from './nexus/Field.js'
import { RoleType } from './nexus/Role.js'
import { TotalType } from './nexus/Total.js'
import { UserType } from './nexus/User.js'

const Author = objectType({
  name: 'Author',
  description: User.$description,
  definition(t) {
    t.field(User.id)
    t.field(User.role)
    // @ts-expect-error: it is skipped
    User.hash
  },
})
const types = [FieldType, RoleType, TotalType, UserType, Author]
const outputs = { typegen: resolve('src/typegen.ts') }
core.generateSchema({ types, plugins: [prismaPlugin({ datamodel })], outputs, shouldGenerateArtifacts: true })
  .then((schema) => console.log(printSchema(schema)))
`

const CLASSES_MAIN = `import { buildSchemaSync, Query, Resolver } from '@nexuskit/classes'
import { graphql, printSchema } from 'graphql'
import { Prisma } from './client/client.js'
import { Role } from './enums/Role.js'
import { Field } from './models/Field.js'
import { Total } from './models/Total.js'

@Resolver()
class Fields {
  @Query(() => Field)
  field(): Field {
    const user = { id: 1, role: Role.ADMIN, fields: [] }
    const price = new Prisma.Decimal('0.00000001')
    return { id: 'a', size: 2n ** 60n, price, extra: [1], photo: Uint8Array.of(1), at: new Date(0), tags: [], userId: 1, user }
  }
}
const schema = buildSchemaSync({ resolvers: [Fields], orphanedTypes: [Total] })
console.log(printSchema(schema))
graphql({ schema, source: '{ field { size price extra photo at user { name role } } }' }).then((result) => console.log(JSON.stringify(result)))
`

const USER_SDL = '"""A person."""\ntype User {\n  id: Int!\n\n  """Shown to all."""\n  name: String\n  role: Role!\n'
const ROLE_SDL = 'enum Role {\n  """Runs it."""\n  ADMIN\n  USER\n}'

describe.each([
  [7, 'module'],
  [6, 'commonjs'],
])('on Prisma %i, in a package of the type %s', (version, type) => {
  test('the files of both styles compile, and make schemas', async () => {
    const { project, generate } = projectOf(CLASSES, version, type, NEXUS_STYLE)
    expect(await generate()).toMatchObject({ ok: true })
    project.write('src/with-classes.ts', CLASSES_MAIN)
    project.write('src/with-nexus.ts', NEXUS_MAIN)
    emit(project, type)
    const [printed, ofNexus] = [await run(project, 'src/with-classes.js'), await run(project, 'src/with-nexus.js')]
    for (const part of [USER_SDL, ROLE_SDL, 'type Total {\n  count: Int!\n}']) {
      for (const sdl of [printed, ofNexus]) expect(sdl).toContain(part)
    }
    const files = ['src/with-classes.ts', 'src/with-nexus.ts', 'src/typegen.ts'].map(project.path)
    expect(compile({ folder: project.root, files, resolution: version === 7 ? 'nodenext' : 'bundler' })).toBe('')

    expect(JSON.parse(printed.trim().split('\n').at(-1)).data.field).toEqual({
      size: '1152921504606846976',
      price: '0.00000001',
      extra: [1],
      photo: 'AQ==',
      at: '1970-01-01T00:00:00.000Z',
      user: { name: null, role: 'ADMIN' },
    })
  }, 300_000)
})

test('Prisma shows what was left alone, and a mistake with its file and line', async () => {
  const { project, generate } = projectOf(FOLDERS, 7, 'module')
  project.write('src/models/User.ts', 'export const (')
  const first = await generate('--generator', 'nexus')
  expect(first).toEqual({
    ok: true,
    output: expect.stringContaining('src/models/User.ts was left alone, as it does not parse'),
  })
  expect(project.read('src/generated/index.ts')).toContain("from '../client/client.js'")
  expect(project.datamodel().enums.Role.schema).toBe('people')

  project.edit('prisma/people/users.prisma', '@skip', '@skpi')
  const second = await generate('--generator', 'nexus')
  expect(second).toEqual({
    ok: false,
    output: expect.stringContaining('prisma/people/users.prisma:4: "@skpi" on User.hash'),
  })
})
