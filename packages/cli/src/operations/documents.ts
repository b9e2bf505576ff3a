// Turns the clients' files into operations, each with the fragments that it spreads.
import {
  type ASTNode,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  getLocation,
  isExecutableDefinitionNode,
  Kind,
  parse,
  type Source,
  visit,
} from 'graphql'
import { type Finding, messageOf, type Place } from '../finding.js'
import { displayPath, readText } from '../text-file.js'
import { asSent } from './client-directives.js'
import { extractSources, INTERPOLATED } from './extract.js'

/** An operation, or a fragment that no operation spreads. */
export interface Operation {
  /** Such as `query Feed`. */
  readonly name: string
  readonly definition: ExecutableDefinitionNode
  /** The definition, then its fragments. */
  readonly document: DocumentNode
  /** Variables that need no definition and no use. */
  readonly ownVariables: ReadonlySet<string>
}

function placeIn(source: Source, position: number): Place {
  const { line, column } = getLocation(source, position)
  const offset = source.locationOffset
  return { file: source.name, line: line + offset.line - 1, column: column + (line === 1 ? offset.column - 1 : 0) }
}

export function placeOf({ loc }: ASTNode): Place {
  return loc ? placeIn(loc.source, loc.start) : {}
}

/** Operations that could not be read may be broken, so they fail the check. A file with no sign of any does not. */
function unreadable(file: string, error: unknown, mayHoldOperations: boolean): Finding {
  const { loc } = error as { loc?: { line: number; column: number } }
  const place =
    error instanceof GraphQLError && error.source
      ? placeIn(error.source, error.positions?.[0] ?? 0)
      : loc && { line: loc.line, column: loc.column + 1 }
  const message = `This could not be parsed, and was not checked. ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}`
  return {
    level: mayHoldOperations ? 'breaking' : 'warning',
    kind: 'file',
    code: 'FILE_NOT_PARSED',
    file,
    ...place,
    message,
  }
}

function builtAtRunTime(source: Source): Finding {
  const message = 'This operation is put together at run time, and was not checked.'
  return { level: 'dangerous', kind: 'file', code: 'INTERPOLATION', ...placeIn(source, 0), message }
}

function* documentsIn(path: string, problems: Finding[]): Generator<DocumentNode> {
  const file = displayPath(path)
  let text: string | undefined
  let sources: Source[] = []
  try {
    text = readText(path)
    sources = extractSources(file, text)
  } catch (error) {
    problems.push(
      unreadable(
        file,
        error,
        text === undefined ||
          /\b(gql|graphql)\s*[`(]|\b(query|mutation|subscription|fragment)\b[\w\s]*[({]/i.test(text),
      ),
    )
  }
  for (const source of sources.filter(({ body }) => /[^\s,]/.test(body.replace(/#.*/g, '')))) {
    try {
      yield parse(source)
    } catch (error) {
      problems.push(source.body.includes(INTERPOLATED) ? builtAtRunTime(source) : unreadable(file, error, true))
    }
  }
}

/** Several clients may each have a fragment of one name. The one that shares the most of its path is meant. */
function nearest(fragments: readonly FragmentDefinitionNode[], { loc }: ASTNode): FragmentDefinitionNode | undefined {
  const folders = loc?.source.name.split('/') ?? []
  const closeness = ({ loc: other }: FragmentDefinitionNode): number => {
    if (other?.source === loc?.source) return Number.MAX_SAFE_INTEGER
    const firstDifference = other?.source.name.split('/').findIndex((part, index) => part !== folders[index]) ?? 0
    return firstDifference < 0 ? folders.length : firstDifference
  }
  return fragments.toSorted((a, b) => closeness(b) - closeness(a))[0]
}

export function readOperations(
  schema: GraphQLSchema,
  files: readonly string[],
): { operations: Operation[]; problems: Finding[] } {
  const problems: Finding[] = []
  const variablesOf = new Map<ExecutableDefinitionNode, Set<string>>()
  const fragments = new Map<string, FragmentDefinitionNode[]>()
  for (const { definitions } of files.flatMap((file) => [...documentsIn(file, problems)])) {
    for (const written of definitions.filter(isExecutableDefinitionNode)) {
      const { document, ownVariables } = asSent(schema, { kind: Kind.DOCUMENT, definitions: [written] })
      const [definition] = document.definitions as ExecutableDefinitionNode[]
      if (!definition) continue
      variablesOf.set(definition, ownVariables)
      if (definition.kind !== Kind.FRAGMENT_DEFINITION) continue
      fragments.set(definition.name.value, [...(fragments.get(definition.name.value) ?? []), definition])
    }
  }

  const spread = new Set<ExecutableDefinitionNode>()
  function operationOf(definition: ExecutableDefinitionNode): Operation {
    const isFragment = definition.kind === Kind.FRAGMENT_DEFINITION
    const parts = new Map([[isFragment ? definition.name.value : '', definition]])
    for (const part of parts.values()) {
      visit(part, {
        FragmentSpread(node) {
          const fragment = !parts.has(node.name.value) && nearest(fragments.get(node.name.value) ?? [], node)
          if (fragment) parts.set(node.name.value, fragment)
        },
      })
    }
    const definitions = [...parts.values()]
    for (const part of definitions) spread.add(part)
    return {
      name: `${isFragment ? 'fragment' : definition.operation} ${definition.name?.value ?? '(unnamed)'}`,
      definition,
      document: { kind: Kind.DOCUMENT, definitions },
      ownVariables: new Set([INTERPOLATED, ...definitions.flatMap((part) => [...(variablesOf.get(part) ?? [])])]),
    }
  }
  const operations = [...variablesOf.keys()].filter(({ kind }) => kind === Kind.OPERATION_DEFINITION).map(operationOf)
  for (const fragment of [...fragments.values()].flat())
    if (!spread.has(fragment)) operations.push(operationOf(fragment))
  return { operations, problems }
}
