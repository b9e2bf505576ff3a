import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, type Plugin } from 'esbuild'

const root = fileURLToPath(new URL('../../../', import.meta.url))

function fromGit(revision: string): Plugin {
  return {
    name: 'git',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^@nexuskit\// }, ({ path }) => {
        const [, name, entry = 'index'] = path.split('/')
        return { namespace: 'git', path: `packages/${name}/src/${entry}.ts` }
      })
      onResolve({ filter: /^\./, namespace: 'git' }, ({ path, importer }) => ({
        namespace: 'git',
        path: posix.join(importer, '..', path.replace(/\.js$/, '.ts')),
      }))
      onLoad({ filter: /./, namespace: 'git' }, ({ path }) => ({
        contents: execFileSync('git', ['show', `${revision}:${path}`], { cwd: root }),
        loader: 'ts',
        resolveDir: root,
      }))
    },
  }
}

/** One of our packages as it was at a git revision, with those of ours that it imports, on today's peers. */
export async function packageAt<Exports>(revision: string, name: string): Promise<Exports> {
  const outfile = fileURLToPath(new URL(`../.tmp/${name}-at-revision.cjs`, import.meta.url))
  await build({
    entryPoints: [`@nexuskit/${name}`],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['graphql', 'nexus', 'typeorm'],
    nodePaths: readdirSync(`${root}packages`).map((folder) => `${root}packages/${folder}/node_modules`),
    plugins: [fromGit(revision)],
  })
  return createRequire(import.meta.url)(outfile)
}
