import { definePlugin, type Plugin } from '@nexuskit/core'
import { dynamicOutputMethod } from 'nexus'
import { defaultValidateArgs } from './args.js'
import { base64Decode, base64Encode } from './base64.js'
import { checkPluginOptions } from './config.js'
import { createConnections } from './connections.js'
import { CURSOR_PREFIX } from './cursor.js'
import type { ConnectionPluginOptions, ExtraField } from './options.js'
import { defaultCursorFromNode, defaultHasNextPage, defaultHasPreviousPage } from './sources/nodes.js'

/** Adds `t.connectionField`, which makes a Relay connection. */
export function connectionPlugin(options: ConnectionPluginOptions = {}): Plugin {
  checkPluginOptions(options)
  const { nexusFieldName: method = 'connectionField' } = options

  return definePlugin({
    name: 'connection',
    phase: 'middleware',
    repeatable: true,
    setup(builder) {
      const connections = createConnections(builder, options)
      builder.addType(
        dynamicOutputMethod({
          name: method,
          typeDescription:
            'Adds a Relay connection, with rows from one of `items`, `slice`, `seek`, `nodes` and `resolve`.',
          typeDefinition: signature(options),
          factory({ typeDef, typeName, args: [name, config], wrapping }) {
            const where = `${typeName}.${name}`
            if (wrapping?.includes('List'))
              builder.report(where, `a connection is no list. Remove .list before .${method}.`)
            else if (wrapping && config?.nullable !== undefined) {
              builder.report(where, 'it has both `nullable` and a chained .nonNull or .nullable. Remove one.')
            }
            typeDef.field(name, connections.field(typeName, name, config))
          },
        }),
      )
      return { onSchema: connections.check }
    },
  })
}

// Nexus's plugin has these, for callbacks that build on a default.
connectionPlugin.defaultCursorFromNode = defaultCursorFromNode
connectionPlugin.defaultValidateArgs = defaultValidateArgs
connectionPlugin.defaultHasNextPage = defaultHasNextPage
connectionPlugin.defaultHasPreviousPage = defaultHasPreviousPage
connectionPlugin.base64Encode = base64Encode
connectionPlugin.base64Decode = base64Decode
connectionPlugin.CURSOR_PREFIX = CURSOR_PREFIX

function extraNames(extras: Readonly<Record<string, ExtraField>> = {}): string {
  const kindOf = ({ requireResolver, fromResolve }: ExtraField): string => {
    if (requireResolver === false) return 'optional'
    return fromResolve ? 'fromResolve' : 'required'
  }
  const members = ['required', 'optional', 'fromResolve'].map((kind) => {
    const names = Object.entries(extras).flatMap(([name, extra]) => (kindOf(extra) === kind ? `'${name}'` : []))
    return `${kind}: ${names.join(' | ') || 'never'}`
  })
  return `{ ${members.join('; ')} }`
}

function signature({ extendConnection, extendEdge }: ConnectionPluginOptions): string {
  const ours = "import('@nexuskit/connection')"
  return `<FieldName extends string, Key extends ${ours}.CursorKey>(
      fieldName: FieldName,
      config: ${ours}.ConnectionFieldConfig<TypeName, FieldName, Key, ${extraNames(extendConnection)}, ${extraNames(extendEdge)}>
    ): void`
}
