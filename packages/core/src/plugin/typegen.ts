import type { GraphQLSchema } from 'graphql'
import { core } from 'nexus'
import type { Build } from './build.js'
import { optionsIn, otherOwners, TYPEGEN_PLUGIN } from './checks.js'
import type { OptionDefinition } from './contract.js'
import { addTypegenPlugin, modifyTyping, typegenFormatter } from './nexus-internals.js'

/** Gives typegen each option once, however many plugins of one name declare it. */
export function declareOptions(schema: GraphQLSchema, build: Build): void {
  const options = [...optionsIn(build)]
  const ours = options.filter(([name]) => otherOwners(schema, name).length === 0)
  const typings = (typeOf: (option: OptionDefinition) => string | undefined): core.PrintedGenTyping[] =>
    ours.flatMap(([name, option]) => {
      const type = typeOf(option)
      return type ? [core.printedGenTyping({ name, type, optional: true, description: option.description })] : []
    })

  const onFields = ours.flatMap(([name, { field }]) => (field ? [name] : []))
  if (onFields.length > 0) build.declarations.add(modifyTyping(onFields))

  addTypegenPlugin(schema, {
    name: TYPEGEN_PLUGIN,
    // Nexus types an input field with the output field's options too, so one type has to serve both.
    fieldDefTypes: typings(
      ({ field, inputField = 'never' }) =>
        field && `TypeName extends NexusGen['inputNames'] ? (${inputField}) : (${field})`,
    ),
    inputFieldDefTypes: typings(({ field, inputField }) => (field ? undefined : inputField)),
    argTypeDefTypes: typings((option) => option.arg),
    objectTypeDefTypes: typings((option) => option.objectType),
    inputObjectTypeDefTypes: typings((option) => option.inputType),
  })
}

/** Has the typegen file amended before the user's own formatter sees it. */
export function amendTypegen(lens: core.PluginBuilderLens, build: Build): void {
  const format = typegenFormatter(lens)
  const directories = importedDirectories(lens)
  lens.setConfigOption('formatTypegen', (content, kind) => {
    const amended = kind === 'types' ? addDeclarations(addExtensions(content, directories), build) : content
    return format ? format(amended, kind) : amended
  })
}

/** `contextType.module` may name a folder, which `nodenext` does not resolve to its index. */
function importedDirectories(lens: core.PluginBuilderLens): (specifier: string) => boolean {
  const outputs = lens.getConfigOption('outputs')
  const typegen = typeof outputs === 'object' ? outputs.typegen : undefined
  const file = typeof typegen === 'object' ? typegen.outputPath : typegen
  return (specifier) => {
    if (typeof file !== 'string') return false
    // Loaded here, so that a bundle for a runtime with no file system does not need them.
    const path = process.getBuiltinModule('node:path')
    const { existsSync } = process.getBuiltinModule('node:fs')
    const target = path.resolve(path.dirname(file), specifier)
    const exists = (base: string): boolean => existsSync(`${base}.ts`) || existsSync(`${base}.d.ts`)
    return !exists(target) && exists(path.join(target, 'index'))
  }
}

// Nexus writes imports with no extension. Under `nodenext` they fail, and in a .d.ts file `ctx` then turns to `any`.
function addExtensions(content: string, isDirectory: (specifier: string) => boolean): string {
  return content.replace(/^(import type .* from ["'])(\.[^"']*|nexus\/dist\/[^"']*)(?=["'])/gm, (_, start, path) => {
    if (/\.(json|[cm]?js)$/.test(path)) return start + path
    if (/\.([cm]ts|tsx)$/.test(path)) return start + path.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js')
    return `${start}${path}${isDirectory(path) ? '/index.js' : '.js'}`
  })
}

function addDeclarations(content: string, build: Build): string {
  // With `globalsPath` there are two files, and this line is in the main one.
  const rootTypes = /^export type NexusGenRootTypes = .*$/m
  if (!rootTypes.test(content)) return content
  const required = [...build.sourceProperties].sort().map((property) => ` & ${property}`)
  return [content.replace(rootTypes, (line) => line + required.join('')), ...build.declarations].join('\n\n')
}
