// The `version` that `updateOne` and `deleteOne` take on a model that has one.
import { arg, type core, nonNull } from 'nexus'
import type { Model } from '../model/model.js'
import { checkValue } from '../model/values.js'
import { converted } from '../query/input-errors.js'
import type { Mutation } from '../query/write.js'
import type { TypeRef } from './column-types.js'

export function takesVersion({ version }: Model, method: Mutation['method']): boolean {
  return version !== undefined && (method === 'updateOne' || method === 'deleteOne')
}

export function versionArgs(model: Model, method: Mutation['method']): core.ArgsRecord {
  if (!takesVersion(model, method)) return {}
  const type: TypeRef = model.version?.scalar ?? (model.version?.kind === 'int' ? 'Int' : 'BigInt')
  const description = 'The version that you read. If the row has another by now, the mutation fails with `CONFLICT`.'
  return { version: nonNull(arg({ type, description })) }
}

/** The same mutation, which must find its row at the version that was sent, if one was. */
export function atVersion(mutation: Mutation, sent: unknown): Mutation {
  if (sent == null || (mutation.method !== 'updateOne' && mutation.method !== 'deleteOne')) return mutation
  if (!mutation.choice.model.version) return mutation
  const version = converted('version', () => checkValue({ kind: 'bigint', isList: false }, sent))
  return { ...mutation, version: BigInt(version as string) }
}
