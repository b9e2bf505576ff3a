import { type ContextOf, contextPlugin } from '@nexuskit/core'
import {
  defaultFormatError,
  UserInputError,
  type ValidatePluginConfig,
  type ValidatePluginErrorConfig,
  type ValidateResolver,
  ValidationError,
  validatePlugin,
} from '@nexuskit/validate'
import {
  inputObjectType,
  intArg,
  interfaceType,
  makeSchema,
  mutationField,
  nonNull,
  objectType,
  stringArg,
  subscriptionField,
} from 'nexus'
import * as v from 'valibot'
import * as yup from 'yup'
import * as oldYup from 'yup-0.32'
import { z } from 'zod'
import { expectTypeOf } from './_expect.js'

// Not on TypeScript 5.0: there the plugin needs a const of its own, as the README says.
const plugins = [
  contextPlugin(() => ({ locale: 'en' })),
  validatePlugin({
    formatError({ error, args, ctx }) {
      expectTypeOf(ctx.locale).toBe<string>(true)
      if (error instanceof ValidationError && error.path) {
        return new UserInputError(error.message, { invalidArgs: [error.path], code: 'INVALID' })
      }
      return defaultFormatError({ error, args, ctx })
    },
  }),
]
export interface Context extends ContextOf<typeof plugins> {}

export const config: ValidatePluginConfig = { formatError: ({ error }: ValidatePluginErrorConfig): Error => error }

const Address = inputObjectType({
  name: 'Address',
  validate: { city: z.string() },
  definition: (t) => t.string('city', { validate: v.string() }),
})

const args = {
  email: nonNull(stringArg({ validate: yup.string() })),
  emailAgain: stringArg(),
  age: intArg(),
  to: Address,
}
const base = { type: 'Boolean', args, resolve: () => true } as const

const signUp = mutationField('signUp', {
  ...base,
  validateResult: z.boolean(),
  validate({ string, number, ref, lazy, mixed }, args, ctx) {
    expectTypeOf(args.email).toBe<string>(true)
    expectTypeOf(ctx).toBe<Context>(true)
    return {
      email: string().email(),
      emailAgain: ref('email'),
      age: args.age ? number() : undefined,
      to: lazy(() => mixed()),
    }
  },
})

const Named = interfaceType({
  name: 'Named',
  resolveType: () => 'User' as const,
  definition: (t) => t.string('name', { args: { style: stringArg() }, validate: { style: z.string() } }),
})

const User = objectType({
  name: 'User',
  definition(t) {
    t.implements(Named)
    t.modify('name', { validate: ({ string }) => ({ style: string() }) })
    // @ts-expect-error: a misspelt arg
    const _misspelt = () => t.modify('name', { validate: { stlye: z.string() } })
  },
})

const ticks = subscriptionField('ticks', {
  type: 'Int',
  args: { every: intArg() },
  validate: ({ number }) => ({ every: number().min(1) }),
  async *subscribe() {
    yield 1
  },
  resolve: (tick: number) => tick,
})

makeSchema({ types: [signUp, User, ticks], plugins })

export function forms() {
  const apart: ValidateResolver<'Mutation', 'signUp'> = ({ string }) => ({ email: string() })
  mutationField('signUp', { ...base, validate: apart })
  mutationField('signUp', { ...base, validate: { email: z.email(), age: v.number(), to: oldYup.object() } })
  mutationField('signUp', { ...base, validate: z.object({ email: z.email() }) })
  mutationField('signUp', { ...base, validate: yup.object({ email: yup.string() }) })
  mutationField('signUp', { ...base, validate: ({ object, string }) => object({ email: string() }) })
  mutationField('signUp', { ...base, validate: async ({ string }) => ({ email: string() }) })
  mutationField('signUp', { ...base, validate: (_, { age }) => age !== 0 })
  mutationField('signUp', { ...base, validate: ({ string }, { age }) => (age ? { email: string() } : { to: z.any() }) })
  mutationField('signUp', { ...base, async validate() {} })
}

export function mistakes() {
  const ok = yup.string()
  // @ts-expect-error: a misspelt arg
  mutationField('signUp', { ...base, validate: { email: ok, aeg: ok } })
  // @ts-expect-error: a misspelt arg, from a function
  mutationField('signUp', { ...base, validate: () => ({ emial: ok }) })
  // @ts-expect-error: beside a right one
  mutationField('signUp', { ...base, validate: () => ({ age: ok, emial: ok }) })
  // @ts-expect-error: cut short
  mutationField('signUp', { ...base, validate: () => ({ age: ok, emai: ok }) })
  // @ts-expect-error: too long, from an async function
  mutationField('signUp', { ...base, validate: async () => ({ age: ok, emails: ok }) })
  // @ts-expect-error: in the wrong case
  mutationField('signUp', { ...base, validate: () => ({ age: ok, emailagain: ok }) })
  // @ts-expect-error: one letter too many
  mutationField('signUp', { ...base, validate: () => ({ email: ok, ages: ok }) })
  // @ts-expect-error: a capital too many
  mutationField('signUp', { ...base, validate: () => ({ age: ok, eMail: ok }) })
  // @ts-expect-error: not a schema
  mutationField('signUp', { ...base, validate: { email: 'email' } })
  // @ts-expect-error: a message is no way to refuse
  mutationField('signUp', { ...base, validate: () => 'too young' })
  // @ts-expect-error: a result takes one schema
  mutationField('signUp', { ...base, validateResult: { id: ok } })
  // @ts-expect-error: an arg takes a schema
  stringArg({ validate: () => true })
  // @ts-expect-error: so does an input field
  inputObjectType({ name: 'Address', definition: (t) => t.string('city', { validate: () => true }) })
  // @ts-expect-error: a misspelt input field
  inputObjectType({ name: 'Address', validate: { ctiy: ok }, definition() {} })
}
