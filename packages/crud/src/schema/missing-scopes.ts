import { warnOnce } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { inheritProblems, lacksScope } from '../access/scope-problems.js'
import type { Model, Relation } from '../model/model.js'
import { softCascades } from '../model/soft-deletes.js'
import { WRITE_ACTIONS } from '../run/policy.js'
import type { Engine } from './engine.js'
import { type Reach, reachOf } from './reach.js'
import { warnOfCascades } from './soft-deletes.js'

const FIXES = {
  scope: 'Give its type a `scope`, or `scope: true` if its rows are public.',
  writeScope:
    'Give its type a `writeScope`, or `writeScope: true` if callers may write all the rows that they can see.',
}

/** Fails the build for a mistake in `inherit`, and under `strict` for each scope that is missing. */
export function reportMissingScopes(engine: Engine, schema: GraphQLSchema): void {
  const { builder, catalog } = engine
  const problems = [...inheritProblems(catalog)]
  for (const [name, problem] of problems) builder.report(name, problem)
  const hasOpenLinks = catalog.types.some(({ model }) => !catalog.checksLinks(model))
  const hasCascades = catalog.models.some((model) => softCascades(model).length > 0)
  if (problems.length > 0 || !(catalog.isStrict || hasOpenLinks || hasCascades)) return
  const reach = reachOf(engine, schema)
  if (catalog.isStrict) demandScopes(engine, reach)
  else warnOfLinks(engine, reach.junctions)
  warnOfCascades(engine, reach.cascades)
}

function demandScopes({ builder, catalog }: Engine, { read, written }: Reach): void {
  for (const [option, models] of [['scope', read] as const, ['writeScope', written] as const]) {
    const reported = new Set<Model>()
    for (const [model, field] of models) {
      const lacking = lacksScope(catalog, model, option === 'scope' ? ['scope'] : WRITE_ACTIONS)
      if (!lacking || reported.has(lacking)) continue
      reported.add(lacking)
      const use = `${field} can ${option === 'scope' ? 'reach' : 'write'}`
      const why = lacking === model ? `${use} it` : `${use} ${catalog.nameOf(model)}, which inherits from it`
      builder.report(
        catalog.nameOf(lacking),
        `\`strict\` is on and it has no \`${option}\`, but ${why}. ${FIXES[option]}`,
      )
    }
  }
}

function warnOfLinks({ catalog }: Engine, junctions: Iterable<Relation>): void {
  for (const { source, path, target } of junctions) {
    if (catalog.checksLinks(target)) continue
    const name = catalog.nameOf(target)
    warnOnce(
      'NEXUSKIT_OPEN_LINK',
      `${catalog.nameOf(source)}.${path} is writable, and links to a ${name} whatever ${name}'s \`writeScope\` says. ` +
        `Set \`strict: true\`, or write that scope by action: writeScope: { create, update, delete, link }.`,
    )
  }
}
