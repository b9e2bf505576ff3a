// An entity's generated inputs get the guards and the validation of its class's properties, and of those of the classes
// that it embeds.
import { mistake } from '../errors.js'
import { findRecord, type Options } from '../metadata/store.js'
import { accessOf, hostGuards } from '../model/access.js'
import { type FieldModel, middlewareOf, placeOf, sourceWith } from '../model/field.js'
import { fieldsOf } from '../model/inheritance.js'
import { propertySchema } from '../run/class-validator.js'
import { optional } from '../run/schemas.js'
import type { AnyClass } from '../types/public.js'
import { ruleOf } from './access.js'
import { type Compilation, need } from './compilation.js'

/** The fields of a class that may be columns, by property. */
function propertiesOf({ resolvers }: Compilation, target: AnyClass): Map<string, FieldModel> {
  const fields = [...fieldsOf(target, 'output', resolvers).values()].filter(
    ({ declaration }) =>
      declaration.on === 'field' && declaration.form === 'property' && declaration.options.entity !== false,
  )
  return new Map(fields.map((field) => [field.declaration.key, field]))
}

/** The entity under the path '', and each object type in it that is no entity. Only the ORM knows which are embedded. */
function classesIn(compilation: Compilation, target: AnyClass, path = '', above = [target]): [string, AnyClass][] {
  const inner = [...propertiesOf(compilation, target)].flatMap(([key, { declaration }]) => {
    const type = declaration.type() as AnyClass
    const record = typeof type === 'function' ? findRecord(type) : undefined
    if (!record?.types.object || record.entity || above.includes(type)) return []
    return classesIn(compilation, type, below(path, key), [...above, type])
  })
  return [[path, target], ...inner]
}

const below = (path: string, key: string): string => (path ? `${path}.${key}` : key)

/** What each embedded class shows, for `extensions.nexuskitGroups` of `entityType`. */
export function entityGroups(compilation: Compilation, target: AnyClass): Options {
  function shownBy(group: AnyClass): Options {
    const members = [...propertiesOf(compilation, group)].map(([key, field]) => {
      // Middleware or a resolver may hide a value, and a filter would give it away.
      const mayHide = field.resolver !== undefined || middlewareOf(field).length > 0
      const options = (field.declaration.options.entity ?? {}) as Options
      const lost = ['scope', 'auth', 'authorize', 'resolve'].find((option) => option in options)
      if (lost)
        throw mistake(
          placeOf(field),
          `\`entity.${lost}\` has no effect in an embedded class. Put it on the entity's property, or use @Authorized.`,
        )
      const searchable = options.searchable ?? (mayHide ? false : undefined)
      return [key, { field: field.name, searchable }]
    })
    return Object.fromEntries(members)
  }
  const [, ...groups] = classesIn(compilation, target)
  return Object.fromEntries(groups.map(([path, group]) => [path, shownBy(group)]))
}

function inputConfig(compilation: Compilation, target: AnyClass, key: string, written: Options | undefined): Options {
  const field = propertiesOf(compilation, target).get(key)
  const where = field ? placeOf(field) : `${target.name}.${key}`
  const access = field ? accessOf(field) : { guards: hostGuards([target], key), rules: [] }
  const auth = ruleOf(compilation, { ...access, opened: undefined }, where)
  const schema = field && sourceWith('validate', field)?.declaration.options.validate
  const validate = optional(schema) ?? propertySchema(target, key, compilation.options)
  const config = { ...(auth !== undefined && { auth }), ...(validate !== undefined && { validate }), ...written }
  if (config.validate) need(compilation, 'validate', where, 'its validation of generated inputs')
  return config
}

/** The `inputs` option of `entityType`. What the user wrote there for a property comes first. */
export function entityInputs(compilation: Compilation, target: AnyClass, { writable = [], inputs }: Options): Options {
  const classes = new Map(classesIn(compilation, target))
  const inside = (path: string): string[] => {
    const group = classes.get(path)
    const paths = group ? [...propertiesOf(compilation, group).keys()].map((key) => below(path, key)) : []
    return paths.flatMap((each) => [each, ...inside(each)])
  }
  const withGroups = (path: string): string[] => path.split('.').map((_, at, steps) => steps.slice(0, at + 1).join('.'))
  const lists: ('all' | string[])[] =
    writable === 'all' || Array.isArray(writable) ? [writable] : Object.values(writable)
  const paths = lists.flatMap((list) =>
    list === 'all' ? inside('') : list.flatMap((path) => [...withGroups(path), ...inside(path)]),
  )
  const derived = [...new Set(paths)].flatMap((path) => {
    const at = path.lastIndexOf('.')
    const holder = classes.get(path.slice(0, Math.max(at, 0)))
    const config = holder ? inputConfig(compilation, holder, path.slice(at + 1), inputs?.[path]) : {}
    return Object.keys(config).length > 0 ? [[path, config]] : []
  })
  return { ...inputs, ...Object.fromEntries(derived) }
}
