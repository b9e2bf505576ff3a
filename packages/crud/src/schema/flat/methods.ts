// What the plugin adds to `t`.
import { type core, dynamicOutputMethod, dynamicOutputProperty } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import { type FieldConfig, siteOf } from '../field.js'
import { crudField, crudMember } from './crud-fields.js'
import type { FlatEngine } from './engine.js'
import { entityField, entityFields } from './entity-fields.js'
import { DECLARE } from './entity-type.js'

type Call = Pick<core.OutputFactoryConfig<unknown>, 'typeDef' | 'stage'>

type Block = Record<'entityField' | 'crudField', (...args: unknown[]) => void>

/** The first argument of `t.crudField` that makes it stand for a member of `t.crud`. Only a method knows its chain. */
const MEMBER = Symbol('member')

/** An object that has every name, since which are right is known only once Nexus has found all types. */
function anyMember(add: (name: string, args: unknown[]) => void): object {
  return new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' ? (...args: unknown[]) => add(name, args) : undefined) },
  )
}

/** Adds the methods, and returns the plugin's `onBeforeBuild` hook. `module` exports their types. */
export function addMethods(engine: FlatEngine, module: string): () => void {
  const ours = (type: string): string => `import('${module}').${type}`
  const { builder, catalog } = engine
  const waiting: (() => FieldConfig[])[] = []

  // Nexus runs a definition once to find types and once to build. A field cannot be made until all are found.
  function add({ typeDef, stage }: Call, make: () => FieldConfig[]): void {
    if (stage === 'walk') waiting.push(make)
    else for (const field of make()) typeDef.field(field as never)
  }

  function ownType(typeName: string): ModelType {
    return (
      catalog.named(typeName) ??
      builder.fail(typeName, 'it uses t.entity, but is no entity type. Define it with entityType.')
    )
  }

  function method(name: string, factory: (call: core.OutputFactoryConfig<unknown>) => void): void {
    builder.addType(
      dynamicOutputMethod({ name, typeDefinition: `: ${ours(`EntityMethods<TypeName>['${name}']`)}`, factory }),
    )
  }

  method('entityField', (call) => {
    const [name, config] = call.args
    add(call, () => [entityField(engine, ownType(call.typeName), name, config, call.wrapping)])
  })
  method('entityFields', (call) => {
    const [which, declaration] = call.args
    if (which === DECLARE) catalog.declare(declaration)
    else add(call, () => entityFields(engine, ownType(call.typeName), which, call.wrapping))
  })
  method('crudField', (call) => {
    const { typeName, args, wrapping } = call
    if (args[0] === MEMBER) {
      const [, member, ...given] = args
      const [name, config] = typeof given[0] === 'string' ? given : [member, given[0] ?? given[1]]
      return add(call, () => [crudMember(engine, siteOf(typeName, name, config, wrapping), member)])
    }
    const { entity, method: crudMethod, ...config } = args[1] ?? {}
    add(call, () => [crudField(engine, siteOf(typeName, args[0], config, wrapping), entity, crudMethod)])
  })

  builder.addType(
    dynamicOutputProperty({
      name: 'entity',
      typeDescription: "Exposes a column or a relation of this type's entity.",
      typeDefinition: `: ${ours('EntityFields<TypeName>')}`,
      factory: ({ typeDef }) => anyMember((name, args) => (typeDef as unknown as Block).entityField(name, ...args)),
    }),
  )
  builder.addType(
    dynamicOutputProperty({
      name: 'crud',
      typeDescription: 'Adds a field that reads or writes an entity.',
      typeDefinition: `: ${ours('CrudFields<TypeName>')}`,
      factory: ({ typeDef }) =>
        anyMember((name, args) => (typeDef as unknown as Block).crudField(MEMBER, name, ...args)),
    }),
  )

  return () => engine.breadthFirst.addTypesOf(waiting.splice(0).flatMap((make) => make()))
}
