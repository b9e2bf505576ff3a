// The mistakes in `inherit`, and the scopes that a strict schema lacks.
import type { Model, Relation } from '../model/model.js'
import { type ScopeName, WRITE_ACTIONS } from '../run/policy.js'
import type { Catalog } from './catalog.js'
import { isInherited } from './inherit.js'
import type { ModelType } from './model-type.js'
import { type Scope, scopeNamed } from './scope-forms.js'
import { didYouMean } from './suggestions.js'

/** What a child takes from its parent: the rows that may be reached, and for a write those that may be updated. */
type Passed = 'scope' | 'update'

function parentOf({ model }: ModelType, scope: Scope | undefined): Relation | undefined {
  const member = isInherited(scope) ? model.members.get(scope.$inherit) : undefined
  return member?.is === 'relation' ? member : undefined
}

/** The mistake in an `inherit` on this type or one of its fields, if it has one. */
export function inheritProblem(catalog: Catalog, type: ModelType, scope: Scope | undefined): string | undefined {
  if (!isInherited(scope)) return undefined
  const [written, relation] = [`inherit('${scope.$inherit}')`, parentOf(type, scope)]
  if (!relation) {
    const relations = [...type.model.members].filter(([, { is }]) => is === 'relation').map(([name]) => name)
    return `${written} names no relation of ${type.model.name}. ${didYouMean(scope.$inherit, relations)}`
  }
  if (catalog.familyOf(relation.target).length > 0) return undefined
  return `${written} leads to ${relation.target.name}, which has no type to take a scope from. Give it one.`
}

/** Each mistake in the types' use of `inherit`, with the name of its type. */
export function* inheritProblems(catalog: Catalog): Generator<[string, string]> {
  for (const type of catalog.types) {
    for (const scope of new Set([type.scope, ...WRITE_ACTIONS.map((action) => scopeNamed(type, action))])) {
      const problem = inheritProblem(catalog, type, scope)
      if (problem) yield [type.name, problem]
    }
  }
  for (const name of ['scope', 'update'] as const) {
    const circle = findCircle(catalog, name)
    if (!circle) continue
    const option = name === 'scope' ? 'scope' : 'writeScope'
    const fix = `Give one of them a \`${option}\` that is a function.`
    yield [circle[0] as string, `its \`${option}\` is inherited in a circle: ${circle.join(' from ')}. ${fix}`]
    return
  }
}

function findCircle(catalog: Catalog, name: Passed): string[] | undefined {
  const cleared = new Set<ModelType>()
  function visit(type: ModelType, path: readonly ModelType[]): ModelType[] | undefined {
    if (path.includes(type)) return [...path.slice(path.indexOf(type)), type]
    if (cleared.has(type)) return undefined
    const parent = parentOf(type, scopeNamed(type, name))
    for (const next of parent ? catalog.familyOf(parent.target) : []) {
      const circle = visit(next, [...path, type])
      if (circle) return circle
    }
    cleared.add(type)
    return undefined
  }
  for (const type of catalog.types) {
    const circle = visit(type, [])
    if (circle) return circle.map((each) => each.name)
  }
  return undefined
}

/** The model that should say who may reach or write these rows, and does not. `inherit` must have no mistake. */
export function lacksScope(catalog: Catalog, model: Model, names: readonly ScopeName[]): Model | undefined {
  const passed: Passed = names.includes('scope') ? 'scope' : 'update'
  const types = [model, ...model.bases].flatMap((each) => catalog.typeOf(each) ?? [])
  const type = types.find((each) => scopeNamed(each, passed) !== undefined)
  if (!type) return model
  const parents = new Set(names.flatMap((name) => parentOf(type, scopeNamed(type, name))?.target ?? []))
  return [...parents].map((parent) => lacksScope(catalog, parent, [passed])).find(Boolean)
}
