// What a README tells a new user to do, up to the first example that shows its output.
import assert from 'node:assert/strict'
import { examplesIn } from '@nexuskit/test-kit/examples'
import type { Package } from './packages.js'

export interface FirstSteps {
  /** The blocks that start with their file's name, and the example as `example.ts`. */
  files: Record<string, string>
  /** If it uses Prisma: the SQLite file that it gives to `prisma db push`. */
  prismaDatabase: string | undefined
  output: string
}

/** Only our own packages import crud, so its README has no steps. It gets the checks of any library with these. */
const CRUD = {
  opening: 'npm install @nexuskit/crud nexus graphql@16',
  code: "import { flatPlugin } from '@nexuskit/crud'\nconsole.log(typeof flatPlugin)\n",
  output: 'function',
}

function openingOf({ manifest, readme }: Package): { opening: string; code: string; output: string } {
  if (manifest.name === '@nexuskit/crud') return CRUD
  const example = examplesIn(readme).find(({ file, output }) => !file || output)
  assert.ok(example?.output, `The first example of ${manifest.name} must show its output`)
  return { opening: readme.slice(0, readme.indexOf(example.code)), code: example.code, output: example.output }
}

export function firstStepsOf(pkg: Package): FirstSteps {
  const { opening, code, output } = openingOf(pkg)
  const named = [...opening.matchAll(/^```\w+\n(\/\/ ([\w./-]+\.\w+)\b[\s\S]*?)^```$/gm)].map(([, text, file]) => [
    file,
    text,
  ])
  return {
    files: { ...Object.fromEntries(named), 'example.ts': code },
    prismaDatabase: /^npx prisma db push .*\bfile:(\S+)/m.exec(opening)?.[1],
    output,
  }
}

function specifiersIn(line: string): [name: string, range: string][] {
  const words = line.replace(/#.*/, '').trim().split(/\s+/)
  return words.flatMap((word) => {
    const [name = '', range = '*'] = word.split(/(?<=.)@/)
    return name.startsWith('-') ? [] : [[name, range] as [string, string]]
  })
}

/**
 * What a user installs beside a package. The first `npm install` line has the package and its peers: those that are
 * required, and any optional ones. Further lines have what else the example needs, such as a database driver.
 */
export function dependenciesOf(pkg: Package): Record<string, string> {
  const { name, peerDependencies = {}, peerDependenciesMeta = {} } = pkg.manifest
  const lines = [...openingOf(pkg).opening.matchAll(/^npm install (.*)/gm)].map(([, line = '']) => specifiersIn(line))
  const named = (lines[0] ?? []).map(([each]) => each)
  const peers = Object.keys(peerDependencies).filter(
    (peer) => named.includes(peer) || !peerDependenciesMeta[peer]?.optional,
  )
  const expected = [name, ...peers]
  if (named.toSorted().join() !== expected.toSorted().join()) {
    throw new Error(`The README of ${name} installs "${named.join(' ')}". It must install: ${expected.join(' ')}`)
  }
  return Object.fromEntries(lines.flat().filter(([each]) => each !== name))
}
