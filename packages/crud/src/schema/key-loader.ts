// Lets another plugin load a type's rows by any of its unique keys, as a federated graph does.
import { fromGlobalId } from '@nexuskit/connection'
import { type RowLoader, withTypeFacts } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import type { Exposure, ModelType } from '../access/model-type.js'
import type { Column } from '../model/model.js'
import { ALWAYS } from '../query/filter.js'
import type { Engine } from './engine.js'
import { keyFrom } from './lookups.js'

/** Undefined for a global id of another type, or one that is malformed. */
function ownValue(sent: unknown, { idOf }: Exposure): unknown {
  try {
    return idOf ? fromGlobalId(String(sent), idOf).id : (sent ?? undefined)
  } catch {
    return undefined
  }
}

function loaderBy({ reader }: Engine, { model, fields }: ModelType, names: readonly string[]): RowLoader | string {
  const other = names.find((name) => fields.get(name)?.member.is !== 'column' || !fields.get(name)?.isDirect)
  if (other !== undefined) return `\`${other}\` does not show a column as it is`
  const exposures = names.map((name) => fields.get(name) as Exposure)
  const by = exposures.map(({ member }) => member as Column)
  if (![model.key, ...model.uniques].some((unique) => unique.every((column) => by.includes(column)))) {
    return `no primary key or unique constraint covers \`${names.join(' ')}\``
  }
  return async (sent, context, info) => {
    const keys = sent.flatMap((each) => {
      const values = names.map((name, index) => ownValue(each[name], exposures[index] as Exposure))
      const key = values.includes(undefined) ? undefined : keyFrom(by, values)
      return key ? [key] : []
    })
    if (keys.length === 0) return []
    const groups = await reader.session({ context, info }).groups({ model, filter: ALWAYS, joins: [] }, { by, keys })
    const rows = groups.flat()
    reader.budget(info).spend(rows.length, info)
    return rows
  }
}

export function offerKeyLoaders(engine: Engine, schema: GraphQLSchema): void {
  for (const built of Object.values(schema.getTypeMap())) {
    const type = engine.catalog.named(built.name)
    if (type) built.extensions = withTypeFacts({ loaderBy: (names) => loaderBy(engine, type, names) }, built.extensions)
  }
}
