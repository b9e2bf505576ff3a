import { existsSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { Project } from './project.js'

const model = (body: string) => `model User {\n  id Int @id\n${body}\n  last String\n}`

async function fieldsOf(body: string) {
  const project = new Project()
  await project.generate(model(body))
  return { fields: project.datamodel().models.User.fields, file: project.read('src/models/User.ts') }
}

describe('a marker', () => {
  test.each([
    '// @skip\nsecret String',
    '/// @skip\nsecret String',
    'secret String // @skip',
    'secret String /// @skip',
    'secret String//@skip',
    '\t//\t@skip \t\n\tsecret\tString',
    '// @skip\r\nsecret String\r',
    '// @skip\n// More.\n/// And more.\nsecret String',
    '// @skip: it is a hash\nsecret String',
    '/// A hash. @skip\nsecret String',
    '/// hashed String (argon2). @skip\nsecret String',
    'secret String /// A hash // @skip',
    '/* @skip */\nsecret String',
    '/**\n * A hash.\n *\n * @skip\n */\nsecret String',
    'secret String @default("http://a") // @skip',
    'secret String @default("\\" }") // @skip',
    '// @nullable, @skip\nsecret String',
  ])('skips only its field in %j', async (body) => {
    const { fields, file } = await fieldsOf(body)
    expect(Object.keys(fields).filter((name) => fields[name].skip)).toEqual(['secret'])
    expect(fields.secret.documentation ?? '').not.toContain('@')
    expect(file).not.toContain('secret')
  })

  test.each([
    '// @nullable\nbio String',
    '/// @nullable\nbio String',
    'bio String // @nullable',
    'bio String /// @nullable',
  ])('makes only its field nullable in %j', async (body) => {
    const { fields } = await fieldsOf(body)
    expect(Object.keys(fields).filter((name) => fields[name].nullable)).toEqual(['bio'])
    expect(fields.bio.isRequired).toBe(true)
  })

  test('is taken out of the description', async () => {
    const { fields } = await fieldsOf('/// First.\n/// @nullable\n/// * Second.\nbio String /// @nullable Third.')
    expect(fields.bio.documentation).toBe('First.\n* Second.\nThird.')
  })

  test.each([
    'a String @default("// @skip")',
    '/// Unlike `@skip`, it shows.\na String',
    '/// Write to me@skip.example\na String',
    '/// @zod.string.min(3)\na String',
    '/// @deprecated\na String // @unique @map("b")',
    '// old String // @skip\na String',
  ])('is not seen in %j', async (body) => {
    const { fields } = await fieldsOf(body)
    expect(Object.keys(fields).filter((name) => fields[name].skip || fields[name].nullable)).toEqual([])
  })
})

describe('a mistake stops the run before it writes', () => {
  async function errorOf(schema: string) {
    const project = new Project()
    const error = await project.generate(schema).catch((caught) => caught)
    expect(existsSync(project.path('src'))).toBe(false)
    return error.message
  }

  test.each([
    '@skpi',
    '@Skip',
    '@SKIP',
    '@skipp',
    '@skipped',
    '@sikp',
    '@ skip',
    '@@skip',
    '@skip()',
    '@ski',
    '@skip_field',
    'skip',
    '#skip',
  ])('%s', async (word) => {
    expect(await errorOf(model(`// ${word}\nsecret String`))).toMatch(
      /schema\.prisma:3: ".*" on User\.secret is not a marker\. Write @skip/,
    )
  })

  test.each(['@nulable', '@Nullable', '@nullabel', '@null', '@nullible'])('%s', async (word) => {
    expect(await errorOf(model(`bio String /// ${word}`))).toContain(
      `"${word}" on User.bio is not a marker. Write @nullable`,
    )
  })

  test('a misspelling after a good marker', async () => {
    expect(await errorOf(model('a String // @nullable @skpi'))).toContain('"@skpi" on User.a')
  })

  test('a marker inside a sentence', async () => {
    expect(await errorOf(model('// please @skip this\na String'))).toContain(
      '@skip on User.a is in the middle of a comment',
    )
  })

  test.each([
    ['before a blank line', model('// @skip\n\nsecret String'), 3],
    ['above a field that is commented out', model('// @skip\n// secret String'), 3],
    ['at the end of a model', 'model User {\n  id Int @id\n  // @skip\n}', 3],
    ['above a block attribute', 'model User {\n  id Int\n  // @skip\n  @@id([id])\n}', 3],
    ['after a block attribute', 'model User {\n  id Int\n  @@id([id]) // @nullable\n}', 3],
    ['above a model', '// @skip\nmodel User {\n  id Int @id\n}', 1],
    ["after a model's brace", 'model User { // @skip\n  id Int @id\n}', 1],
    ['on an enum value', 'enum Role {\n  A // @skip\n}', 2],
  ])('a marker %s', async (_place, schema, line) => {
    expect(await errorOf(schema)).toMatch(
      new RegExp(`schema\\.prisma:${line}: @\\w+ (in \\w+ \\w+ )?belongs to no field`),
    )
  })
})
