import { definePlugin } from '@nexuskit/core'
import { type core, inputObjectType, intArg, makeSchema, objectType, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

export interface Context {
  locale: string
}
export type Note<T extends string, F extends string> = (
  root: core.SourceValue<T>,
  args: core.ArgsValue<T, F>,
  ctx: core.GetGen<'context'>,
) => unknown

const notes = () =>
  definePlugin({
    name: 'notes',
    phase: 'middleware',
    repeatable: true,
    options: {
      note: {
        field: "import('./options.js').Note<TypeName, FieldName>",
        arg: 'number',
        inputField: '(text: string) => void',
        objectType: 'boolean',
        inputType: 'string',
      },
      outputOnly: { field: 'boolean' },
    },
    setup(builder) {
      builder.requireSource('User', 'secret', 'number')
      builder.declareTypes('declare global { type Declared = 42 }')
      return {}
    },
  })

const User = objectType({
  name: 'User',
  note: true,
  definition(t) {
    t.nonNull.string('name')
    t.string('greeting', {
      args: { times: intArg({ note: 1 }) },
      note(root, args, ctx) {
        expectTypeOf(root.name).toBe<string>(true)
        expectTypeOf(args.times).toBe<number | null | undefined>(true)
        expectTypeOf(ctx).toBe<Context>(true)
      },
      resolve: (root) => expectTypeOf(root.secret).toBe<number>(true) && root.name,
    })
  },
})

const Filter = inputObjectType({
  name: 'Filter',
  note: 'text',
  definition: (t) => t.string('name', { note: (text) => expectTypeOf(text).toBe<string>(true) }),
})

const declared: Declared = 42
const user = queryField('user', {
  type: User,
  args: { filter: Filter },
  resolve: () => ({ name: '', secret: declared }),
})
makeSchema({ types: [user], plugins: [notes(), notes()] })

export function mistakes() {
  // @ts-expect-error: the source lacks the required property
  queryField('user', { type: User, resolve: () => ({ name: '' }) })
  // @ts-expect-error: an arg's note is a number
  intArg({ note: 'one' })
  // @ts-expect-error: it does not go on an input field
  inputObjectType({ name: 'Filter', definition: (t) => t.string('name', { outputOnly: true }) })
}
