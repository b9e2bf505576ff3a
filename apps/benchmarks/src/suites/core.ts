import { compare } from '../harness.js'
import { allPlugins } from '../plugins.js'
import { execution, LIST_QUERY, listSchema } from '../work.js'

await compare(
  'core: 1,000 × 10 fields, with every plugin installed and none configured on them',
  {
    'bare Nexus': await execution(listSchema(), LIST_QUERY),
    'every plugin': await execution(listSchema(allPlugins()), LIST_QUERY),
  },
  [{ of: 'every plugin', to: 'bare Nexus', atMost: 1.03 }],
)
