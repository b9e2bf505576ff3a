import {
  type GraphQLArgument,
  type GraphQLDirective,
  type GraphQLInputType,
  isEnumType,
  isListType,
  isNonNullType,
  isScalarType,
} from 'graphql'
import { hasDefault } from '../inputs/defaults.js'

function printValue(type: GraphQLInputType): string {
  if (isListType(type)) return `ReadonlyArray<${printType(type.ofType)}>`
  return `NexusGen${isScalarType(type) ? 'Scalars' : isEnumType(type) ? 'Enums' : 'Inputs'}['${type}']`
}

function printType(type: GraphQLInputType): string {
  return isNonNullType(type) ? printValue(type.ofType) : `${printValue(type)} | null`
}

function printArgs(args: readonly GraphQLArgument[], isRequired: (arg: GraphQLArgument) => boolean): string {
  const members = args.map((arg) => `${arg.name}${isRequired(arg) ? '' : '?'}: ${printType(arg.type)}`)
  return members.length > 0 ? `{ ${members.join('; ')} }` : 'Record<string, never>'
}

/** The args of each directive, and the `directives` option of an enum's member, which Nexus has no slot for. */
export function directiveTypes(directives: readonly GraphQLDirective[]): string {
  const entries = directives.map(({ name, args }) => {
    const given = printArgs(args, (arg) => isNonNullType(arg.type) && !hasDefault(arg))
    const filled = printArgs(args, (arg) => isNonNullType(arg.type) || hasDefault(arg))
    return `    ${name}: {\n      given: ${given}\n      filled: ${filled}\n    }`
  })
  return `declare global {
  interface NexuskitDirectives {
${entries.join('\n')}
  }
}

declare module 'nexus/dist/definitions/enumType.js' {
  interface EnumMemberInfo {
    directives?: import('@nexuskit/extensions').DirectiveUses<'ENUM_VALUE'>
  }
}`
}
