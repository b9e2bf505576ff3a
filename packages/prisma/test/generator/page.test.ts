// The examples of docs/prisma-generator.md.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { prismaGenerate } from './cli.js'
import { CLASSES, Project } from './project.js'

const page = readFileSync('../../docs/prisma-generator.md', 'utf8')
const blocksOf = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code)
const [first, marked, post] = blocksOf('prisma')
const [userFile, postClass] = blocksOf('ts')

test('the first schema, as it is pasted, gives the file that is shown', async () => {
  const project = new Project()
  project.write('prisma/schema.prisma', first)
  expect(await prismaGenerate(project.root)).toMatchObject({ ok: true })
  expect(project.read('src/models/User.ts')).toBe(userFile)
})

test('the markers hide one field, and make another nullable', async () => {
  const project = new Project(CLASSES)
  await project.generate(marked)
  expect(project.read('src/models/User.ts')).not.toContain('hash')
  expect(project.read('src/models/User.ts')).toMatch(
    /nullable: true, description: 'Only its owner sees it.' }\)\s+email/,
  )
})

test('the model gives the class that is shown', async () => {
  const project = new Project(CLASSES)
  await project.generate(post)
  expect(project.read('src/models/Post.ts')).toBe(postClass)
})
