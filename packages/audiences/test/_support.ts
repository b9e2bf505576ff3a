import { testSchema } from '@nexuskit/core/testing'
import { printSchema } from 'graphql'
import { clientOf } from '../../crud/test/conformance/client.js'
import { audiencesPlugin, schemaFor } from '../src/index.js'

export const audiences = ['partner']
/** For a type that partners see all of. */
export const whole = { audiences, fieldAudiences: audiences }

export const build = (types, plugins = [], options = {}, config = {}) =>
  testSchema(types, [audiencesPlugin(options), ...plugins], config)

export function serve(...given) {
  const schema = build(...given)
  const part = schemaFor(schema, 'partner')
  return { staff: clientOf(schema), partner: clientOf(part), sdl: printSchema(part) }
}

export const namesIn = ({ schema }, name) => {
  const type = schema.getType(name)
  return type && (type.getValues?.().map((value) => value.name) ?? Object.keys(type.getFields()))
}
