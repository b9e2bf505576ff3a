import { join } from 'node:path'
import { writeIfChanged } from './files.js'
import { indexFile } from './index-file.js'
import { readOptions } from './options.js'
import type { GenerateRequest } from './protocol.js'
import { clientModule } from './schema/client.js'
import { readDatamodel } from './schema/datamodel.js'
import { readSchemaLines } from './schema/source.js'

/** One run. A mistake in the options or the markers stops it before anything is written. */
export async function generate(request: GenerateRequest): Promise<void> {
  const options = readOptions(request)
  const lines = readSchemaLines(request)
  const datamodel = readDatamodel(request, lines)
  const index = join(options.output, 'index.ts')
  writeIfChanged(index, indexFile(datamodel, clientModule(request, lines, index, options.importExtension)))
}
