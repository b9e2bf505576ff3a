// Writes federation's directives to `extensions.directives`, where `printSdl` and graphql-tools find them.
import type { Builder } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import type { Annotated } from './annotations.js'
import { type Entity, isResolvable } from './entities.js'
import type { Annotations, FederationPluginOptions } from './options.js'
import { LABEL_SINCE, SPEC_URL } from './spec.js'
import type { Element } from './written.js'

/** The args of each use, by directive. */
type Uses = Record<string, object[]>

const flag = (isOn: boolean | undefined): object[] => (isOn ? [{}] : [])

function usesOf(annotations: Annotations, entity: Entity | undefined): Uses {
  const { shareable, external, requires, provides, override, inaccessible, tag = [] } = annotations
  const uses: Uses = {
    key: entity?.keys.map(({ text }) => ({ fields: text, resolvable: isResolvable(entity) ? undefined : false })) ?? [],
    interfaceObject: flag(entity?.config.interfaceObject),
    shareable: flag(shareable),
    external: flag(external),
    requires: requires ? [{ fields: requires }] : [],
    provides: provides ? [{ fields: provides }] : [],
    override: override ? [typeof override === 'string' ? { from: override } : override] : [],
    inaccessible: flag(inaccessible),
    tag: [tag].flat().map((name) => ({ name })),
  }
  return Object.fromEntries(Object.entries(uses).filter(([, list]) => list.length > 0))
}

/** What is there stays, but for keys that would be printed twice, be it a list or an object, and with whatever another plugin hid in it. */
function apply(element: Element, uses: Uses): void {
  const present = element.extensions.directives ?? {}
  const directives = Array.isArray(present)
    ? [
        ...Object.entries(uses).flatMap(([name, list]) => list.map((args) => ({ name, args }))),
        ...present.filter((use) => !(use?.name === 'key' && uses.key)),
      ]
    : Object.assign(Object.defineProperties({ ...uses }, Object.getOwnPropertyDescriptors(present)), uses)
  Object.assign(element, { extensions: { ...element.extensions, directives } })
}

export function applyDirectives(
  schema: GraphQLSchema,
  annotated: ReadonlyMap<string, Annotated>,
  entities: ReadonlyMap<string, Entity>,
  composed: NonNullable<FederationPluginOptions['composeDirectives']>,
  builder: Builder,
): void {
  const imported = new Set(composed.length > 0 ? ['key', 'composeDirective'] : ['key'])
  for (const [coordinate, { element, annotations }] of annotated) {
    const uses = usesOf(annotations, entities.get(coordinate))
    for (const name of Object.keys(uses)) imported.add(name)
    if (Object.keys(uses).length > 0) apply(element, uses)
  }

  const names = composed.flatMap((link) => link.import)
  for (const name of names) {
    if (name.startsWith('@') && schema.getDirective(name.slice(1))) continue
    builder.report(
      'federationPlugin `composeDirectives`',
      `the schema has no directive ${name}. Define it, and name it with its @.`,
    )
  }
  // The lowest version that has all that is used, so that older gateways take it.
  const hasLabel = [...annotated.values()].some(({ annotations }) => Object(annotations.override).label)
  const url = SPEC_URL + (hasLabel ? LABEL_SINCE : 3)
  const link = [{ url, import: [...imported].sort().map((name) => `@${name}`) }, ...composed]
  apply(schema, { link, composeDirective: names.map((name) => ({ name })) })
}
