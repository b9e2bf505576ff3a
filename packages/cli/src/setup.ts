// What is unsafe in a schema by itself, whatever it was before.
import type { GraphQLSchema } from 'graphql'
import { fieldsOf, objectTypesOf } from './coordinates.js'
import { generatedOf, modelOf } from './crud-facts.js'
import type { Finding } from './finding.js'
import { openFields } from './rules.js'

function warning(code: string, coordinate: string, message: string, fix: string): Finding {
  return { level: 'warning', kind: 'setup', code, coordinate, message, fix }
}

function* openMutations(schema: GraphQLSchema): Generator<Finding> {
  const open = openFields(schema)
  const fix =
    "Give each an `auth` rule, or `auth: 'public'` if it is meant to be open. This check cannot see a guard that is in a resolver, or in middleware such as graphql-shield."
  for (const [coordinate, field] of fieldsOf(schema)) {
    const generated = generatedOf(schema, field)
    const isMutation = generated?.isWrite ?? coordinate === `${schema.getMutationType()?.name}.${field.name}`
    if (!isMutation || !open.has(coordinate) || generated?.model?.writeScope) continue
    yield warning('OPEN_MUTATION', coordinate, `${coordinate} has no rule, so anyone can call it.`, fix)
  }
}

function* unscopedModels(schema: GraphQLSchema): Generator<Finding> {
  const written = new Set(
    fieldsOf(schema).flatMap(([, field]) => {
      const generated = generatedOf(schema, field)
      return (generated?.isWrite && generated.model?.model) || []
    }),
  )
  for (const type of objectTypesOf(schema)) {
    const { name } = type
    const facts = modelOf(type)
    if (!facts) continue
    if (!facts.scope) {
      const reach = written.has(facts.model) && !facts.writeScope ? 'read and write' : 'read'
      const fix = 'Give each type a `scope`, or `scope: true` if every caller may read all of its rows.'
      yield warning('NO_SCOPE', name, `${name} has no scope, so its generated fields ${reach} every row.`, fix)
    } else if (written.has(facts.model) && !facts.writeScope) {
      const message = `${name} has no writeScope, so its generated mutations reach every row that the caller can read.`
      yield warning('NO_WRITE_SCOPE', name, message, 'Give each type a `writeScope`.')
    }
  }
}

export function checkSetup(schema: GraphQLSchema): Finding[] {
  return [...openMutations(schema), ...unscopedModels(schema)]
}
