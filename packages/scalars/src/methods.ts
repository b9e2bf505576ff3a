import type { GraphQLScalarType } from 'graphql'
import { type core, dynamicInputMethod, dynamicOutputMethod } from 'nexus'

const FIELD_NAME = '<FieldName extends string>(fieldName: FieldName'

/**
 * `t.<name>` on output and input types. Nexus's `asNexusMethod` would put the scalar in the schema even if no field
 * used it; these refer to it by name alone. `onUse` is told each field, as `Type.field`.
 */
export function scalarMethods(
  name: string,
  scalar: GraphQLScalarType,
  onUse: (coordinate: string) => void,
): core.NexusAcceptedTypeDef[] {
  const typeDescription = scalar.description?.replaceAll('*/', '*\\/')
  const factory = ({ typeDef, typeName, args: [fieldName, config] }: MethodCall): void => {
    onUse(`${typeName}.${fieldName}`)
    typeDef.field(fieldName as string, { ...(config as object), type: scalar.name })
  }
  return [
    dynamicOutputMethod({
      name,
      typeDescription,
      typeDefinition: `${FIELD_NAME}, ...opts: core.ScalarOutSpread<TypeName, FieldName>): void`,
      factory,
    }),
    dynamicInputMethod({
      name,
      typeDescription,
      typeDefinition: `${FIELD_NAME}, opts?: core.CommonInputFieldConfig<TypeName, FieldName>): void`,
      factory,
    }),
  ]
}

interface MethodCall {
  readonly typeDef: { field(name: string, config: { type: string }): void }
  readonly typeName: string
  readonly args: readonly unknown[]
}
