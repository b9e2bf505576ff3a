import { UserInputError } from '@nexuskit/core'
import { base64Encode, strictBase64Decode } from '../base64.js'

export type LocalId = string | number | bigint

/** The id that is unique across types: the base64 of `Type:id`, as graphql-relay makes it. */
export function toGlobalId(type: string, id: LocalId): string {
  if (!['string', 'number', 'bigint'].includes(typeof id)) {
    throw new TypeError(
      `The id of a ${type} must be a string, a number or a bigint, but is ${id === null ? null : typeof id}.`,
    )
  }
  return base64Encode(`${type}:${id}`)
}

export function parseGlobalId(globalId: string): { type: string; id: string } | undefined {
  const [, type, id] = /^([_A-Za-z]\w*):(.*)$/s.exec(strictBase64Decode(globalId) ?? '') ?? []
  return type === undefined || id === undefined ? undefined : { type, id }
}

/** Reads a global id. It throws `BAD_USER_INPUT` for anything else, and for an id whose type is not `expectedType`. */
export function fromGlobalId(globalId: string, expectedType?: string): { type: string; id: string } {
  const parsed = parseGlobalId(globalId)
  if (!parsed) throw new UserInputError('This is not a global id')
  if (expectedType !== undefined && parsed.type !== expectedType) {
    throw new UserInputError(`This is not the id of a ${expectedType}`)
  }
  return parsed
}
