import { core } from 'nexus'
import type { Field } from './config.js'

export interface TypeNames {
  readonly node: string
  readonly edge: string
  readonly connection: string
}

/** A type as text, such as `NonNull User`. */
export function describeType(type: unknown): string {
  const { namedType, wrapping } = core.unwrapNexusDef(type as string)
  return [...wrapping, typeof namedType === 'string' ? namedType : (namedType as { name: string }).name].join(' ')
}

/** The names that Nexus's plugin gives. A field that changes a type gets one of its own. */
export function typeNamesOf({ typeName, name, own, options }: Field): TypeNames {
  const node = describeType(own.type).replace(/.* /, '')
  const shared = `${options.typePrefix ?? ''}${node}`
  const exclusive = `${typeName}${name.charAt(0).toUpperCase()}${name.slice(1)}_`
  const changesEdge = own.extendEdge ?? own.cursorType
  const changesConnection = own.extendConnection ?? changesEdge
  return {
    node,
    edge: options.getEdgeName?.(name, typeName) ?? `${changesEdge ? exclusive : shared}Edge`,
    connection: options.getConnectionName?.(name, typeName) ?? `${changesConnection ? exclusive : shared}Connection`,
  }
}
