// The two scalars that columns need and @nexuskit/scalars lacks. One of the user's with the same name is used instead.
import { GraphQLError, Kind, type ValueNode } from 'graphql'
import { type core, scalarType } from 'nexus'
import { DECIMAL } from '../model/values.js'

function refuse(scalar: string, expected: string, node?: ValueNode): never {
  const message = `${scalar} cannot represent this value. Expected ${expected}.`
  // For a variable, the first releases of graphql 16 keep only the code of the original error.
  const originalError = new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } })
  throw new GraphQLError(message, { nodes: node, originalError })
}

function parseDecimal(value: unknown, node?: ValueNode): string {
  const isDecimal = (typeof value === 'string' || typeof value === 'number') && DECIMAL.test(String(value))
  return isDecimal ? String(value) : refuse('Decimal', 'a number, or its digits as a string', node)
}

function parseBytes(value: unknown, node?: ValueNode): Buffer {
  const bytes = typeof value === 'string' ? Buffer.from(value, 'base64') : undefined
  // Node skips what is not base64.
  return bytes && bytes.toString('base64') === value ? bytes : refuse('Bytes', 'base64 with padding', node)
}

export function columnScalar(name: string): core.NexusScalarTypeDef<string> | undefined {
  if (name === 'Decimal') {
    return scalarType({
      name,
      description: 'An exact decimal number, as a string such as `"19.90"`. As input, a number will do too.',
      sourceType: 'string',
      serialize(value) {
        const text = String(value)
        if (DECIMAL.test(text) || /^(NaN|-?Infinity)$/.test(text)) return text
        throw new TypeError("Decimal cannot represent this column's value. Give its field another `type`.")
      },
      parseValue: (value) => parseDecimal(value),
      parseLiteral: (node) => parseDecimal('value' in node && node.kind !== Kind.ENUM && node.value, node),
    })
  }
  if (name !== 'Bytes') return undefined
  return scalarType({
    name,
    description: 'Binary data, as base64.',
    sourceType: 'Uint8Array',
    serialize: (value) => Buffer.from(value as Uint8Array).toString('base64'),
    parseValue: (value) => parseBytes(value),
    parseLiteral: (node) => parseBytes(node.kind === Kind.STRING && node.value, node),
  })
}
