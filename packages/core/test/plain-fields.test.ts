import { enumType, interfaceType, list, mutationField, objectType, queryField, scalarType } from 'nexus'
import { expect, test } from 'vitest'
import { definePlugin } from '../src/index.js'
import { testSchema } from '../src/testing/index.js'

const extensions = { note: true }
const types = [
  interfaceType({ name: 'Named', resolveType: () => 'Pet', definition: (t) => t.string('name') }),
  objectType({ name: 'Pet', definition: (t) => t.implements('Named') }),
  objectType({ name: 'Noted', extensions, definition: (t) => t.string('text') }),
  objectType({ name: 'Locked', locked: true, definition: (t) => t.string('text') }),
  objectType({
    name: 'Row',
    definition(t) {
      t.nonNull.string('plain')
      t.field('plainList', { type: list(enumType({ name: 'Colour', members: ['RED'] })) })
      t.string('option', { locked: true })
      t.string('metadata', { extensions })
      t.string('withArg', { args: { id: 'ID' } })
      t.field('notedScalar', { type: scalarType({ name: 'Secret', extensions, serialize: String }) })
      t.field('step', { type: 'Row' })
      t.string('markedLate')
    },
  }),
  queryField('hello', { type: 'String' }),
  mutationField('reset', { type: 'String' }),
]

const OTHERS = [
  'Locked.text',
  'Mutation.reset',
  'Noted.text',
  'Pet.name',
  'Query.hello',
  'Row.markedLate',
  'Row.metadata',
  'Row.notedScalar',
  'Row.option',
  'Row.step',
  'Row.withArg',
]
const ALL = [...OTHERS, 'Row.plain', 'Row.plainList'].sort()

function fieldsSeen(skipsPlainFields, otherHooks = {}) {
  const seen = []
  const watcher = definePlugin({
    name: 'watcher',
    phase: 'authorize',
    options: { locked: { description: 'A mark.', field: 'boolean', objectType: 'boolean' } },
    setup: () => ({
      skipsPlainFields,
      onSchema(schema) {
        schema.getType('Row').getFields().markedLate.extensions.note = true
      },
      wrapField: (field) => void seen.push(field.coordinate),
    }),
  })
  testSchema(types, [watcher, definePlugin({ name: 'other', phase: 'middleware', setup: () => otherHooks })])
  return seen.sort()
}

test('a plugin that skips plain fields sees every other field', () => {
  expect(fieldsSeen(() => true)).toEqual(OTHERS)
})

test.each([
  ['has no such hook', undefined],
  ['answers false', () => false],
  ['answers with a promise', async () => true],
])('a plugin that %s sees all fields', (_title, hook) => {
  expect(fieldsSeen(hook)).toEqual(ALL)
})

test.each(['wrapField', 'wrapChangedArgs'])("another plugin's %s brings all fields back", (hook) => {
  expect(fieldsSeen(() => true, { [hook]() {} })).toEqual(ALL)
})
