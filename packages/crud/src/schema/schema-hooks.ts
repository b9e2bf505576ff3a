import type { Engine } from './engine.js'
import { engineHooks } from './hooks.js'

type SchemaHooks = ReturnType<typeof engineHooks> & { onAddInputField(field: { type: unknown }): void }

/** The engine's hooks, with those that order the building of types. */
export function schemaHooks(engine: Engine): SchemaHooks {
  const { breadthFirst, catalog } = engine
  const hooks = engineHooks(engine)
  return {
    ...hooks,
    onBeforeBuild() {
      hooks.onBeforeBuild()
      for (const type of catalog.allTypes) if (type.isSecondary && type.inputName) engine.spelling.offerTypes(type)
      breadthFirst.reserve(catalog.allTypes)
    },
    onAddOutputField(field) {
      breadthFirst.note(field)
      return hooks.onAddOutputField(field)
    },
    onAddInputField: (field) => breadthFirst.note(field),
    onMissingType: (name, lens) => breadthFirst.fill(name) ?? hooks.onMissingType(name, lens),
  }
}
