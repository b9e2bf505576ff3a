// Checks an arg with class-validator, or with the user's `validateFn`.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { checkOptions, warnOnce } from '@nexuskit/core'
import { ArgumentValidationError, mistake } from '../errors.js'
import { chainOf, findRecord } from '../metadata/store.js'
import { originsOf } from '../model/inheritance.js'
import type { ArgsOptions, ClassTypesOptions } from '../types/options.js'
import type { AnyClass, ResolverData, TypeValue, ValidatorFn } from '../types/public.js'
import { isObject } from './instances.js'
import { isSchema, standardSchema } from './schemas.js'
import { boundReport, DEFAULT_MAX_ISSUES, type Failure } from './validation-report.js'

interface Constraint {
  readonly propertyName: string
}

interface Constraints {
  getTargetValidationMetadatas(target: AnyClass, schema: string, always: boolean, strict: boolean): Constraint[]
  addValidationMetadata(constraint: object): void
}

interface Library {
  validate(value: object, options: object): Promise<Failure[]>
  getMetadataStorage(): Constraints
  IsOptional(options: object): (prototype: object, key: string) => void
}

// GraphQL has already refused what is missing or unknown.
const DEFAULTS = { skipMissingProperties: true, forbidUnknownValues: false }

/** Either throws to refuse a value. class-validator sees the value alone, and `validateFn` the whole call. */
export type Check = { ofValue(value: unknown): unknown } | { ofCall(value: unknown, data: ResolverData): unknown }

/** It is an optional peer, and Jest has no dynamic import. */
function load(where: string): Library {
  const here = typeof __filename === 'string' ? __filename : import.meta.url
  for (const from of [here, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(from)('class-validator')
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  throw mistake(
    where,
    '`validate` needs class-validator. Install it and keep it out of your bundle, or say `validate: false`.',
  )
}

const constraintsOf = (storage: Constraints, target: AnyClass): Constraint[] =>
  storage.getTargetValidationMetadatas(target, '', true, false)

const copied = new WeakSet<AnyClass>()

/** A mapped class does not extend its source, so class-validator would find no constraints on it. */
function copyConstraints(library: Library, target: AnyClass): void {
  for (const mapped of chainOf(target)) {
    const mapping = findRecord(mapped)?.mapping
    if (!mapping || copied.has(mapped)) continue
    copied.add(mapped)
    copyConstraints(library, mapping.source)
    const storage = library.getMetadataStorage()
    const kept = constraintsOf(storage, mapping.source).filter(({ propertyName }) => mapping.keeps(propertyName))
    for (const constraint of kept) storage.addValidationMetadata({ ...constraint, target: mapped })
    if (!mapping.isPartial) continue
    for (const key of new Set(kept.map(({ propertyName }) => propertyName))) {
      library.IsOptional({ always: true })(mapped.prototype, key)
    }
  }
}

/** TypeGraphQL 1 validated by default, so a schema that comes from it may count on that. */
function warnIfConstrained(where: string, classes: readonly AnyClass[]): void {
  const storage: Constraints | undefined = Reflect.get(globalThis, 'classValidatorMetadataStorage')
  const constrained = storage && classes.flatMap(originsOf).find((target) => constraintsOf(storage, target).length > 0)
  if (!constrained) return
  warnOnce(
    'NEXUSKIT_CLASSES_UNVALIDATED',
    `${where}: ${constrained.name} has class-validator's decorators, but nothing checks them. ` +
      'Build the schema with `validate: true`, or say `validate: false`.',
  )
}

interface Subject {
  readonly where: string
  /** The arg's type, without its lists. */
  readonly type: TypeValue
  /** The input classes that its value may hold. */
  readonly classes: readonly AnyClass[]
}

/** Undefined where there is nothing to check. */
export function checkOf(
  { where, type, classes }: Subject,
  own: ArgsOptions,
  schema: ClassTypesOptions,
): Check | undefined {
  const settings = own.validate ?? schema.validate
  if ([settings, ...Object.values(settings ?? {})].some(isSchema)) {
    throw mistake(where, "class-validator's settings hold a schema. Give one schema to the arg, or one to each field.")
  }
  const validateFn = own.validateFn ?? (typeof settings === 'function' ? (settings as ValidatorFn) : schema.validateFn)
  if (validateFn) {
    // TypeGraphQL 1 calls its `validate` function with objects alone.
    const skipsScalars = schema.compat && validateFn === settings
    return { ofCall: (value, data) => (skipsScalars && !isObject(value) ? undefined : validateFn(value, type, data)) }
  }
  if (settings === undefined) warnIfConstrained(where, classes)
  if (!settings || classes.length === 0) return undefined

  const library = load(where)
  for (const target of classes) copyConstraints(library, target)
  const merged: { maxIssues?: number } = Object.assign({}, DEFAULTS as object, schema.validate, own.validate)
  const { maxIssues = DEFAULT_MAX_ISSUES, ...options } = merged
  checkOptions(`${where}: \`validate\``, { maxIssues }, { maxIssues: 'positiveInteger' })
  async function ofValue(value: unknown): Promise<void> {
    for (const item of [value].flat(Number.POSITIVE_INFINITY as 1)) {
      const failures = isObject(item) ? await library.validate(item, options) : []
      if (failures.length === 0) continue
      const error = new ArgumentValidationError(boundReport(failures, maxIssues))
      // Apollo Server 3 sends an error's own properties in `extensions.exception`, where clients of 1.x read this one.
      const own = { value: error.validationErrors, enumerable: true }
      throw schema.compat ? Object.defineProperty(error, 'validationErrors', own) : error
    }
  }
  return { ofValue }
}

/** One property's constraints, as a schema for @nexuskit/validate. Undefined if it has none that are checked. */
export function propertySchema(target: AnyClass, key: string, { validate }: ArgsOptions): object | undefined {
  const where = `${target.name}.${key}`
  if (validate === undefined) warnIfConstrained(where, [target])
  if (!validate || typeof validate === 'function') return undefined
  const library = load(where)
  if (!constraintsOf(library.getMetadataStorage(), target).some(({ propertyName }) => propertyName === key))
    return undefined
  const options = Object.assign({}, DEFAULTS, validate)
  return standardSchema(async (value) => {
    const row = Object.assign(Object.create(target.prototype), { [key]: value })
    const failures = value === undefined ? [] : await library.validate(row, options)
    const messages = failures
      .filter(({ property }) => property === key)
      .flatMap(({ constraints = {} }) => Object.values(constraints))
    return messages.length > 0 ? { issues: messages.map((message) => ({ message })) } : { value }
  })
}
