// What the types of `t.model` and `t.crud` cannot work out from the Prisma schema.
import type { CrudFields } from './crud-fields.js'

export function declareModels({ engine, members }: CrudFields): void {
  const { catalog, spelling, builder } = engine
  const types = [...spelling.typeNames].map((name) => `    ${name}: '${catalog.named(name)?.model.name}'`)
  const crud = [...members].map(
    ([name, { model, method }]) => `    ${name}: { method: '${method}'; model: '${model.name}' }`,
  )
  const lines = [
    ...['  interface NexuskitPrismaTypes {', ...types.sort(), '  }'],
    ...['  interface NexuskitPrismaCrud {', ...crud.sort(), '  }'],
  ]
  builder.declareTypes(['declare global {', ...lines, '}'].join('\n'))
}
