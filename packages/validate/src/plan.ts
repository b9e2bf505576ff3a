// What to check for each field. All of it is decided while the schema is built.
import { andThen, type Builder, optionsOf, type SchemaField, typeFactsOf } from '@nexuskit/core'
import {
  type GraphQLArgument,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  getNamedType,
  isInputObjectType,
} from 'graphql'
import { ValidationError } from 'yup'
import { type Check, eachMember, eachPresent, inMemberOrder, inTurn } from './checks.js'
import { lengthCheck, schemaOfMember } from './lengths.js'
import { onlySent } from './partial.js'
import { inRounds } from './rounds.js'
import { rules } from './rules.js'
import {
  A_SCHEMA,
  isSchema,
  isShape,
  namesIn,
  objectCheck,
  type Report,
  type Rule,
  rulesCheck,
  rulesIn,
  type Subject,
} from './schemas.js'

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
export function planChecks(
  schema: GraphQLSchema,
  builder: Builder,
  maxIssues: number,
): (field: SchemaField) => Check | undefined {
  const reportAt = (coordinate: string): Report => builder.report.bind(builder, coordinate)
  const checked = typesToCheck(schema)
  const typeChecks = new Map<unknown, Check>()

  /** The checks of the members' own input types, after a look at the lengths that the next rule allows. */
  function typesBelow(inputs: readonly Input[], outer: Written | undefined): Check[] {
    const checks = inputs.flatMap(({ name, type, written }) => {
      const named = getNamedType(type)
      if (!checked.has(named)) return []
      // Looked up late, since an input type may contain itself.
      const ofType = eachPresent((value, path, call) => (typeChecks.get(named) as Check)(value, path, call))
      const nextRule = written[0] ? written[0].value : outer && schemaOfMember(outer.value, name)
      return [[name, nextRule ? inTurn([lengthCheck(nextRule, type, maxIssues), ofType]) : ofType] as const]
    })
    return checks.length > 0 ? [eachMember(checks)] : []
  }

  function ownRules({ name, written }: Input): Rule[] {
    return written.flatMap(({ value, coordinate }) => {
      if (isSchema(value)) return { name, schema: value, isOwn: true }
      builder.report(coordinate, `\`validate\` must be ${A_SCHEMA}.`)
      return []
    })
  }

  function checkNames({ value, coordinate }: Written, { members, isArgs }: Subject): void {
    const known = Object.keys(members)
    for (const name of namesIn(value).filter((name) => !known.includes(name))) {
      const fix = known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Remove it.'
      const kind = isArgs ? 'arg' : 'field'
      builder.report(coordinate, `\`validate\` names "${name}", but there is no such ${kind}. ${fix}`)
    }
  }

  function wholeCheck({ value, coordinate }: Written, subject: Subject): Check {
    const isFunction = subject.isArgs && typeof value === 'function' && !isSchema(value)
    if (isFunction) return functionCheck(value as ValidateFunction, subject, coordinate)
    return objectCheck(value, subject, reportAt(coordinate))
  }

  /** The check of a field's args or of an input object: its members' types, their rules, and then its own. */
  function subjectCheck(inputs: readonly Input[], written: readonly Written[], type?: GraphQLInputObjectType): Check {
    const isArgs = type === undefined
    const subject: Subject = { members: Object.fromEntries(inputs.map((each) => [each.name, each])), isArgs, maxIssues }
    for (const each of written) checkNames(each, subject)
    // A shape is one more rule for each member, and joins their own so that all see each other's results.
    const [first] = written
    const shape = first && isShape(first.value) ? rulesIn(first.value, reportAt(first.coordinate)) : undefined
    const rounds = inRounds([...inputs.flatMap(ownRules), ...(shape ?? [])])
    const ofRounds = rounds.map((round) => rulesCheck(round, subject))
    const ofRules = type && typeFactsOf(type).isPartial ? ofRounds.map((check) => onlySent(check, type)) : ofRounds
    const ofMembers = inTurn([...typesBelow(inputs, first), ...ofRules])
    const ofWhole = written.slice(shape ? 1 : 0).map((each) => wholeCheck(each, subject))
    return inTurn([isArgs ? ofMembers : sortingFailures(ofMembers, Object.keys(subject.members)), ...ofWhole])
  }

  for (const type of checked) {
    const inputs = Object.values(type.getFields()).map((field) => ({
      name: field.name,
      type: field.type,
      written: writtenOn(field, `${type.name}.${field.name}`),
    }))
    typeChecks.set(type, subjectCheck(inputs, writtenOn(type, type.name), type))
  }

  return (field) => {
    const written = declared(field, 'validate')
    const { args } = field.definition
    if (written.length === 0 && args.length === 0) return undefined
    const inputs = args.map(({ name, type }) => ({ name, type, written: declared(field, 'validate', name) }))
    const hasRule = (input: Input): boolean => input.written.length > 0 || checked.has(getNamedType(input.type))
    return written.length > 0 || inputs.some(hasRule) ? subjectCheck(inputs, written) : undefined
  }
}

function sortingFailures(check: Check, names: readonly string[]): Check {
  return (value, path, call) =>
    andThen(check(value, path, call), (outcome) =>
      outcome.failures ? { value: outcome.value, failures: inMemberOrder(outcome.failures, names, path) } : outcome,
    )
}

/** False for most fields, of which a large schema has tens of thousands. It is quick. */
export function mayHaveChecks({ definition, parentType }: SchemaField): boolean {
  return hasOption(definition) || parentType.getInterfaces().length > 0 || definition.args.some(mayBeChecked)
}

function hasOption(element: Parameters<typeof optionsOf>[0]): boolean {
  const { validate, validateResult } = optionsOf(element)
  return validate != null || validateResult != null
}

const mayBeChecked = (arg: GraphQLArgument): boolean => hasOption(arg) || isInputObjectType(getNamedType(arg.type))

/** All values of an option, the interfaces' before the field's own. One that is written twice counts once. */
export function declared(field: SchemaField, option: string, argName?: string): readonly Written[] {
  const all = field.declarations(option, argName).toReversed()
  return all.filter(({ value }, index) => all.findIndex((other) => other.value === value) === index)
}

function writtenOn(element: { readonly extensions: object }, coordinate: string): Written[] {
  const value = optionsOf(element).validate
  return value === undefined ? [] : [{ value, coordinate }]
}

/** The input types that have a `validate`, on themselves or at any depth below. */
function typesToCheck(schema: GraphQLSchema): Set<GraphQLInputObjectType> & { has(type: unknown): boolean } {
  const types = Object.values(schema.getTypeMap()).filter(isInputObjectType)
  const found = new Set<GraphQLInputObjectType>()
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
function functionCheck(validate: ValidateFunction, subject: Subject, coordinate: string): Check {
  const report: Report = (problemAndFix) => {
    throw new TypeError(`${coordinate}: ${problemAndFix}`)
  }
  return (args, path, call) =>
    andThen(validate(rules, args, call.ctx), (returned) => {
      if (returned == null || returned === true) return { value: args }
      if (returned === false) return { value: args, failures: [new ValidationError('Invalid arguments')] }
      return objectCheck(withoutUndefined(returned), subject, report)(args, path, call)
    })
}

/** Allows `{ email: isGuest ? string().required() : undefined }`. */
function withoutUndefined(returned: unknown): unknown {
  if (!isShape(returned) || !Object.values(returned).includes(undefined)) return returned
  return Object.fromEntries(Object.entries(returned).filter(([, schema]) => schema !== undefined))
}
