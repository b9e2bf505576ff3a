// Compiles a program, and the declarations of all that our packages bring to it: tsx compile.ts <Compilation as JSON>
import { type Compilation, compile } from '@nexuskit/test-kit/compile'
import { packagesIn } from './packages.js'

const brought = packagesIn('.').flatMap(({ manifest }) => [manifest.name, ...Object.keys(manifest.dependencies ?? {})])
const checks = (file: string): boolean => {
  const path = file.split('/node_modules/').at(-1) as string
  return ['nexus', 'graphql', ...brought].some((name) => path.startsWith(`${name}/`))
}

const errors = compile({ ...(JSON.parse(process.argv[2] as string) as Compilation), checks })
process.stdout.write(errors)
process.exitCode = errors ? 1 : 0
