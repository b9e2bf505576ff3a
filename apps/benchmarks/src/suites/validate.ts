import assert from 'node:assert/strict'
import { type ValidationRules, validatePlugin } from '@nexuskit/validate'
import SchemaBuilder from '@pothos/core'
import ValidationPlugin from '@pothos/plugin-validation'
import { type GraphQLSchema, graphql } from 'graphql'
import { type core, intArg, makeSchema, queryField, stringArg } from 'nexus'
import { validatePlugin as nexusValidatePlugin } from 'nexus-validate'
import * as yup from 'yup'
import { z } from 'zod'
import { compare, type Work } from '../harness.js'
import { execution } from '../work.js'

const signUp = (email: string): string =>
  `{ signUp(email: "${email}", name: " Ann ", password: "correct horse", age: 36, website: "https://example.com") }`

const yupShape = ({ string, number }: ValidationRules): yup.ObjectShape => ({
  email: string().email().required(),
  name: string().trim().min(2).max(50).required(),
  password: string().min(8).max(100).required(),
  age: number().integer().min(18).max(130),
  website: string().url(),
})

const zodShape = {
  email: z.email(),
  name: z.string().trim().min(2).max(50),
  password: z.string().min(8).max(100),
  age: z.int().min(18).max(130).optional(),
  website: z.url().optional(),
}

function nexusSchema(plugins: core.NexusPlugin[], options: object): GraphQLSchema {
  const args = { email: stringArg(), name: stringArg(), password: stringArg(), age: intArg(), website: stringArg() }
  const types = queryField('signUp', { type: 'String', args, resolve: (_, { name }) => name, ...options })
  return makeSchema({ types, plugins, outputs: false })
}

function pothosSchema(form: 'by arg' | 'whole'): GraphQLSchema {
  // Every plugin that a suite imports adds its options to the builder's type, and some are required.
  const builder = new SchemaBuilder({ plugins: [ValidationPlugin] } as never)
  const on = <Schema>(validate: Schema): { validate?: Schema } => (form === 'by arg' ? { validate } : {})
  builder.queryType({
    fields: (t) => ({
      signUp: t.string({
        args: {
          email: t.arg.string(on(zodShape.email)),
          name: t.arg.string(on(zodShape.name)),
          password: t.arg.string(on(zodShape.password)),
          age: t.arg.int(on(zodShape.age)),
          website: t.arg.string(on(zodShape.website)),
        },
        ...(form === 'whole' && { validate: z.object(zodShape) }),
        resolve: (_, { name }) => name,
      }),
    }),
  })
  return builder.toSchema()
}

/** A schema that checks nothing would be a fast one, so each must first refuse a bad call. */
async function validated(schema: GraphQLSchema): Promise<Work> {
  assert.equal((await graphql({ schema, source: signUp('no address'), contextValue: {} })).errors?.length, 1)
  return execution(schema, signUp('ann@example.com'))
}

const ours = (validate: unknown): Promise<Work> => validated(nexusSchema([validatePlugin()], { validate }))

await compare(
  'One call with 5 args, checked by yup',
  {
    'no validation': await execution(nexusSchema([], {}), signUp('ann@example.com')),
    'object form': await ours(yupShape(yup)),
    'function form': await ours(yupShape),
    'nexus-validate': await validated(nexusSchema([nexusValidatePlugin()], { validate: yupShape })),
  },
  [
    { of: 'object form', to: 'nexus-validate', timesFaster: 8 },
    { of: 'function form', to: 'nexus-validate', atMost: 1 },
  ],
)

await compare(
  'One call with 5 args, checked by zod',
  {
    'a schema for each arg': await ours(zodShape),
    'one schema': await ours(z.object(zodShape)),
    'Pothos, a schema for each arg': await validated(pothosSchema('by arg')),
    'Pothos, one schema': await validated(pothosSchema('whole')),
  },
  [
    { of: 'a schema for each arg', to: 'Pothos, a schema for each arg', atMost: 1 },
    { of: 'one schema', to: 'Pothos, one schema', atMost: 1 },
  ],
)
