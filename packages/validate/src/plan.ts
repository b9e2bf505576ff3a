// What to check for each field. All of it is decided while the schema is built.
import { andThen, type Builder, optionsOf, type SchemaField } from '@nexuskit/core'
import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
} from 'graphql'
import { ValidationError } from 'yup'
import { type Check, eachMember, eachPresent, inTurn } from './checks.js'
import { rules } from './rules.js'
import { argsCheck, isSchema, namesIn, objectCheck, pass, type Report, valueCheck } from './schemas.js'
import type { Members } from './standard.js'
import { isPlain } from './values.js'

/** An option, and where it was written. */
interface Written {
  readonly value: unknown
  readonly coordinate: string
}

/** An arg or an input field, with its `validate` options. */
interface Input {
  readonly name: string
  readonly type: GraphQLInputType
  readonly written: readonly Written[]
}

type ValidateFunction = (...parameters: unknown[]) => unknown

/** Returns a function that gives the check of a field's args, or undefined if there is nothing to check. */
export function planChecks(schema: GraphQLSchema, builder: Builder): (field: SchemaField) => Check | undefined {
  const reportAt = (coordinate: string): Report => builder.report.bind(builder, coordinate)
  const checked = typesToCheck(schema)
  const typeChecks = new Map<unknown, Check>()

  function inputCheck({ type, written }: Input): Check | undefined {
    const named = getNamedType(type)
    // Looked up late, since an input type may contain itself.
    const ofType: Check = (value, path, ctx, parent) => (typeChecks.get(named) as Check)(value, path, ctx, parent)
    const own = written.map(({ value, coordinate }) => valueCheck(value, type, reportAt(coordinate)))
    return sequence(checked.has(named) ? [eachPresent(ofType), ...own] : own)
  }

  function membersCheck(inputs: readonly Input[]): Check[] {
    const checks = inputs.flatMap((input) => {
      const check = inputCheck(input)
      return check ? [[input.name, check] as const] : []
    })
    return checks.length > 0 ? [eachMember(checks)] : []
  }

  function checkNames({ value, coordinate }: Written, members: Members, kind: string): void {
    const known = Object.keys(members)
    for (const name of namesIn(value).filter((name) => !known.includes(name))) {
      const fix = known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Remove it.'
      builder.report(coordinate, `\`validate\` names "${name}", but there is no such ${kind}. ${fix}`)
    }
  }

  function typeCheck(type: GraphQLInputObjectType): Check {
    const fields = type.getFields()
    const inputs = Object.values(fields).map((field) => ({
      ...field,
      written: writtenOn(field, `${type.name}.${field.name}`),
    }))
    const own = writtenOn(type, type.name).map((written) => {
      checkNames(written, fields, 'field')
      return objectCheck(written.value, fields, reportAt(type.name))
    })
    return sequence([...membersCheck(inputs), ...own]) ?? pass
  }

  for (const type of checked) if (isInputObjectType(type)) typeChecks.set(type, typeCheck(type))

  return (field) => {
    const { args } = field.definition
    const members: Members = Object.fromEntries(args.map((arg) => [arg.name, arg]))
    const inputs = args.map((arg) => ({ ...arg, written: declared(field, 'validate', arg.name) }))
    const own = declared(field, 'validate').map((written) => {
      const { value, coordinate } = written
      if (typeof value === 'function' && !isSchema(value)) {
        return functionCheck(value as ValidateFunction, members, coordinate)
      }
      checkNames(written, members, 'arg')
      return argsCheck(value, members, reportAt(coordinate))
    })
    return sequence([...membersCheck(inputs), ...own])
  }
}

/** All values of an option, the interfaces' before the field's own. One that is written twice counts once. */
export function declared(field: SchemaField, option: string, argName?: string): Written[] {
  const all = field.declarations(option, argName).reverse()
  return all.filter(({ value }, index) => all.findIndex((other) => other.value === value) === index)
}

function writtenOn(element: { readonly extensions: object }, coordinate: string): Written[] {
  const value = optionsOf(element).validate
  return value === undefined ? [] : [{ value, coordinate }]
}

function sequence([first, ...others]: Check[]): Check | undefined {
  return first && inTurn(first, ...others)
}

/** The input types that have a `validate`, on themselves or at any depth below. */
function typesToCheck(schema: GraphQLSchema): Set<unknown> {
  const types = Object.values(schema.getTypeMap()).filter(isInputObjectType)
  const found = new Set<unknown>()
  const holders = new Map<unknown, GraphQLInputObjectType[]>(types.map((type) => [type, []]))
  for (const type of types) {
    const fields = Object.values(type.getFields())
    if ([type, ...fields].some((element) => optionsOf(element).validate !== undefined)) found.add(type)
    for (const field of fields) holders.get(getNamedType(field.type))?.push(type)
  }
  // A set's loop also visits what is added to it on the way.
  for (const type of found) for (const holder of holders.get(type) ?? []) found.add(holder)
  return found
}

/** The function runs for each call, and what it returns is never kept, since it may hold the time or the caller. */
function functionCheck(validate: ValidateFunction, members: Members, coordinate: string): Check {
  const report: Report = (problemAndFix) => {
    throw new TypeError(`${coordinate}: ${problemAndFix}`)
  }
  return (args, path, ctx) =>
    andThen(validate(rules, args, ctx), (returned) => {
      if (returned == null || returned === true) return { value: args }
      if (returned === false) return { value: args, failures: [new ValidationError('Invalid arguments')] }
      return argsCheck(withoutUndefined(returned), members, report)(args, path, ctx)
    })
}

/** Allows `{ email: isGuest ? string().required() : undefined }`. */
function withoutUndefined(returned: unknown): unknown {
  if (!isPlain(returned) || isSchema(returned) || !Object.values(returned).includes(undefined)) return returned
  return Object.fromEntries(Object.entries(returned).filter(([, schema]) => schema !== undefined))
}
