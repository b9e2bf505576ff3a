import { withNodeLoader } from '@nexuskit/connection/builder'
import { type core, objectType } from 'nexus'
import { readDeclaration } from '../declaration.js'
import { isName } from './names.js'

/** The first argument of `t.modelFields` that hands it a declaration. Nexus gives a type no other way to a plugin. */
export const DECLARE = Symbol.for('nexuskit.prisma.declare')

type Block = core.ObjectDefinitionBlock<string> & { modelFields?(...args: unknown[]): void }

interface Loads {
  loadMany(model: string, ids: readonly unknown[]): Promise<(object | null)[]>
}

/** An object type for a Prisma model. `module` exports the type of its rows. */
export function prismaType(module: string, model: string, config: object): core.NexusObjectTypeDef<string> {
  if (typeof model !== 'string') throw new TypeError("modelType takes the name of a model, as in modelType('User').")
  const owner = `modelType('${model}')`
  const { declaration, definition, rest } = readDeclaration<Block>(owner, { entity: model, entityName: model }, config)
  if (!isName(declaration.name))
    throw new TypeError(`${owner}: GraphQL refuses that name. Give the type a \`name\` in ASCII.`)
  if (declaration.name === 'Query' || declaration.name === 'Mutation') {
    throw new TypeError(`${owner}: a root type cannot show a model. Rename it: { name: '${declaration.name}Model' }.`)
  }
  return objectType({
    name: declaration.name,
    sourceType: `import('${module}').ModelRow<'${model}'>`,
    ...rest,
    extensions: withNodeLoader((ids, ctx) => (ctx.models as Loads).loadMany(model, ids), rest.extensions),
    definition(t: Block) {
      if (!t.modelFields) throw new Error(`${owner} needs prismaPlugin({ datamodel, client }). Add it to \`plugins\`.`)
      t.modelFields(DECLARE, declaration)
      if (definition) definition(t)
      else t.modelFields()
    },
  })
}
