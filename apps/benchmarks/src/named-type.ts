import { objectType } from 'nexus'

/** A hand-written type with a `name`, and perhaps one relation. */
export function namedType(name: string, relation?: object): ReturnType<typeof objectType> {
  return objectType({
    name,
    definition(t) {
      t.string('name')
      if (relation) t.field(relation as never)
    },
  })
}
