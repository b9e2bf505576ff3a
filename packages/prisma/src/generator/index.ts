// The program behind `provider = "nexuskit-prisma"`. It exports nothing.
import { generate } from './generate.js'
import { serve } from './protocol.js'

void serve({
  getManifest: () => ({ manifest: { prettyName: 'Nexuskit', defaultOutput: './generated/nexuskit' } }),
  // Prisma shows a generator's stdout, and reads its stderr.
  generate: (request) => generate(request, (message) => console.log(`nexuskit-prisma: ${message}`)),
})
