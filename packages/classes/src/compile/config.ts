// The part of a Nexus config that types, fields, args and input fields have in common.
import { type ConstDirectiveNode, type GraphQLSchema, parse } from 'graphql'
import { InvalidDirectiveError } from '../errors.js'
import type { Options } from '../metadata/store.js'
import { type Compilation, need } from './compilation.js'

/** What Nexus has no place for. `classesPlugin` finds it in `extensions.nexuskitClasses`. */
export interface Notes {
  readonly directives?: readonly ConstDirectiveNode[]
  readonly deprecationReason?: string
  /** Whether a denial makes the field null. */
  readonly isSilent?: true
  /** Whether the field goes onto a type that Nexus definitions may give fields too. */
  readonly isExtension?: true
  /** Whether `globalMiddlewares` were seen to, as they are on each field of a class. */
  readonly hasGlobals?: true
  /** Of an object type's class. */
  readonly prototype?: object
  /** Of a schema that is a subgraph: prints the SDL that a gateway composes. */
  readonly print?: (schema: GraphQLSchema) => string
}

export const notesOf = ({ extensions }: { extensions?: object | null | undefined }): Notes =>
  (extensions as { nexuskitClasses?: Notes } | undefined)?.nexuskitClasses ?? {}

/** The options that this package reads. Any other is a plugin's, and goes to Nexus as it is. */
const OWN = new Set([
  ...['name', 'type', 'nullable', 'defaultValue', 'description', 'deprecationReason', 'args', 'complexity', 'auth'],
  ...['simple', 'entity', 'define', 'validateFn', 'topics', 'topicId', 'filter', 'subscribe'],
  ...['implements', 'resolveType', 'autoRegisterImplementations', 'simpleResolvers', 'isAbstract'],
])

/** The plugin that each option needs. Left unread, these would let a caller or a value through. */
const PLUGIN_OF = { authorize: 'auth', validate: 'validate', validateResult: 'validate', errors: 'errors' }

function parseDirective(source: string): ConstDirectiveNode {
  const text = source.trim()
  if (!text) {
    throw new InvalidDirectiveError('Please pass at-least one directive name or definition to the @Directive decorator')
  }
  let found: readonly ConstDirectiveNode[]
  try {
    const { definitions } = parse(`scalar S ${text.startsWith('@') ? '' : '@'}${text}`, { noLocation: true })
    found = definitions.flatMap((node) => (node as { directives?: ConstDirectiveNode[] }).directives ?? [])
  } catch (cause) {
    throw new InvalidDirectiveError(`Error parsing directive definition "${source}"`, { cause })
  }
  if (found.length === 1) return found[0] as ConstDirectiveNode
  throw new InvalidDirectiveError(
    `Please pass only one directive name or definition at a time to the @Directive decorator "${source}"`,
  )
}

export interface Element {
  readonly where: string
  readonly options: Options
  readonly auth?: unknown
  readonly extensions?: Options | undefined
  readonly directives?: readonly string[] | undefined
  readonly notes?: Notes | undefined
}

export function configOf(compilation: Compilation, element: Element): Options {
  const { where, options, auth, directives = [] } = element
  const others = Object.entries(options).filter(([name, value]) => !OWN.has(name) && value !== undefined)
  for (const [option, plugin] of Object.entries(PLUGIN_OF)) {
    if (options[option] != null) need(compilation, plugin, where, `its \`${option}\` option`)
  }
  const notes = { ...element.notes, ...(directives.length > 0 && { directives: directives.map(parseDirective) }) }
  if (notes.directives) need(compilation, 'classes', where, 'its @Directive')
  if (notes.deprecationReason) need(compilation, 'classes', where, 'its `deprecationReason`')
  if (notes.isSilent) need(compilation, 'classes', where, "`authMode: 'null'`")
  return {
    ...Object.fromEntries(others),
    ...(options.description !== undefined && { description: options.description }),
    ...(auth !== undefined && { auth }),
    extensions: {
      ...(options.complexity !== undefined && { complexity: options.complexity }),
      ...options.extensions,
      ...element.extensions,
      ...(Object.keys(notes).length > 0 && { nexuskitClasses: notes }),
    },
  }
}
