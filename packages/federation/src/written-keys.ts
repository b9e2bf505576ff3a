// A key that is written on a type says that a gateway can fetch it, which is true only of what `entities` lists.
import type { Builder } from '@nexuskit/core'
import { type GraphQLSchema, isInterfaceType, isObjectType, stripIgnoredCharacters } from 'graphql'
import type { Entity } from './entities.js'
import { writtenArgs } from './written.js'

function compact(text: string): string {
  try {
    return stripIgnoredCharacters(text)
  } catch {
    return text
  }
}

/** Whether another plugin has an option `key` for object types. */
function isKeyOptionTaken(builder: Builder): boolean {
  const plugins = builder.getConfigOption('plugins') ?? []
  return plugins.some(({ config }) => /\bkey\??:/.test([config.objectTypeDefTypes ?? []].flat().join('\n')))
}

/** Reports each `@key` directive, and each option `key` of an object type, that `entities` does not serve. */
export function checkWrittenKeys(
  schema: GraphQLSchema,
  keyOptions: ReadonlyMap<string, unknown>,
  entities: ReadonlyMap<string, Entity>,
  builder: Builder,
): void {
  const readsOptions = keyOptions.size > 0 && !isKeyOptionTaken(builder)
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue
    const entity = entities.get(type.name)
    const served = entity?.keys.map(({ text }) => text) ?? []
    const written = [
      // A type that is only referred to needs no entry, and its directive is printed as it is.
      ...writtenArgs(type, 'key').flatMap(({ fields, resolvable }) => (resolvable === false && !entity ? [] : fields)),
      ...(readsOptions ? [keyOptions.get(type.name) ?? []].flat() : []),
    ].filter((text) => typeof text === 'string')
    const missing = written.filter((text) => !served.map(compact).includes(compact(text)))
    if (missing.length === 0) continue
    const keys = [...new Set([...served, ...missing])].map((text) => `'${text}'`)
    builder.report(
      type.name,
      `it has the key "${missing[0]}", but a gateway could not fetch it by that key. Give federationPlugin ` +
        `\`entities: { ${type}: { key: ${keys.length > 1 ? `[${keys.join(', ')}]` : keys[0]}, load } }\`.`,
    )
  }
}
