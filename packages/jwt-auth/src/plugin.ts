import {
  andThen,
  blind,
  definePlugin,
  type Plugin,
  type Resolver,
  type SchemaField,
  uniform,
  withFacts,
} from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { authenticator } from './authenticate.js'
import { checkPluginOptions } from './checks.js'
import { trackVerdicts } from './operations.js'
import type { JwtAuthPluginOptions, RegisteredClaims } from './options.js'
import { FinalEvent, GuardedStream, isAsyncIterable } from './stream.js'
import { refusal, toCaller } from './verdict.js'

/** Verifies each operation's JSON Web Token. `ctx.token` is its payload, or null if it is missing or bad. */
export function jwtAuthPlugin<Token extends object = RegisteredClaims>(
  options: JwtAuthPluginOptions<Token>,
): Plugin<{ token: Token | null }> {
  checkPluginOptions(options)
  const { protectedPaths = [], clockTolerance = 0, recheckInterval = 60 } = options
  const authenticate = authenticator(options)
  const verdicts = trackVerdicts(authenticate)

  const requireToken =
    (next: Resolver): Resolver =>
    (root, args, ctx, info) => {
      const { verdict } = verdicts.of(info)
      if (!verdict.token) throw refusal(verdict)
      return next(root, args, ctx, info)
    }

  const guardStream =
    (subscribe: Resolver): Resolver =>
    (root, args, ctx, info) => {
      const { verdict, request } = verdicts.of(info)
      return andThen(subscribe(root, args, ctx, info), (stream) => {
        if (!verdict.token || !isAsyncIterable(stream)) return stream
        return new GuardedStream(stream, {
          opened: verdict,
          clockTolerance,
          recheckInterval,
          recheck: () => authenticate(request),
          beforeEvent: (current) => verdicts.handOver(ctx, current),
        })
      })
    }

  return definePlugin({
    name: 'jwt-auth',
    phase: 'identity',
    provides: ['caller'],
    contextKeys: ['token'],
    setup(builder) {
      let guarded = new Set<string>()
      let original: GraphQLSchema | undefined

      function isProtected(field: SchemaField): boolean {
        if (guarded.size === 0) return false
        if (field.schema !== original && coversAddedField(protectedPaths, field)) guarded.add(field.coordinate)
        return guarded.has(field.coordinate)
      }

      return {
        onSchema(schema) {
          original = schema
          guarded = new Set(protectedPaths.flatMap((path) => builder.matchFields(schema, path, 'protectedPaths')))
        },
        extendContext: (scope) =>
          andThen(verdicts.reach(scope), (verdict) => {
            scope.identify(toCaller(verdict))
            return { token: verdict.token as Token | null }
          }),
        onOperation: verdicts.keep,
        skipsPlainFields: () => guarded.size === 0,
        wrapField(field, next) {
          const { definition, root, stage } = field
          const isClosed = isProtected(field)
          if (isClosed) definition.extensions = withFacts({ closedBy: 'protectedPaths' }, definition.extensions)
          const resolver = isClosed ? uniform(blind(requireToken(next), next)) : next
          if (root !== 'subscription') return resolver
          return stage === 'subscribe' ? guardStream(resolver) : throwFinalEvent(resolver)
        },
        canAccess({ type, field }, _ctx, info) {
          if (!guarded.has(`${type}.${field ?? ''}`)) return true
          const { verdict } = verdicts.of(info)
          return verdict.token ? true : refusal(verdict)
        },
      }
    },
  })
}

/** For a field that a tool added after the paths were matched, and that `sealSchema` brings to us. */
function coversAddedField(paths: readonly string[], { parentType, definition: { name } }: SchemaField): boolean {
  return [parentType, ...parentType.getInterfaces()].some(
    (type) => name in type.getFields() && (paths.includes(`${type.name}.*`) || paths.includes(`${type.name}.${name}`)),
  )
}

function throwFinalEvent(resolve: Resolver): Resolver {
  return (root, args, ctx, info) => {
    if (root instanceof FinalEvent) throw root.error
    return resolve(root, args, ctx, info)
  }
}
