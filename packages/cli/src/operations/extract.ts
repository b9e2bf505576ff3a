// Finds the GraphQL in a client's file.
import { extname } from 'node:path'
import { type GraphQLTagPluckOptions, gqlPluckFromCodeStringSync } from '@graphql-tools/graphql-tag-pluck'
import { Source } from 'graphql'
import { EXTENSIONS } from './files.js'
import { isOperation, quotedOperations } from './untagged.js'

/** The name of the variable, or the alias of the field, that stands for a `${…}` inside an operation. */
export const INTERPOLATED = 'nexuskitInterpolated'

interface Span {
  readonly start: number
  readonly end: number
}

interface Template extends Span {
  readonly quasis?: readonly Span[]
  readonly leadingComments?: readonly { readonly value: string }[]
  readonly expression?: Template
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ')
}

/** What takes the place of a `${…}`. Where that is part of a name, or whole args, nothing can, and it will not parse. */
function standIn(before: string, after: string): string {
  const bare = before.replace(/""".*?"""|"(?:\\.|[^"\\\n])*"|#.*?\n/gs, '')
  const isOpen = (open: string, close: string): boolean => bare.split(open).length > bare.split(close).length
  const unknown = `?${INTERPOLATED}`
  if (/["#]/.test(bare)) return ''
  if (isOpen('(', ')')) return /[:[]\s*$/.test(bare) ? `$${INTERPOLATED}` : unknown
  // Outside the braces, it is a fragment that is found in its own template, or the operation's name.
  if (!isOpen('{', '}')) return /\bon\s+\w*$/.test(bare) ? unknown : ''
  if (/[\w:]$/.test(bare) || /^(\w|\s*[({:])/.test(after)) return unknown
  return /\.\.\.\s*$/.test(bare) ? `{${INTERPOLATED}:__typename}` : ` ${INTERPOLATED}:__typename `
}

/** The text of a template, with each line where it was. */
function textOf(code: string, { quasis = [] }: Template): string {
  let text = ''
  for (const [index, { start, end }] of quasis.entries()) {
    text += code.slice(start, end).replace(/\\([`\\$])/g, '$1')
    const next = quasis[index + 1]
    if (next)
      text += standIn(text, code.slice(next.start, next.end)) + code.slice(end, next.start).replace(/[^\n]/g, '')
  }
  return text
}

function pluck(file: string, code: string, extension: string): Source[] {
  const options = {
    skipIndent: true,
    pluckStringFromFile: (_code: string, node: Template) => textOf(code, node),
    isGqlTemplateLiteral: (node: Template) =>
      node.leadingComments?.at(-1)?.value.trim().toLowerCase() === 'graphql' ||
      (node.quasis !== undefined && isOperation(code.slice(node.start + 1, node.end - 1), code, node.start)),
  } as GraphQLTagPluckOptions
  // Its column is that of the backtick, counted from 0.
  const templates = gqlPluckFromCodeStringSync(`file.${extension}`, code, { ...options }).map(
    ({ body, locationOffset }) =>
      new Source(body, file, { line: locationOffset.line, column: locationOffset.column + 2 }),
  )
  // A string that does not parse is taken for a piece of an operation, which the comment says.
  const strings = quotedOperations(code, extension).map(
    ({ text, ...place }) => new Source(`${text} #${INTERPOLATED}`, file, place),
  )
  return [...templates, ...strings]
}

/** Each match's second group, after as much blank space as keeps its line and column. */
function blocksOf(text: string, pattern: RegExp): { head: string; body: string }[] {
  return [...text.matchAll(pattern)].map(({ index, 1: head = '', 2: body = '' }) => ({
    head,
    body: blank(text.slice(0, index) + head) + body,
  }))
}

const SCRIPT = /(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?(?<!\/)>)(.*?)<\/script\s*>/gs
const FRONT_MATTER = /^(\s*---\n)(.*?)\n---/gs
const GRAPHQL_BLOCK = /(<(?:graphql|gql)(?:\s[^>]*)?>)(.*?)<\/(?:graphql|gql)>/gs
const TAG_IN_MARKUP = /()(\bgql`[^`]*`)/g

/** The frameworks' own compilers would move the lines, and the app may not have them where the command runs. */
function fromComponent(file: string, text: string): Source[] {
  const visible = text.replace(/^\s*<!--.*?-->/gms, blank)
  const scripts = [...blocksOf(visible, SCRIPT), ...blocksOf(visible, FRONT_MATTER)].filter(
    ({ head }) => !/type=["'][^"']*json/.test(head),
  )
  const markup = visible.replace(SCRIPT, blank).replace(FRONT_MATTER, blank)
  return [
    ...[...scripts, ...blocksOf(markup, TAG_IN_MARKUP)].flatMap(({ head, body }) =>
      pluck(file, body, /lang=["']?[jt]sx/.test(head) ? 'tsx' : 'ts'),
    ),
    ...blocksOf(markup, GRAPHQL_BLOCK).map(({ body }) => new Source(body, file)),
  ]
}

/** Throws if the file's own language does not parse. */
export function extractSources(file: string, text: string): Source[] {
  const extension = extname(file).slice(1).toLowerCase()
  if (!EXTENSIONS.includes(extension))
    throw new Error(`Operations are read from these files: ${EXTENSIONS.join(', ')}.`)
  if (/^(graphqls?|gql)$/.test(extension)) return [new Source(text, file)]
  return /^(vue|svelte|astro)$/.test(extension) ? fromComponent(file, text) : pluck(file, text, extension)
}
