// An entity's generated inputs get the guards and the validation of its class's properties.
import type { Options } from '../metadata/store.js'
import { accessOf, hostGuards } from '../model/access.js'
import { placeOf, sourceWith } from '../model/field.js'
import { fieldsOf } from '../model/inheritance.js'
import { propertySchema } from '../run/class-validator.js'
import { optional } from '../run/schemas.js'
import type { AnyClass } from '../types/public.js'
import { ruleOf } from './access.js'
import { type Compilation, need } from './compilation.js'

/** The `inputs` option of `entityType`. What the user wrote there for a property comes first. */
export function entityInputs(compilation: Compilation, target: AnyClass, { writable = [], inputs }: Options): Options {
  const fields = [...fieldsOf(target, 'output', compilation.resolvers).values()].filter(
    ({ declaration }) =>
      declaration.on === 'field' && declaration.form === 'property' && declaration.options.entity !== false,
  )
  const lists: ('all' | string[])[] =
    writable === 'all' || Array.isArray(writable) ? [writable] : Object.values(writable)
  const keys = lists.flatMap((list) => (list === 'all' ? fields.map(({ declaration }) => declaration.key) : list))
  const derived = keys.flatMap((key) => {
    const field = fields.find(({ declaration }) => declaration.key === key)
    const where = field ? placeOf(field) : `${target.name}.${key}`
    const access = field ? accessOf(field) : { guards: hostGuards([target], key), rules: [] }
    const auth = ruleOf(compilation, { ...access, opened: undefined }, where)
    const schema = field && sourceWith('validate', field)?.declaration.options.validate
    const validate = optional(schema) ?? propertySchema(target, key, compilation.options)
    const config = {
      ...(auth !== undefined && { auth }),
      ...(validate !== undefined && { validate }),
      ...inputs?.[key],
    }
    if (config.validate) need(compilation, 'validate', where, 'its validation of generated inputs')
    return Object.keys(config).length > 0 ? [[key, config]] : []
  })
  return { ...inputs, ...Object.fromEntries(derived) }
}
