// Describes the entities to the types of `t.entity` and `t.crud`.
import { dirname, relative } from 'node:path'
import type { EntityType } from '../catalog.js'
import type { Kind } from '../model/kinds.js'
import type { Column, Holder, Member } from '../model/model.js'
import { isNullable } from './column-types.js'
import { crudMembers } from './crud-fields.js'
import { canExpose, memberNames } from './entity-fields.js'
import type { Kit } from './kit.js'

// Where an entity may declare one of several types, all are named, so that its class always fits.
const TYPES: Record<Kind, string> = {
  int: 'number',
  float: 'number',
  bigint: 'string | number | bigint',
  decimal: 'string | number',
  boolean: 'boolean',
  text: 'string',
  token: 'string',
  opaque: 'string',
  uuid: 'string',
  enum: 'string',
  datetime: 'Date',
  date: 'string | Date',
  bytes: 'Uint8Array',
  json: 'any',
}

const quote = (text: string): string => JSON.stringify(text)

function columnType({ kind, typed, isList }: Column): string {
  if (typed.transformer) return 'any'
  const type = kind === 'enum' ? [...new Set(typed.enum?.map((value) => typeof value))].join(' | ') : TYPES[kind]
  return isList ? `readonly (${type})[]` : type
}

function propertyType(kit: Kit, name: string, member: Member): string {
  if (member.is === 'embedded') return `${quote(name)}: ${describe(kit, member)}`
  if (member.is === 'column') {
    const isOptional = isNullable(member) || !member.meta.isSelect
    return isOptional ? `${quote(name)}?: ${columnType(member)} | null` : `${quote(name)}: ${columnType(member)}`
  }
  const target = kit.catalog.typeOf(member.target)
  const row = target ? `NexuskitEntityTypes[${quote(target.name)}]['source']` : 'object'
  const type = member.isMany ? `readonly ${row}[]` : `${row} | null`
  return `${quote(name)}?: ${member.meta.isLazy ? `PromiseLike<${type}>` : type}`
}

function describe(kit: Kit, { members }: Holder): string {
  return `{ ${[...members].map(([name, member]) => propertyType(kit, name, member)).join('; ')} }`
}

function importPath({ builder }: Kit, module: string): string {
  const outputs = builder.getConfigOption('outputs')
  const typegen = typeof outputs === 'object' ? outputs.typegen : undefined
  const file = typeof typegen === 'object' ? typegen.outputPath : typegen
  const path = typeof file === 'string' ? `./${relative(dirname(file), module)}` : module
  return path.replaceAll('\\', '/').replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js')
}

function entityEntry(kit: Kit, type: EntityType): string {
  const { entitiesModule } = kit.options
  const { model } = type
  const source = entitiesModule
    ? `import('@nexuskit/typeorm').EntityOf<typeof import(${quote(importPath(kit, entitiesModule))}).${model.name}>`
    : describe(kit, model)
  const properties = [...model.members].filter(([name, { path }]) => name === path).map(([name]) => quote(name))
  const members = [...memberNames(type)]
    .filter(([, { member }]) => canExpose(kit, member))
    .map(([name, { member, method }]) => {
      const target = member.is === 'relation' ? kit.catalog.typeOf(member.target) : type
      return `        ${quote(name)}: { method: '${method}'; type: '${target?.name}' }`
    })
  return [
    `    ${type.name}: {`,
    `      source: ${source}`,
    `      properties: ${properties.join(' | ')}`,
    '      members: {',
    ...members,
    '      }',
    '    }',
  ].join('\n')
}

export function declareEntities(kit: Kit): void {
  const types = kit.catalog.types.toSorted((a, b) => (a.name < b.name ? -1 : 1))
  const crud = [...crudMembers(kit)].map(
    ([name, { type, method }]) => `    ${name}: { method: '${method}'; type: '${type.name}' }`,
  )
  kit.builder.declareTypes(
    [
      'declare global {',
      '  interface NexuskitEntityTypes {',
      ...types.map((type) => entityEntry(kit, type)),
      '  }',
      '  interface NexuskitCrudFields {',
      ...crud.sort(),
      '  }',
      '}',
    ].join('\n'),
  )
}
