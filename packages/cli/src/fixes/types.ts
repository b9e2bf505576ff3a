// Which of our options gives a type another name or shape.
import { type GraphQLSchema, isInputObjectType } from 'graphql'
import { objectTypesOf } from '../coordinates.js'
import { modelOf, settingsOf } from '../crud-facts.js'
import { CLASSES_COMPAT } from '../dates.js'
import { COMPAT } from './members.js'

const PRISMA7_NAME = /(OrderByWithRelation|Without\w+Nested|UpdateToOneWithWhere\w+|^SortOrder)Input$|^NullsOrder$/

const ATOMIC_NAME = /FieldUpdateOperationsInput$/

const DATE_FIX = `Set ${CLASSES_COMPAT} in buildSchema. To keep only the name DateTime, set \`dateScalarMode: 'isoDate'\`.`

/** nexus-plugin-prisma named an input for its model, where we name it for the model's type. */
function isNamedAsBefore(schema: GraphQLSchema, name: string, successor: string | undefined): boolean {
  if (name.includes('String') && successor?.includes('Uuid')) return true
  return objectTypesOf(schema).some((type) => {
    const model = modelOf(type)?.model
    if (!model || model === type.name || !name.startsWith(model)) return false
    return isInputObjectType(schema.getType(type.name + name.slice(model.length))) && !modelOf(schema.getType(model))
  })
}

/** `successor` is the type that now stands where it stood, if that is known. */
export function typeNameFix(schema: GraphQLSchema, name: string, successor?: string): string | undefined {
  if (name === 'DateTime' && (successor ?? schema.getType('DateTimeISO')?.name) === 'DateTimeISO') return DATE_FIX
  const prisma = settingsOf(schema, 'prisma')
  if (!prisma) return undefined

  const style = (value: string): string => `Set \`inputStyle: '${value}'\` in prismaPlugin.`
  if (prisma.inputStyle !== 'prisma7') {
    if (PRISMA7_NAME.test(name)) return style('prisma7')
  } else {
    const renamed = [name.replace(/OrderByInput$/, 'OrderByWithRelationInput'), name.replace(/Input$/, 'NestedInput')]
    const isRenamed = renamed.some((each) => each !== name && schema.getType(each))
    if (successor ? PRISMA7_NAME.test(successor) && !name.includes('WithRelation') : isRenamed) return style('prisma2')
  }
  if (!prisma.compat && isNamedAsBefore(schema, name, successor)) return `Set ${COMPAT} in prismaPlugin.`
  const [was, is] = [ATOMIC_NAME.test(name), ATOMIC_NAME.test(successor ?? '')]
  if (was !== is && was !== prisma.atomicOperations) return `Set \`atomicOperations: ${was}\` in prismaPlugin.`
  return undefined
}
