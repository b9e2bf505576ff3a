import type { Builder, Resolver, SchemaField } from '@nexuskit/core'

/** One middleware of the user's, about to wrap one field. */
export interface Layer {
  /** Its key or its directive, for errors. */
  readonly name: string
  wrap(next: Resolver): unknown
}

/** The first layer is outermost. One that fails is reported, with the field. */
export function wrapLayers(layers: readonly Layer[], field: SchemaField, inner: Resolver, builder: Builder): Resolver {
  return layers.reduceRight((next, { name, wrap }) => {
    const report = (problem: string): void => builder.report(field.coordinate, `the middleware \`${name}\` ${problem}`)
    try {
      const wrapped = wrap(next)
      if (typeof wrapped === 'function') return wrapped as Resolver
      report('must return a resolver. To skip a field, return `next`.')
    } catch (error) {
      report(`threw: ${error instanceof Error ? error.message : error}`)
    }
    return next
  }, inner)
}
