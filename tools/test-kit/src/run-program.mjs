// Runs one example or type test in its folder, with Nexus's typegen switched on: node run-program.mjs <entry>
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Server } from 'node:net'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const load = (file) => import(pathToFileURL(resolve(file)).href)
const nexus = createRequire(resolve('index.js'))('nexus/dist/makeSchema')

// An example's server takes any free port on loopback, and does not keep the process alive.
const { listen } = Server.prototype
Server.prototype.listen = function (...args) {
  const callback = args.find((arg) => typeof arg === 'function')
  return listen.call(this, 0, '127.0.0.1', callback).unref()
}

const exportsContext = (file) => /^export (interface|type) Context\b/m.test(readFileSync(file, 'utf8'))
const contextFile = [process.argv[2], ...readdirSync('.').filter((file) => file.endsWith('.ts'))].find(exportsContext)
let built = false
for (const name of ['makeSchema', 'generateSchema']) {
  const original = nexus[name]
  const withTypegen = (config) => {
    // One program has one set of global types, so the first schema gives them.
    const outputs = !built && { typegen: resolve('nexus-typegen.ts') }
    built = true
    const contextType = contextFile && { module: resolve(contextFile), export: 'Context' }
    return original({ contextType, ...config, outputs, shouldGenerateArtifacts: true })
  }
  nexus[name] = Object.assign(withTypegen, original)
}

const { plugins, ...exported } = await load(process.argv[2])
if (!built) {
  const setup = existsSync('setup.ts') ? await load('setup.ts') : {}
  const { core } = createRequire(resolve('index.js'))('nexus')
  const definitions = Object.values(exported)
    .flat()
    .filter((value) => core.isNexusStruct(value) && !core.isNexusPlugin(value))
  const names = new Set(definitions.filter(core.isNexusNamedTypeDef).map(({ name }) => name))
  const others = Object.values(setup.types ?? {}).filter(
    (type) => !(core.isNexusNamedTypeDef(type) && names.has(type.name)),
  )
  if (plugins || definitions.length > 0)
    nexus.makeSchema({ types: [definitions, others], plugins: plugins ?? setup.plugins })
}
