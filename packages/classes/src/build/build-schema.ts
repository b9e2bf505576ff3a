import { resolve } from 'node:path'
import { authPlugin } from '@nexuskit/auth'
import { checkOptions, type OptionCheck } from '@nexuskit/core'
import { type GraphQLDirective, GraphQLSchema, isDirective, validateSchema } from 'graphql'
import { type core, extendType, makeSchema } from 'nexus'
import { compile, listOf, OPTION_CHECKS } from '../compile/class-types.js'
import { GeneratingSchemaError } from '../errors.js'
import type { ClassTypesOptions } from '../types/options.js'
import type { AnyClass } from '../types/public.js'
import { directiveTypes, withSchemaTypes } from './directives.js'
import { elementsOf } from './elements.js'
import { emitSchemaDefinitionFile, emitSchemaDefinitionFileSync, type PrintSchemaOptions } from './emit.js'
import { globalMiddlewarePlugin } from './global-middleware.js'
import { classesPlugin } from './plugin.js'

type EmitOptions = { path?: string } & Partial<PrintSchemaOptions>

export interface BuildSchemaOptions extends ClassTypesOptions {
  resolvers: readonly AnyClass[]
  /** Nexus plugins, ours or others'. Default: none. */
  plugins?: readonly core.NexusPlugin[] | undefined
  /** Nexus types, as `makeSchema` takes them. Default: none. */
  types?: unknown
  /** Definitions of directives, besides GraphQL's own. Default: none. */
  directives?: readonly GraphQLDirective[] | undefined
  /** Writes the SDL to this path, or with `true` to `schema.graphql` (`schema.gql` with `compat`). Default: false. */
  emitSchemaFile?: boolean | string | EmitOptions | undefined
  /** Returns even a schema that breaks the rules of GraphQL, such as one with no query. Default: false. */
  skipCheck?: boolean | undefined
}

const CHECKS: Record<keyof BuildSchemaOptions, OptionCheck> = {
  ...OPTION_CHECKS,
  resolvers: listOf('classes', () => true),
  plugins: listOf('Nexus plugins', (item) => item?.config),
  types: { expected: 'Nexus types', test: () => true },
  directives: listOf('GraphQLDirective', isDirective),
  emitSchemaFile: ['boolean', 'string', 'object'],
  skipCheck: 'boolean',
}

/** Code that reads or spreads `extensions` finds there what `@Extensions` put, and not Nexus's own records. */
function hideRecords(schema: GraphQLSchema): void {
  for (const { element } of elementsOf(schema)) {
    for (const key of ['nexus', 'nexuskitClasses'].filter((name) => Object.hasOwn(element.extensions, name))) {
      Reflect.defineProperty(element.extensions, key, { enumerable: false })
    }
  }
}

function withDirectives(schema: GraphQLSchema, directives: readonly GraphQLDirective[]): GraphQLSchema {
  const added = directives.filter(({ name }) => !schema.getDirective(name))
  if (added.length === 0) return schema
  const all = [...schema.getDirectives(), ...added.map((directive) => withSchemaTypes(directive, schema))]
  return new GraphQLSchema({ ...schema.toConfig(), directives: all, assumeValid: false })
}

function build(options: BuildSchemaOptions): GraphQLSchema {
  checkOptions('buildSchema', options, CHECKS, ['resolvers'])
  const { plugins = [], directives = [], globalMiddlewares = [] } = options
  const { types, needs, getInstance } = compile('buildSchema', options.resolvers, options)
  const lacks = (name: string): boolean => !plugins.some(({ config }) => config.name === name)
  const built = makeSchema({
    // With no `Query` at all, Nexus would make one up.
    types: [types, options.types, directiveTypes(directives), extendType({ type: 'Query', definition() {} })],
    plugins: [
      ...(lacks('classes') ? [classesPlugin()] : []),
      ...(lacks('auth') && options.authChecker && needs.has('auth') ? [authPlugin()] : []),
      ...plugins,
      ...(globalMiddlewares.length > 0 ? [globalMiddlewarePlugin(globalMiddlewares, getInstance)] : []),
    ],
    outputs: false,
  })
  hideRecords(built)
  const schema = withDirectives(built, directives)
  const problems = options.skipCheck ? [] : validateSchema(schema)
  if (problems.length > 0) throw new GeneratingSchemaError(problems)
  return schema
}

function emitOptionsOf({
  emitSchemaFile: given,
  compat,
}: BuildSchemaOptions): (EmitOptions & { path: string }) | undefined {
  if (!given) return undefined
  const options: EmitOptions = typeof given === 'string' ? { path: given } : given === true ? {} : given
  return { ...options, path: options.path ?? resolve(process.cwd(), compat ? 'schema.gql' : 'schema.graphql') }
}

/** Builds a schema from resolver classes, with Nexus's `makeSchema`. */
export async function buildSchema(options: BuildSchemaOptions): Promise<GraphQLSchema> {
  const schema = build(options)
  const emit = emitOptionsOf(options)
  if (emit) await emitSchemaDefinitionFile(emit.path, schema, emit)
  return schema
}

export function buildSchemaSync(options: BuildSchemaOptions): GraphQLSchema {
  const schema = build(options)
  const emit = emitOptionsOf(options)
  if (emit) emitSchemaDefinitionFileSync(emit.path, schema, emit)
  return schema
}
