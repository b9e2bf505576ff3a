// Args and input fields: their Nexus config, and how their values become instances.
import { ConflictingDefaultValuesError, mistake } from '../errors.js'
import { entryOf, findRecord, type Options } from '../metadata/store.js'
import { accessOf } from '../model/access.js'
import { declarerOf, directivesOf, extensionsOf, type FieldModel, placeOf, sourceWith } from '../model/field.js'
import { fieldsOf, inheritedOption, originsOf } from '../model/inheritance.js'
import { type Convert, eachItem, fromInput, type Slot } from '../run/instances.js'
import { optional } from '../run/schemas.js'
import type { AnyClass, ClassType } from '../types/public.js'
import { ruleOf } from './access.js'
import type { Compilation } from './compilation.js'
import { configOf, type Element } from './config.js'
import { scalarOf, type TypeRef, typeRef, wrapped } from './type-refs.js'

type InputSide = 'input' | 'args'

export function inputConfig(compilation: Compilation, element: Element, ref: TypeRef, byDefault: unknown): Options {
  const { deprecationReason } = element.options
  const config = configOf(compilation, { ...element, notes: deprecationReason && { deprecationReason } })
  return { ...config, type: wrapped(ref), default: byDefault }
}

/** `sample` is an instance, whose initial values are defaults. */
function membersOf(
  compilation: Compilation,
  target: AnyClass,
  side: InputSide,
  sample?: Options,
): [FieldModel, TypeRef][] {
  const fields = [...fieldsOf(target, side, compilation.resolvers).values()]
  return fields
    .filter(({ declaration }) => declaration.form !== 'method')
    .map((field) => {
      const { type, options, key } = field.declaration
      const defaultValue = defaultOf(target, field, sample)
      const typed = {
        type,
        nullable: options.nullable,
        defaultValue,
        isPartial: field.isPartial,
        owner: declarerOf(field),
        key,
      }
      return [field, typeRef(compilation, typed, 'input')]
    })
}

function defaultOf(target: AnyClass, field: FieldModel, sample: Options | undefined): unknown {
  const { key, options, form } = field.declaration
  const declared = field.isPartial ? undefined : options.defaultValue
  const initial = form === 'property' ? sample?.[key] : undefined
  if (declared === undefined) return initial
  // A subclass may give an inherited field another initial value.
  if (initial === undefined || declarerOf(field) !== target) return initial === undefined ? declared : initial
  if (declared !== initial) throw new ConflictingDefaultValuesError(target.name, key, declared, initial)
  return declared
}

/** A schema that was written for a required field lets the value be left out, once the field is nullable. */
function schemaOf(field: FieldModel, { isNullable }: TypeRef): unknown {
  const source = sourceWith('validate', field)
  const { validate, nullable } = source?.declaration.options ?? {}
  return field.isPartial || (source !== field && isNullable && !nullable) ? optional(validate) : validate
}

/** A schema for a whole object does not fit one with other fields, and to drop it would let bad values in. */
export function refuseLostSchema(target: AnyClass, fix: string): void {
  if (!inheritedOption(originsOf(target), 'input', 'validate')) return
  throw mistake(target.name, `it takes its fields from an input type that has \`validate\`. ${fix}`)
}

/** The config of each field of an input or args class, by name. */
export function inputFields(compilation: Compilation, target: AnyClass, side: InputSide): [string, Options][] {
  const sample = compilation.options.disableInferringDefaultValues ? undefined : new (target as ClassType<Options>)()
  return membersOf(compilation, target, side, sample).map(([field, ref]) => {
    const where = placeOf(field)
    // On a class that is an object type too, these are for its output field.
    const { errors: _errors, validateResult: _validateResult, ...options } = field.declaration.options
    const auth = ruleOf(compilation, { ...accessOf(field), opened: undefined }, where)
    const element = {
      where,
      options: { ...options, complexity: undefined, validate: schemaOf(field, ref) },
      auth,
      extensions: extensionsOf(field),
      directives: directivesOf(field),
    }
    return [field.name, inputConfig(compilation, element, ref, defaultOf(target, field, sample))]
  })
}

function inputClassOf(compilation: Compilation, { item }: TypeRef): AnyClass | undefined {
  return findRecord(item)?.types.input && !scalarOf(compilation, item) ? (item as AnyClass) : undefined
}

export function instanceMaker(compilation: Compilation, target: AnyClass, side: InputSide): Convert {
  const slots: Slot[] = []
  const make: Convert = (sent) => fromInput(target, slots, sent)
  // Entered before its fields are, since an input may hold itself.
  if (side === 'input') compilation.converters.set(target, make)
  for (const [{ name, declaration }, ref] of membersOf(compilation, target, side)) {
    slots.push({ name, key: declaration.key, convert: converterOf(compilation, ref) })
  }
  return make
}

/** Undefined where the value holds no instances. */
export function converterOf(compilation: Compilation, ref: TypeRef): Convert | undefined {
  const target = inputClassOf(compilation, ref)
  return target && eachItem(entryOf(compilation.converters, target, () => instanceMaker(compilation, target, 'input')))
}

/** An input or args class, and the input classes below it. */
export function classesIn(compilation: Compilation, target: AnyClass, side: InputSide): AnyClass[] {
  const found = new Set([target])
  for (const each of found) {
    for (const [, ref] of membersOf(compilation, each, each === target ? side : 'input')) {
      found.add(inputClassOf(compilation, ref) ?? target)
    }
  }
  return [...found]
}
