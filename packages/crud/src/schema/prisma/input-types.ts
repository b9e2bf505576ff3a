import { type core, enumType, inputObjectType } from 'nexus'
import { marked } from '../../access/guard.js'
import type { TypeRef } from '../column-types.js'
import type { LazyType } from '../lazy-types.js'
import type { PrismaEngine } from './engine.js'

export type Block = core.InputDefinitionBlock<string>

export interface InputType {
  readonly name: string
  /** What it is generated for. Default: its name, for a type that many share. */
  readonly subject?: unknown
  readonly where: string
  readonly extensions?: object
  definition(t: Block): void
}

/** Each use of it counts towards the depth of an input. */
export function lazyInput({ name, subject = name, where, extensions, definition }: InputType): [string, LazyType] {
  return [
    name,
    { subject, where, create: () => inputObjectType({ name, definition, extensions: marked({}, extensions) }) },
  ]
}

export function useInput({ types }: PrismaEngine, input: InputType): TypeRef {
  return types.use(...lazyInput(input))
}

/** An enum of the user's with this name will do, if it has these values. */
export function useEnum({ types }: PrismaEngine, name: string, members: readonly string[], where: string): TypeRef {
  return types.use(name, {
    subject: name,
    where,
    create: () => enumType({ name, members }),
    accepts(schema) {
      const values = (schema.getType(name) as { getValues?(): { value: unknown }[] }).getValues?.()
      return values?.every(({ value }) => members.includes(value as string)) ?? false
    },
  })
}
