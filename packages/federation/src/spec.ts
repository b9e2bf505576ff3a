// The directives of Federation 2.

interface DirectiveSpec {
  /** The minor version of Federation 2 that has it. Nothing older than 2.3 is linked. */
  readonly since: number
  readonly args: readonly string[]
}

const spec = (since: number, ...args: string[]): DirectiveSpec => ({ since, args })

export const FEDERATION_DIRECTIVES: ReadonlyMap<string, DirectiveSpec> = new Map(
  Object.entries({
    key: spec(3, 'fields', 'resolvable'),
    requires: spec(3, 'fields'),
    provides: spec(3, 'fields'),
    external: spec(3, 'reason'),
    shareable: spec(3),
    extends: spec(3),
    override: spec(3, 'from', 'label'),
    inaccessible: spec(3),
    tag: spec(3, 'name'),
    interfaceObject: spec(3),
    composeDirective: spec(3, 'name'),
    authenticated: spec(5),
    requiresScopes: spec(5, 'scopes'),
    policy: spec(6, 'policies'),
    context: spec(8, 'name'),
    fromContext: spec(8, 'field'),
    cost: spec(9, 'weight'),
    listSize: spec(9, 'assumedSize', 'slicingArguments', 'sizedFields', 'requireOneSlicingArgument'),
  }),
)

export const SPEC_URL = 'https://specs.apollo.dev/federation/v2.'

/** The version that gave `@override` its `label`. */
export const LABEL_SINCE = 7
