import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

/** From the lowest. */
const LAYERS = [
  'model',
  'query',
  'source.ts',
  'sql',
  'run',
  'live',
  'access',
  'schema',
  'isolation',
  'internal.ts',
  'index.ts',
]

const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'))
const imports = files.flatMap((file) =>
  [...readFileSync(`src/${file}`, 'utf8').matchAll(/^(?:import|export|\}) .*from '(.*)'$/gm)].map(([, name]) => ({
    file,
    name,
    target: name.startsWith('.') ? posix.join(file, '..', name.replace(/js$/, 'ts')) : undefined,
  })),
)

test('no file imports a higher layer, or an ORM', () => {
  const layerOf = (file) => LAYERS.indexOf(file.split('/')[0])
  expect(imports.length).toBeGreaterThan(files.length)
  expect(imports.filter(({ file, target }) => target && layerOf(target) > layerOf(file))).toEqual([])
  expect(imports.filter(({ name, target }) => !target && /typeorm|prisma/.test(name))).toEqual([])
})

test('no import runs in a circle, not even one of types', () => {
  const clear = new Set()
  function visit(file, path) {
    expect(path, `${file} imports itself`).not.toContain(file)
    if (clear.has(file)) return
    for (const { target } of imports.filter((each) => each.file === file && each.target)) visit(target, [...path, file])
    clear.add(file)
  }
  for (const file of files) visit(file, [])
})
