import { type core, enumType, inputObjectType } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import type { TypeRef } from '../column-types.js'
import type { InputFacts, LazyType } from '../lazy-types.js'
import type { PrismaEngine } from './engine.js'

export type Block = core.InputDefinitionBlock<string>

export interface InputType {
  readonly name: string
  /** What it is generated for. Default: its name, for a type that many share. */
  readonly subject?: unknown
  readonly where: string
  readonly extensions?: object
  readonly facts?: InputFacts
  definition(t: Block): void
}

/** What the names of a type's inputs start with. */
export function stemOf({ inputName, name }: ModelType): string {
  return inputName ?? name
}

/** Each use of it counts towards the depth of an input. */
export function lazyInput({
  name,
  subject = name,
  where,
  extensions,
  facts,
  definition,
}: InputType): [string, LazyType] {
  return [
    name,
    { subject, where, facts, create: () => inputObjectType({ name, definition, extensions: marked({}, extensions) }) },
  ]
}

export function useInput({ types }: PrismaEngine, input: InputType): TypeRef {
  return types.use(...lazyInput(input))
}

/** An enum of the user's with this name will do, if it has these values. Beside a Prisma enum with others, it is renamed. */
export function useEnum(
  { types, spelling }: PrismaEngine,
  usual: string,
  members: readonly string[],
  where: string,
): TypeRef {
  const isTaken = spelling.facts.enumValues?.(usual)?.some((value) => !members.includes(value))
  const name = isTaken ? `Prisma${usual}` : usual
  // Without it, typegen takes the namesake in Prisma Client's namespace for an export.
  const sourceType = members.map((member) => JSON.stringify(member)).join(' | ')
  return types.use(name, {
    subject: name,
    where,
    create: () => enumType({ name, members, sourceType }),
    accepts(schema) {
      const values = (schema.getType(name) as { getValues?(): { value: unknown }[] }).getValues?.()
      return values?.every(({ value }) => members.includes(value as string)) ?? false
    },
  })
}
