import { definePlugin, type Plugin } from '@nexuskit/core'
import { applyMarks, audiencesIn } from './marks.js'
import { type AudiencesPluginOptions, checkPluginOptions } from './options.js'
import { cutPart } from './schema-for.js'

const NAMES = 'readonly string[]'

/** Adds the options `audiences` and `fieldAudiences`, by which `schemaFor` gives each audience its part of the schema. */
export function audiencesPlugin(options: AudiencesPluginOptions = {}): Plugin {
  checkPluginOptions(options)
  return definePlugin({
    name: 'audiences',
    // The last phase, so that it sees the types that other plugins add once the fields are wrapped.
    phase: 'middleware',
    options: {
      audiences: {
        description: 'The audiences whose schemas have it.',
        field: NAMES,
        arg: NAMES,
        inputField: NAMES,
        objectType: NAMES,
        inputType: NAMES,
      },
      fieldAudiences: {
        description: 'The `audiences` of each field of this type that has none of its own.',
        objectType: NAMES,
        inputType: NAMES,
      },
    },
    setup: ({ report }) => ({
      afterWrap(schema) {
        applyMarks(schema, options.marks ?? {}, report)
        for (const [audience, firstUse] of audiencesIn(schema, report)) cutPart(schema, audience, firstUse, report)
      },
    }),
  })
}
