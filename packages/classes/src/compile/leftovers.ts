// Finds decorators that are still imported from type-graphql. They record where no build of ours would look.
import { mistake } from '../errors.js'
import { originsOf } from '../model/inheritance.js'
import type { AnyClass } from '../types/public.js'

interface Entry {
  readonly target?: AnyClass
  readonly fieldName?: string
  readonly methodName?: string
}

/** The lists of type-graphql's storage whose loss would let a caller through. */
const DECORATOR_OF = {
  authorizedFields: '@Authorized',
  authorizedResolver: '@Authorized',
  middlewares: 'middleware',
  resolverMiddlewares: 'middleware',
  params: 'parameter decorator',
}

export function refuseLeftovers(classes: readonly AnyClass[]): void {
  const storage: Record<string, Entry[] | undefined> | undefined = Reflect.get(globalThis, 'TypeGraphQLMetadataStorage')
  if (!storage) return
  const ours = new Set<unknown>(classes.flatMap(originsOf))
  for (const [list, decorator] of Object.entries(DECORATOR_OF)) {
    const entry = storage[list]?.find(({ target }) => ours.has(target))
    if (!entry) continue
    throw mistake(
      [entry.target?.name, entry.fieldName ?? entry.methodName].filter(Boolean).join('.'),
      `its ${decorator} comes from type-graphql, and would have no effect. Import it from @nexuskit/classes.`,
    )
  }
}
