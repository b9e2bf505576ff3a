// What the types of `t.model` and `t.crud` cannot work out from the Prisma schema.
import type { CrudFields } from './crud-fields.js'

export function declareModels({ engine, members }: CrudFields): void {
  const { catalog, spelling, builder } = engine
  const types = [...spelling.typeNames].map((name) => `    ${name}: '${catalog.named(name)?.model.name}'`)
  const crud = [...members].map(
    ([name, { model, method }]) => `    ${name}: { method: '${method}'; model: '${model.name}' }`,
  )
  const serverSet = catalog.types.flatMap(({ model, setOnCreate = {} }) => {
    const names = Object.keys(setOnCreate).map((name) => `'${name}'`)
    return names.length > 0 ? `    ${model.name}: ${names.join(' | ')}` : []
  })
  const namesOf = (all = {}): string =>
    Object.keys(all)
      .map((name) => `'${name}'`)
      .join(' | ') || 'never'
  const custom = catalog.types
    .filter(({ filters, sorts }) => filters || sorts)
    .map(({ model, filters, sorts }) => `    ${model.name}: { filters: ${namesOf(filters)}; sorts: ${namesOf(sorts)} }`)
  const lines = [
    ...(custom.length > 0 ? ['  interface NexuskitPrismaCustom {', ...custom.sort(), '  }'] : []),
    ...['  interface NexuskitPrismaTypes {', ...types.sort(), '  }'],
    ...['  interface NexuskitPrismaCrud {', ...crud.sort(), '  }'],
    ...(serverSet.length > 0 ? ['  interface NexuskitPrismaServerSet {', ...serverSet.sort(), '  }'] : []),
  ]
  builder.declareTypes(['declare global {', ...lines, '}'].join('\n'))
}
