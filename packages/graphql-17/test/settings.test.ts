// The release rehearsal runs the command with real installs.
import { execSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { gitApply, NPM, pnpm, project } from './_project.js'

const NPM_PATCH = 'patches/nexus+1.3.0+900+graphql-17.patch'
const PNPM_SETTINGS = {
  patchedDependencies: { 'nexus@1.3.0': 'patches/nexus@1.3.0.patch' },
  peerDependencyRules: { allowedVersions: { 'nexus>graphql': '17' } },
}

function setUp(files, member?) {
  const made = project(files, member)
  expect(made.run('--no-install')).toMatchObject({ status: 0, stderr: '' })
  return made
}

describe('npm', () => {
  test('gets patch-package and an override, and a second run changes nothing', () => {
    const { root, manifest, read, run } = setUp(NPM)
    expect(manifest()).toEqual({
      dependencies: { graphql: '^16', nexus: '^1.3.0', 'patch-package': '^8.0.0' },
      scripts: { postinstall: 'patch-package' },
      overrides: { nexus: { graphql: '$graphql' } },
    })
    const written = [read('package.json'), read(NPM_PATCH)]
    gitApply(root, read(NPM_PATCH))
    expect(run('--no-install').status).toBe(0)
    expect([read('package.json'), read(NPM_PATCH)]).toEqual(written)
  })

  test("keeps the user's script, override and layout", () => {
    const own = { ...NPM['package.json'], scripts: { postinstall: 'prisma generate' }, overrides: { nexus: '1.3.0' } }
    const { manifest, read } = setUp({
      ...NPM,
      'package.json': JSON.stringify(own, null, '\t').replaceAll('\n', '\r\n'),
    })
    expect(manifest().scripts.postinstall).toBe('patch-package && prisma generate')
    expect(manifest().overrides).toEqual({ nexus: { '.': '1.3.0', graphql: '$graphql' } })
    expect(read('package.json')).toMatch(/^\{\r\n\t"dependencies"/)
  })

  test('in a workspace, is set up at the root', () => {
    const { root, manifest, read } = setUp(
      { ...NPM, 'package.json': { workspaces: ['api'] }, 'node_modules/x': '' },
      'api',
    )
    expect(manifest().overrides.nexus.graphql).toBe('^16.4.0 || ^17.0.0')
    gitApply(root, read(NPM_PATCH))
    expect(read('api/node_modules/nexus/dist/graphql17.js')).toContain('assertValidName')
  })

  test.each([
    ['a new', {}, {}],
    ['an earlier', { scripts: { postinstall: 'patch-package' } }, { [NPM_PATCH]: '' }],
  ])('in %s set-up of a workspace, an install of one member can run the script', (_, scripts, patches) => {
    const members = { api: { nexus: '1.3.0' }, jobs: { nexus: '1.3.0' }, web: {} }
    const files = Object.entries(members).map(([name, dependencies]) => [`${name}/package.json`, { dependencies }])
    const { root, nexus, manifest, read } = setUp({
      ...Object.fromEntries(files),
      ...patches,
      'package.json': { workspaces: Object.keys(members), ...scripts },
      'package-lock.json': { packages: { '': {}, api: {}, jobs: {}, web: {}, 'node_modules/nexus': {} } },
    })
    const hasTool = (name) => 'patch-package' in JSON.parse(read(`${name}/package.json`)).dependencies
    expect(Object.keys(members).filter(hasTool)).toEqual(['api', 'jobs'])

    const script = manifest().scripts.postinstall.replace('patch-package', 'echo patched')
    const postinstall = () => execSync(script, { cwd: root, encoding: 'utf8' }).trim()
    expect(postinstall()).toBe('patched')
    rmSync(nexus, { recursive: true })
    expect(postinstall()).toBe('')
  })
})

describe('pnpm', () => {
  test.each([undefined, '# Ours\npackages:\n  - api\npatchedDependencies:\n'])(
    'gets its settings beside %j',
    (yaml) => {
      const { read } = setUp({ ...pnpm(), ...(yaml && { 'pnpm-workspace.yaml': yaml }) })
      expect(parse(read('pnpm-workspace.yaml'))).toEqual({ ...parse(yaml ?? ''), ...PNPM_SETTINGS })
      expect(read('pnpm-workspace.yaml').startsWith('# Ours')).toBe(yaml !== undefined)
    },
  )

  test.each([
    ['9.15.0', {}],
    ['10.34.10', { pnpm: { patchedDependencies: {} } }],
  ])('%s with %j gets them in package.json', (version, own) => {
    const { root, manifest } = setUp({ ...pnpm(version), 'package.json': own })
    expect(manifest().pnpm).toEqual(PNPM_SETTINGS)
    expect(existsSync(join(root, 'pnpm-workspace.yaml'))).toBe(false)
  })

  test.each([
    [{}, {}],
    [PNPM_SETTINGS, {}],
    [
      { peerDependencyRules: { allowedVersions: { 'nexus>graphql': '17', react: '19' } } },
      { peerDependencyRules: { allowedVersions: { react: '19' } } },
    ],
  ])('12 gets an override in place of the deprecated rule, given %j', (before, kept) => {
    const { read } = setUp({ ...pnpm('12.30.1'), 'pnpm-workspace.yaml': stringify(before) })
    expect(parse(read('pnpm-workspace.yaml'))).toEqual({
      patchedDependencies: PNPM_SETTINGS.patchedDependencies,
      overrides: { 'nexus>graphql': '^16.4.0 || ^17.0.0' },
      ...kept,
    })
  })

  test("the user's own patch is kept, and ours is added once", () => {
    const own = 'diff --git a/ours b/ours\nnew file mode 100644\n--- /dev/null\n+++ b/ours\n@@ -0,0 +1 @@\n+text\n'
    const files = { 'pnpm-workspace.yaml': 'patchedDependencies:\n  nexus: own.patch\n', 'own.patch': own }
    const { read, run } = setUp({ ...pnpm(), ...files })
    run('--no-install')
    expect(read('own.patch')).toBe(own + run('--print').stdout)
    expect(parse(read('pnpm-workspace.yaml')).patchedDependencies).toEqual({ nexus: 'own.patch' })
  })
})

test.each([
  ['no lockfile', { 'package.json': {} }, /no lockfile/],
  ['two lockfiles', { ...NPM, ...pnpm() }, /lockfiles of pnpm and npm/],
  ['Yarn', { 'package.json': {}, 'yarn.lock': '' }, /With Yarn, give the output of --print/],
  ['another Nexus', { ...NPM, 'node_modules/nexus/package.json': { version: '1.1.0' } }, /and 1\.1\.0 is installed/],
  ['a changed Nexus', { ...NPM, 'node_modules/nexus/dist/rebuildType.js': '' }, /rebuildType\.js is not as Nexus/],
  ['broken settings', { ...pnpm(), 'pnpm-workspace.yaml': 'a: [' }, /pnpm-workspace\.yaml cannot be read/],
])('%s is refused, and nothing is written', (_, files, message) => {
  const { root, run } = project(files)
  const { status, stderr } = run('--no-install')
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) })
  expect(stderr).not.toContain('    at ')
  expect(existsSync(join(root, 'patches'))).toBe(false)
})

test('it says when Nexus is not installed, or an option is unknown', () => {
  const { nexus, run } = project(NPM)
  expect(run('--force')).toMatchObject({ status: 1, stderr: expect.stringMatching(/Unknown option: --force\s+Usage/) })
  rmSync(nexus, { recursive: true })
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('Nexus is not installed') })
})
