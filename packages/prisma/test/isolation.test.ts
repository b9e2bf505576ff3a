import { audiencesPlugin, schemaFor } from '@nexuskit/audiences'
import { authPlugin } from '@nexuskit/auth'
import { complexityPlugin } from '@nexuskit/complexity'
import { contextPlugin, UserInputError } from '@nexuskit/core'
import { errorsPlugin, inputErrorType } from '@nexuskit/errors'
import { beforeEach, describe, expect, test } from 'vitest'
import { isolationSuite } from '../../crud/test/conformance/isolation.js'
import { inherit, modelType } from '../src/index.js'
import { checkIsolation } from '../src/testing.js'
import { eachDatabase } from './_api.js'
import { models, subjectOf } from './_isolation.js'

eachDatabase(
  (db) => {
    describe('with savepoints', () => {
      beforeEach(async ({ skip }) => skip(await db.lacksSavepoints()))
      isolationSuite(subjectOf(db))
    })

    test('it refuses to run with no savepoints', async ({ skip }) => {
      skip(!(await db.lacksSavepoints()))
      const org = modelType('Org', { scope: ({ id }) => ({ id }), definition: (t) => t.model.id().name() })
      const { schema } = db.api([org], { query: (t) => t.crud.orgs() })
      const caller = (id) => ({ context: () => ({ id }), owns: { Org: { id } } })
      const callers = { ann: caller(1), eve: caller(2) }
      await expect(checkIsolation(schema, { callers })).rejects.toThrow(/needs savepoints/)
    })
    if (db.provider !== 'sqlite') return

    test("it checks an audience's part, where a plugin finds the caller, cost is limited and errors are data", async () => {
      const audiences = ['partner']
      const partOf = (task) =>
        schemaFor(
          db.api(
            [
              inputErrorType(),
              modelType('Team', { scope: ({ orgId }) => ({ orgId }), definition: (t) => t.model.id() }),
              modelType('Task', {
                ...task,
                audiences,
                writable: ['title'],
                definition: (t) => t.model.id({ audiences }).title({ audiences }).minutes(),
              }),
            ],
            {
              query: (t) => t.crud.tasks({ audiences, filtering: true }).teams(),
              mutation: (t) => t.crud.updateOneTask({ audiences, errors: [UserInputError] }),
              plugins: [
                contextPlugin((_, request) => ({ orgId: Number(request.headers.get('x-org')) })),
                authPlugin({ isAuthenticated: ({ orgId }) => orgId > 0, default: 'authenticated' }),
                complexityPlugin({ maxComplexity: 1000 }),
                errorsPlugin(),
                audiencesPlugin(),
              ],
            },
          ).schema,
          'partner',
        )
      const caller = (id) => ({
        context: () => ({
          request: new Request('http://localhost/', { method: 'POST', headers: { 'x-org': String(id) } }),
        }),
        owns: { Org: { id } },
      })
      const options = { callers: { ann: caller(1), eve: caller(2) } }
      const paths = ['Query.tasks', 'Query.tasks(where)', 'Mutation.updateOneTask(where)']
      expect(await checkIsolation(partOf({ scope: inherit('team') }), options)).toEqual({
        leaks: [],
        untried: [],
        held: expect.arrayContaining(paths),
      })
      const { leaks } = await checkIsolation(partOf({}), options)
      expect(leaks.map(({ path }) => path)).toEqual(expect.arrayContaining(paths))
    })
  },
  { models },
)
