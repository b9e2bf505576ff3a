import type { NoInfer } from '@nexuskit/core'
import { prismaType } from '@nexuskit/crud'
import type { core } from 'nexus'
import type { ModelTypeConfig } from './options.js'
import type { ModelName } from './types/generated.js'

/** An object type for a model of the Prisma schema. */
export function modelType<Model extends ModelName, Name extends string = Model>(
  model: Model,
  config?: { /** Default: the model's name. */ readonly name?: Name } & ModelTypeConfig<NoInfer<Model>, NoInfer<Name>>,
): core.NexusObjectTypeDef<Name>
export function modelType(model: string, config: object = {}): core.NexusObjectTypeDef<string> {
  return prismaType('@nexuskit/prisma', model, config)
}
