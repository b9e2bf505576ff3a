// Why a generated type or field lacks a member, and which of our options brings it back.
import type { GraphQLSchema } from 'graphql'
import { memberAt } from '../coordinates.js'
import { generatedOf, type InputFacts, inputOf, type MemberFacts, type ModelFacts, modelOf } from '../crud-facts.js'

const NESTED_WRITES =
  'create createMany connect connectOrCreate set disconnect update updateMany upsert delete deleteMany'.split(' ')

export const COMPAT = "`compat: 'nexus-plugin-prisma'`"

function expose({ plugin }: ModelFacts, name: string): string {
  return plugin === 'prisma' ? `\`t.model.${name}()\`` : `\`t.entity.${name}()\``
}

/** What else a relation needs before the schema builds with it. */
function typeNote(member: MemberFacts | undefined): string {
  return member?.kind === 'relation' ? ' The related model needs a type too, if it has none.' : ''
}

/** The members that a key names. It may hold more than a name, as `title_contains` and `userId_postId` do. */
function membersIn({ members }: ModelFacts, key: string): [string, MemberFacts][] {
  const all = Object.entries(members)
  const exact = all.filter(([name]) => name === key)
  if (exact.length > 0) return exact
  return all.filter(([name]) => `_${key}_`.includes(`_${name}_`)).sort(([a], [b]) => b.length - a.length)
}

function searchFix({ type, role, narrowedBy }: InputFacts, model: ModelFacts, key: string): string | undefined {
  const members = membersIn(model, key)
  const [name = key, member] = members.find(([, each]) => each.notSearchable) ?? members[0] ?? []
  switch (member?.notSearchable) {
    case 'unexposed':
      return `Filters and sorts have only the fields that ${type} exposes. If clients may read ${name}, add ${expose(model, name)} to ${type}, with \`searchable: true\` if it needs a \`resolve\`.${typeNote(member)}`
    case 'resolve':
      return `${type}.${name} has a \`resolve\`, which may hide what the column holds. If it does not, give ${expose(model, name)} \`searchable: true\`.`
    case 'searchable':
      return `${type}.${name} has \`searchable: false\`. Set \`searchable: true\`.`
    case 'skip':
      return `${model.model}.${name} is marked ${model.plugin === 'prisma' ? '`@skip`' : '`select: false`'}. If clients may read it, remove that and expose it.`
  }
  if (narrowedBy && (member || /^(AND|OR|NOT)$/.test(key))) {
    return `Add \`${name}: true\` to the \`${role === 'orderBy' ? 'ordering' : 'filtering'}\` of ${narrowedBy}.`
  }
  if (role === 'unique' && (member || /^(AND|OR|NOT)$/.test(key)))
    return 'A `where` that names one row takes only unique fields. Have the client leave out the others.'
  if (role === 'orderBy' && member?.kind === 'column') return 'A JSON or list column cannot be sorted by.'
  if (key === 'is' || key === 'isNot') return 'Filter a to-one relation by its own fields, inside `NOT` for `isNot`.'
  return undefined
}

function writeFix({ type, role, narrowedBy }: InputFacts, model: ModelFacts, key: string): string | undefined {
  const [name, member] = membersIn(model, key)[0] ?? []
  if (!member) return undefined
  if (member.key && role === 'update') return 'A primary key cannot be updated. Have the client leave it out.'
  switch (member.notWritable) {
    case 'writable':
      return (
        `If clients may set ${name}, add '${name}' to the \`writable\` of ${type}.` +
        (member.notSearchable === 'unexposed'
          ? " `writable: 'all'` has only the exposed fields, so expose it or write a list."
          : '') +
        (member.kind === 'relation'
          ? ' The related model needs a type too, with a `writable` that has its required fields for a nested create.'
          : '')
      )
    case 'setOnCreate':
    case 'computedInputs':
      return `The server sets ${type}.${name}, in \`${member.notWritable}\`. Have the client leave it out.`
    case 'generated':
      return 'A generated or read-only column cannot be set. Have the client leave it out.'
  }
  if (narrowedBy)
    return `The server sets ${name}, in the \`computedInputs\` of ${narrowedBy}. Have the client leave it out.`
  if (member.kind !== 'relation') return undefined
  return `No nested write is possible on ${type}.${name}. Expose a unique field of its type, or give that type a \`writable\`.`
}

function nestedFix({ type, relation }: InputFacts, model: ModelFacts, key: string): string | undefined {
  if (model.plugin !== 'prisma' || !NESTED_WRITES.includes(key)) return undefined
  if (/^(create|connectOrCreate)/.test(key)) {
    return `To create rows through ${type}.${relation}, the related type needs a \`writable\` that has each of its required fields.`
  }
  return `To allow this nested write, give ${type} \`inputs: { ${relation}: { actions: 'all' } }\`, or a list of actions. An update also needs \`writable\` on the related type.`
}

function argFix(schema: GraphQLSchema, fieldCoordinate: string, arg: string): string | undefined {
  const generated = generatedOf(schema, memberAt(schema, fieldCoordinate))
  if (generated?.model?.plugin !== 'prisma' || generated.method !== 'findMany') return undefined
  if (arg === 'where') return `Give ${fieldCoordinate} \`filtering: true\`.`
  if (arg === 'orderBy') return `Give ${fieldCoordinate} \`ordering: true\`.`
  const strategy = /^(take|skip|cursor)$/.test(arg) ? 'prisma' : /^(first|last|before|after)$/.test(arg) && 'relay'
  if (!strategy) return undefined
  if (strategy === generated.settings?.paginationStrategy) return `Give ${fieldCoordinate} \`pagination: true\`.`
  return `Set \`paginationStrategy: '${strategy}'\` in prismaPlugin.`
}

/** For a field, an arg or an enum value that the schema does not have. */
export function missingMemberFix(schema: GraphQLSchema, coordinate: string): string | undefined {
  const [typeName = '', key = '', arg] = coordinate.split('.')
  if (arg) return argFix(schema, `${typeName}.${key}`, arg)
  if (key === 'skipDuplicates' && typeName.endsWith('InputEnvelope')) return `Set ${COMPAT} in prismaPlugin.`

  const type = schema.getType(typeName)
  const shown = modelOf(type)
  if (shown && Object.hasOwn(shown.members, key))
    return `If clients may read it, add ${expose(shown, key)} to ${typeName}.${typeNote(shown.members[key])}`

  const input = inputOf(type)
  const model = input && modelOf(schema.getType(input.type))
  if (!input || !model) return undefined
  if (input.role === 'relation') return nestedFix(input, model, key)
  return (input.role === 'create' || input.role === 'update' ? writeFix : searchFix)(input, model, key)
}
