import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { RECORD_FILE, readRecord, recordText } from './editable/record.js'
import { type Plan, planEditableFiles } from './editable/update.js'
import { readBytes, shownPath, writeIfChanged } from './files.js'
import { indexFile } from './index-file.js'
import { readOptions } from './options.js'
import { type Format, prettierFormat } from './prettier.js'
import type { GenerateRequest } from './protocol.js'
import { clientModule } from './schema/client.js'
import { readDatamodel } from './schema/datamodel.js'
import { readSchemaLines } from './schema/source.js'

/** One run. A mistake in the options or the markers stops it before anything is written. */
export async function generate(request: GenerateRequest, warn: (message: string) => void): Promise<void> {
  const options = readOptions(request)
  const lines = readSchemaLines(request)
  const datamodel = readDatamodel(request, lines)
  const index = join(options.output, 'index.ts')
  const indexText = indexFile(datamodel, options, clientModule(request, lines, index, options.importExtension))
  const plan = planEditableFiles(datamodel, options)

  const format = prettierFormat(warn)
  await writeEditableFiles(plan, format)
  writeIfChanged(index, await format(index, indexText))
  for (const note of plan.notes) warn(note)
  if (plan.errors.length) throw new Error(plan.errors.join('\n'))
}

async function writeEditableFiles({ drafts, records }: Plan, format: Format): Promise<void> {
  const texts = new Map<string, string | undefined>()
  for (const [path, text] of drafts.changes) texts.set(path, text && (await format(path, text)))
  for (const [folder, record] of records) {
    const path = join(folder, RECORD_FILE)
    const text = recordText(folder, record)
    if (text !== recordText(folder, readRecord(folder))) texts.set(path, await format(path, text))
  }

  // Formatting takes a moment, in which an editor may have saved a file.
  for (const path of drafts.changes.keys()) {
    if (readBytes(path)?.toString() === drafts.bytesOnDisk(path)?.toString()) continue
    throw new Error(`${shownPath(path)} changed during the run, so nothing was written. Generate again.`)
  }
  for (const [path, text] of texts) {
    if (text === undefined) rmSync(path)
    else writeIfChanged(path, text)
  }
}
