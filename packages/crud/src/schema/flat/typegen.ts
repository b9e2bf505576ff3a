// Describes the entities to the types of `t.entity` and `t.crud`.
import type { Builder } from '@nexuskit/core'
import type { ModelType } from '../../access/model-type.js'
import type { Column, Holder, Kind, Member, Model } from '../../model/model.js'
import { canExpose } from '../member-fields.js'
import { crudMembers } from './crud-fields.js'
import type { FlatEngine } from './engine.js'
import { memberNames } from './entity-fields.js'

/** What a source tells typegen. Each function gives TypeScript source. */
export interface Typing {
  /** The package that exports `EntityMethods`, `EntityFields` and `CrudFields`. */
  readonly module: string
  /** The type of a model's rows. Default: it is described by its members. */
  rowType?(model: Model, builder: Builder): string | undefined
  /** The type of a member's property, given the usual one. */
  propertyType?(member: Member, usual: string): string
}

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

function columnType({ kind, enumeration, isList }: Column): string {
  const type = enumeration
    ? [...new Set(enumeration.members.map(({ value }) => typeof value))].join(' | ')
    : TYPES[kind]
  return isList ? `readonly (${type})[]` : type
}

function property(engine: FlatEngine, typing: Typing, name: string, member: Member): string {
  const typed = (usual: string): string => typing.propertyType?.(member, usual) ?? usual
  if (member.is === 'embedded') return `${quote(name)}: ${describe(engine, typing, member)}`
  if (member.is === 'column') {
    const type = typed(columnType(member))
    return member.isNullable || !member.isSelectable ? `${quote(name)}?: ${type} | null` : `${quote(name)}: ${type}`
  }
  const target = engine.catalog.typeOf(member.target)
  const row = target ? `NexuskitEntityTypes[${quote(target.name)}]['source']` : 'object'
  return `${quote(name)}?: ${typed(member.isMany ? `readonly ${row}[]` : `${row} | null`)}`
}

function describe(engine: FlatEngine, typing: Typing, { members }: Holder): string {
  return `{ ${[...members].map(([name, member]) => property(engine, typing, name, member)).join('; ')} }`
}

function entityEntry(engine: FlatEngine, typing: Typing, type: ModelType): string {
  const { model } = type
  const source = typing.rowType?.(model, engine.builder) ?? describe(engine, typing, model)
  const properties = [...model.members].filter(([name, { path }]) => name === path).map(([name]) => quote(name))
  const members = [...memberNames(type)]
    .filter(([, { member }]) => canExpose(engine, member))
    .map(([name, { member, method }]) => {
      const target = member.is === 'relation' ? engine.catalog.typeOf(member.target) : type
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

export function declareEntities(engine: FlatEngine, typing: Typing): void {
  const types = engine.catalog.types.toSorted((a, b) => (a.name < b.name ? -1 : 1))
  const crud = [...crudMembers(engine)].map(
    ([name, { type, method }]) => `    ${name}: { method: '${method}'; type: '${type.name}' }`,
  )
  engine.builder.declareTypes(
    [
      'declare global {',
      '  interface NexuskitEntityTypes {',
      ...types.map((type) => entityEntry(engine, typing, type)),
      '  }',
      '  interface NexuskitCrudFields {',
      ...crud.sort(),
      '  }',
      '}',
    ].join('\n'),
  )
}
