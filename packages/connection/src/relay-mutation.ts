import { checkOptions, type NoInfer } from '@nexuskit/core'
import { type core, inputObjectType, mutationField, nonNull, nullable, objectType } from 'nexus'

/** The `definition` of a generated type, alone or with the type's other options. */
type Shape<Config extends { definition: unknown }> = Config['definition'] | Omit<Config, 'name'>

/** The config of `relayMutation`. It also takes the options of any field, such as another plugin's `auth`. */
export type RelayMutationConfig<FieldName extends string> = core.CommonFieldConfig &
  NexusGenPluginFieldConfig<'Mutation', FieldName> & {
    /** The fields of the `input` arg. */
    readonly input: Shape<core.NexusInputObjectTypeConfig<`${Capitalize<FieldName>}Input`>>
    /** The fields of the answer. */
    readonly payload: Shape<core.NexusObjectTypeConfig<`${Capitalize<FieldName>}Payload`>>
    /** Gets `{ input }` as its args, and returns the payload or null. */
    readonly resolve: core.FieldResolver<'Mutation', FieldName>
    readonly extensions?: core.CommonOutputFieldConfig<'Mutation', FieldName>['extensions']
  }

type Definitions = [
  field: core.NexusExtendTypeDef<'Mutation'>,
  input: core.NexusInputObjectTypeDef<string>,
  payload: core.NexusObjectTypeDef<string>,
]

interface TypeConfig {
  readonly name: string
  readonly definition: (t: unknown) => void
}

function typeConfig(owner: string, name: string, shape: unknown): TypeConfig {
  const config = (typeof shape === 'function' ? { definition: shape } : shape) as Partial<TypeConfig>
  checkOptions(owner, { definition: config.definition }, { definition: 'function' }, ['definition'])
  if ('name' in config) throw new TypeError(`${owner}: its name is ${name}, after the mutation. Remove \`name\`.`)
  return { ...config, name } as TypeConfig
}

/**
 * A mutation in Relay's style, for `types`. `renameUser` takes one `input` of the type `RenameUserInput`, and answers
 * with a `RenameUserPayload`. It needs no plugin.
 *
 * @example
 * relayMutation('renameUser', {
 *   input: (t) => t.nonNull.string('name'),
 *   payload: (t) => t.field('user', { type: 'User' }),
 *   resolve: async (_root, { input }, ctx) => ({ user: await rename(ctx.user, input.name) }),
 * })
 */
export function relayMutation<FieldName extends string>(
  name: FieldName,
  config: RelayMutationConfig<NoInfer<FieldName>>,
): Definitions
export function relayMutation(name: string, config: object): Definitions {
  if (typeof name !== 'string' || !/^[_A-Za-z]\w*$/.test(name)) {
    throw new TypeError("relayMutation takes the name of a field first, as in relayMutation('renameUser', { … }).")
  }
  const where = `Mutation.${name}`
  const { input, payload, ...field } = { ...config } as Record<string, unknown>
  const shape = ['function', 'object'] as const
  const checks = { input: shape, payload: shape, resolve: 'function' } as const
  checkOptions(where, { input, payload, resolve: field.resolve }, checks, Object.keys(checks))
  for (const [option, home] of Object.entries({ args: 'input', type: 'payload' })) {
    if (option in field) throw new TypeError(`${where}: relayMutation takes no \`${option}\`. Use \`${home}\`.`)
  }

  const stem = name.charAt(0).toUpperCase() + name.slice(1)
  const inputType = inputObjectType(typeConfig(`${where} \`input\``, `${stem}Input`, input))
  // A payload with a field that takes args would otherwise pass for a group of mutations.
  const payloadType = objectType({
    ...{ mutationNamespace: false },
    ...typeConfig(`${where} \`payload\``, `${stem}Payload`, payload),
  })
  const made = { ...field, type: nullable(payloadType), args: { input: nonNull(inputType) } }
  return [mutationField(name, made as core.FieldOutConfig<'Mutation', string>), inputType, payloadType]
}
