// What the plugin adds to `t`.
import { type core, dynamicOutputMethod, dynamicOutputProperty } from 'nexus'
import type { ModelType } from '../../access/model-type.js'
import type { FieldConfig } from '../field.js'
import type { CrudFields } from './crud-fields.js'
import { declareMain, declareNamesakes, declarePlain, modelNamed, nameInputs } from './declarations.js'
import type { PrismaEngine } from './engine.js'
import { prismaSite } from './field.js'
import { modelField, modelFields } from './model-fields.js'
import { DECLARE } from './model-type.js'

/** As the first argument of `t.modelFields`, each makes it stand for a property. Only a method knows its chain. */
const MODEL = Symbol('model')
const CRUD = Symbol('crud')

type Block = { modelFields(...args: unknown[]): void }

/** A field, which cannot be made until Nexus has found all types. Each step is taken for all before the next. */
interface Plan {
  declare?(): unknown
  note?(): void
  make(): FieldConfig[]
}

/** An object that has every name, since which are right is known only once Nexus has found all types. */
function anyMember<T extends object>(target: T, add: (name: string, config: unknown) => void): T {
  const members: T = new Proxy(target, {
    get(_, name) {
      if (typeof name !== 'string') return undefined
      return (config: unknown) => {
        add(name, config)
        return members
      }
    },
  })
  return members
}

function modelProperty(t: Block): object {
  const of = (model: unknown): object => anyMember({}, (name, config) => t.modelFields(MODEL, { model }, name, config))
  return anyMember(of, (name, config) => t.modelFields(MODEL, undefined, name, config))
}

function planOf(
  engine: PrismaEngine,
  crud: CrudFields,
  { typeName, args, wrapping }: core.OutputFactoryConfig<unknown>,
): Plan {
  function ownType(): ModelType {
    const { catalog, builder } = engine
    const model = catalog.named(typeName)?.model ?? catalog.modelOf(typeName)
    if (model) return declarePlain(engine, typeName, modelNamed(engine, model.name, typeName), typeName)
    return builder.fail(
      typeName,
      "it uses t.model, but no model has its name. Say which it shows, as in t.model('User').id().",
    )
  }
  if (args[0] === CRUD) {
    const [, name, config] = args
    const site = prismaSite(typeName, name, config, wrapping)
    return { note: () => crud.note(site, name), make: () => [crud.make(site, name)] }
  }
  if (args[0] !== MODEL) return { make: () => modelFields(engine, ownType(), args[0], wrapping) }
  const [, named, name, config] = args
  const declare = named && (() => declarePlain(engine, typeName, modelNamed(engine, named.model, typeName), typeName))
  return { declare, make: () => [modelField(engine, (declare ?? ownType)(), name, config, wrapping)] }
}

/** Adds the methods, and returns the plugin's `onBeforeBuild` hook. `module` exports their types. */
export function addMethods(engine: PrismaEngine, crud: CrudFields, module: string): () => void {
  const { builder } = engine
  const typed = (type: string): string => `: import('${module}').${type}<TypeName>`
  const waiting: Plan[] = []

  // Nexus runs a definition once to find types and once to build.
  function factory(call: core.OutputFactoryConfig<unknown>): void {
    if (call.args[0] === DECLARE) declareMain(engine, call.args[1])
    else if (call.stage === 'walk') waiting.push(planOf(engine, crud, call))
    else for (const field of planOf(engine, crud, call).make()) call.typeDef.field(field as never)
  }

  builder.addType(dynamicOutputMethod({ name: 'modelFields', typeDefinition: typed('ExposeFields'), factory }))
  builder.addType(
    dynamicOutputProperty({
      name: 'model',
      typeDescription: "Exposes a field of this type's Prisma model.",
      typeDefinition: typed('ModelProperty'),
      factory: ({ typeDef }) => modelProperty(typeDef as unknown as Block),
    }),
  )
  builder.addType(
    dynamicOutputProperty({
      name: 'crud',
      typeDescription: 'Adds a field that reads or writes a Prisma model.',
      typeDefinition: typed('CrudFields'),
      factory: ({ typeDef }) =>
        anyMember({}, (name, config) => (typeDef as unknown as Block).modelFields(CRUD, name, config)),
    }),
  )

  return () => {
    const plans = waiting.splice(0)
    for (const plan of plans) plan.declare?.()
    declareNamesakes(engine, (name) => builder.hasType(name))
    nameInputs(engine)
    for (const plan of plans) plan.note?.()
    engine.breadthFirst.addTypesOf(plans.flatMap((plan) => plan.make()))
  }
}
