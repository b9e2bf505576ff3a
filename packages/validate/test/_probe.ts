import { run, testSchema } from '@nexuskit/core/testing'
import { execute, parse } from 'graphql'
import { queryField } from 'nexus'
import { validatePlugin } from '../src/index.js'

/** A schema with the one field `probe`, which records the args that its resolver gets. */
export function probe(field, config = undefined, types = []) {
  const calls = []
  const resolve = (_root, args) => calls.push(args) > 0
  const schema = testSchema(
    [queryField('probe', { type: 'Boolean', resolve, ...field }), types],
    [validatePlugin(config)],
  )
  const source = (args) => (args ? `{ probe(${args}) }` : '{ probe }')
  return {
    schema,
    calls,
    /** The result as the executor gives it: a promise only if something was async, and with the original errors. */
    execute: (args = '', context = {}) => execute({ schema, document: parse(source(args)), contextValue: context }),
    /** Like `execute`, with each arg in a variable. */
    send(variableValues) {
      const args = schema.getQueryType().getFields().probe.args
      const declared = args.map(({ name, type }) => `$${name}: ${type}`)
      const document = parse(`query (${declared}) ${source(args.map(({ name }) => `${name}: $${name}`).join())}`)
      return execute({ schema, document, variableValues, contextValue: {} })
    },
    /** The args that the resolver got. Throws if the call was refused. */
    async accepted(args = '', context = {}) {
      const { errors } = await run(schema, source(args), { context })
      if (errors) throw new Error(`Refused: ${errors[0].message}`)
      return calls.at(-1)
    },
    /** The error that the client got. Throws if the resolver ran. */
    async refused(args = '', context = {}) {
      const before = calls.length
      const { errors } = await run(schema, source(args), { context })
      if (calls.length > before) throw new Error('The resolver ran')
      return { message: errors[0].message, ...errors[0].extensions }
    },
  }
}

/** Runs `work`, and returns the rejections that nobody handled meanwhile. */
export async function unhandledDuring(work) {
  const seen = []
  const record = (reason) => seen.push(reason)
  process.on('unhandledRejection', record)
  try {
    await work()
    await new Promise((resolve) => setTimeout(resolve, 20))
  } finally {
    process.off('unhandledRejection', record)
  }
  return seen
}
