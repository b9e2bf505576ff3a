// Reads the options that stand for federation's directives, wherever they were written.
import { type Builder, checkOptions, optionsOf } from '@nexuskit/core'
import {
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  isSpecifiedScalarType,
} from 'graphql'
import { ANNOTATION_CHECKS, type Annotations } from './options.js'
import type { Element } from './written.js'

export interface Annotated {
  readonly element: Element
  readonly annotations: Annotations
}

type Name = keyof Annotations
type Parent = GraphQLObjectType | GraphQLInterfaceType
type Annotate = Readonly<Record<string, Annotations>>

const ON_FIELDS = Object.keys(ANNOTATION_CHECKS) as Name[]
const ANYWHERE: Name[] = ['inaccessible', 'tag']
const ON_OBJECTS: Name[] = ['shareable', 'external', ...ANYWHERE]

function pick(options: object, names: readonly Name[]): Annotations {
  return Object.fromEntries(
    Object.entries(options).filter(([name, value]) => names.includes(name as Name) && value != null),
  )
}

/** Every element of the schema, by coordinate, with its annotations. */
export function readAnnotations(schema: GraphQLSchema, annotate: Annotate, builder: Builder): Map<string, Annotated> {
  const found = new Map<string, Annotated>()

  function written(element: Element, coordinate: string, allowed: readonly Name[]): Annotations {
    const listed = Object.hasOwn(annotate, coordinate) ? annotate[coordinate] : undefined
    const annotations = { ...pick(optionsOf(element), ON_FIELDS), ...listed }
    const names = Object.keys(annotations) as Name[]
    if (names.length > 0) checkOptions(coordinate, annotations, ANNOTATION_CHECKS)
    const misplaced = names.find((name) => !allowed.includes(name))
    if (misplaced) builder.report(coordinate, `\`${misplaced}\` has no effect here. It takes ${allowed.join(', ')}.`)
    return pick(annotations, allowed)
  }

  function add(element: Element, coordinate: string, allowed: readonly Name[] = ANYWHERE): void {
    found.set(coordinate, { element, annotations: written(element, coordinate, allowed) })
  }

  // Federation allows little on an interface's field. In Nexus that is where its implementations' is written.
  function addField(parent: Parent, field: GraphQLField<unknown, unknown>): void {
    const general = parent.getInterfaces().toSorted((a, b) => a.getInterfaces().length - b.getInterfaces().length)
    const declarations = [...general, parent].flatMap((type) => {
      const definition = type.getFields()[field.name]
      return definition ? { definition, at: `${type}.${field.name}` } : []
    })
    const merged = Object.assign({}, ...declarations.map(({ definition, at }) => written(definition, at, ON_FIELDS)))
    const annotations = isObjectType(parent) ? merged : pick(merged, ANYWHERE)
    found.set(`${parent}.${field.name}`, { element: field, annotations })

    for (const element of field.args) {
      const ofArg = declarations.flatMap(({ definition, at }) =>
        definition.args
          .filter(({ name }) => name === element.name)
          .map((arg) => written(arg, `${at}(${arg.name}:)`, ANYWHERE)),
      )
      found.set(`${parent}.${field.name}(${element.name}:)`, { element, annotations: Object.assign({}, ...ofArg) })
    }
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (isIntrospectionType(type) || isSpecifiedScalarType(type)) continue
    add(type, type.name, isObjectType(type) ? ON_OBJECTS : ANYWHERE)
    if (isObjectType(type) || isInterfaceType(type)) {
      for (const field of Object.values(type.getFields())) addField(type, field)
    }
    const members = isEnumType(type) ? type.getValues() : isInputObjectType(type) ? Object.values(type.getFields()) : []
    for (const member of members) add(member, `${type}.${member.name}`)
  }
  return found
}
