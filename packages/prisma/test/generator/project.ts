import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'
import { generate } from '../../src/generator/generate.js'

const require = createRequire(import.meta.url)
const wasm = require('@prisma/prisma-schema-wasm')
const packageRoot = fileURLToPath(new URL('../..', import.meta.url))

const roots: string[] = []
afterAll(() => {
  for (const root of roots) rmSync(root, { recursive: true, force: true })
})

export const FOLDERS = { modelsOutput: '../src/models', enumsOutput: '../src/enums' }
export const CLASSES = { ...FOLDERS, style: 'classes' }

/** A user's project in a temporary folder. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'nexuskit-generator-')))

  constructor(
    public config: Record<string, string> = FOLDERS,
    manifest: object = { type: 'module' },
  ) {
    roots.push(this.root)
    this.write('package.json', JSON.stringify(manifest))
  }

  path = (name: string) => join(this.root, name)
  read = (name: string) => readFileSync(this.path(name), 'utf8')
  list = (folder: string) => readdirSync(this.path(folder)).filter((name) => name.endsWith('.ts'))
  remove = (name: string) => rmSync(this.path(name), { recursive: true })

  write(name: string, text: string | Buffer) {
    mkdirSync(dirname(this.path(name)), { recursive: true })
    writeFileSync(this.path(name), text)
  }

  edit(name: string, from: string | RegExp, to: string) {
    const text = this.read(name)
    const edited = text.replace(from, to)
    if (edited === text) throw new Error(`${name} has no ${from}:\n${text}`)
    this.write(name, edited)
  }

  /** Installs a sibling of this package, or what this one or the workspace has. */
  link(name: string, from = name) {
    const [, sibling] = /^@nexuskit\/(.*)/.exec(from) ?? []
    mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true })
    const places = sibling ? [`../${sibling}`] : [`node_modules/${from}`, `../../node_modules/${from}`]
    const found = places.map((place) => join(packageRoot, place)).find(existsSync)
    if (!found) throw new Error(`Add ${from} to the devDependencies.`)
    symlinkSync(realpathSync(found), this.path(`node_modules/${name}`))
  }

  /** Tells each file below src/ from any rewrite of it. */
  stamps() {
    const names = readdirSync(this.path('src'), { recursive: true }) as string[]
    const stamp = (name: string) => statSync(this.path(`src/${name}`), { bigint: true })
    return names.sort().map((name) => `${name} ${stamp(name).ino} ${stamp(name).mtimeNs}`)
  }

  head(provider = 'postgresql') {
    const settings = Object.entries(this.config).map(([key, value]) => `  ${key} = ${JSON.stringify(value)}\n`)
    return `datasource db {\n  provider = "${provider}"\n}\ngenerator nexus {\n  provider = "nexuskit-prisma"\n  output = "../src/generated"\n${settings.join('')}}\n`
  }

  /** Runs the generator in this process, on what Prisma's own parser makes of the models. It returns the notes. */
  async generate(models: string, provider = 'postgresql') {
    const schemaPath = this.path('prisma/schema.prisma')
    const previews =
      'generator client {\n  provider = "prisma-client"\n  output = "../src/client"\n  previewFeatures = ["views"]\n}\n'
    const text = `${models}\n${this.head(provider)}${/^\s*view /m.test(models) ? previews : ''}`
    this.write('prisma/schema.prisma', text)
    const generator = {
      name: 'nexus',
      provider: { value: 'nexuskit-prisma' },
      output: { value: this.path('src/generated') },
      config: this.config,
      sourceFilePath: schemaPath,
    }
    const dmmf = JSON.parse(wasm.get_dmmf(JSON.stringify({ prismaSchema: [[schemaPath, text]] })))
    const request = {
      generator,
      otherGenerators: [],
      schemaPath,
      datamodel: text,
      datasources: [{ activeProvider: provider }],
      dmmf,
    }
    const notes: string[] = []
    await generate(request as never, (note) => notes.push(note.replace(/^\S*?src\//, 'src/')))
    return notes
  }

  /** The `datamodel` that index.ts exports. */
  datamodel() {
    const [, literal] =
      /export const datamodel = ([\s\S]*?\n}) as const/.exec(this.read('src/generated/index.ts')) ?? []
    return new Function(`return ${literal}`)()
  }
}
