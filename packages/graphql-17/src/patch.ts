import { structuredPatch } from 'diff'
import type { Edit } from './edits.js'

/** The edits as `git diff` would print them. `prefix` goes before each file's name. */
export function patchOf(edits: Edit[], prefix = ''): string {
  return edits.flatMap((edit) => linesOf(edit, prefix + edit.file).map((line) => `${line}\n`)).join('')
}

function linesOf({ before, after }: Edit, path: string): string[] {
  const isNew = before === undefined
  const { hunks } = structuredPatch(path, path, before ?? '', after, '', '', { context: 3 })
  return [
    `diff --git a/${path} b/${path}`,
    ...(isNew ? ['new file mode 100644', '--- /dev/null'] : [`--- a/${path}`]),
    `+++ b/${path}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${isNew ? 0 : oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]),
  ]
}
