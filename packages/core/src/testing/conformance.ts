import assert from 'node:assert/strict'
import { execute, GraphQLError, type GraphQLObjectType, lexicographicSortSchema, parse } from 'graphql'
import { core, plugin, queryField } from 'nexus'
import { markOf } from '../plugin/build.js'
import { GUARDS } from '../plugin/checks.js'
import { PHASES, type Phase } from '../plugin/contract.js'
import { definePlugin } from '../plugin/define-plugin.js'
import { isPromiseLike } from '../util/promise.js'
import { fixture, TARGETS } from './fixture.js'
import { run, subscribe, testSchema } from './run.js'

export interface ConformanceSubject {
  /** Makes the plugin, after any that it requires. It must let an anonymous caller read a field with no options. */
  plugins(): readonly core.NexusPlugin[]
  /** Field options that make it refuse an anonymous call of `target(text: String): String` with no args. */
  readonly refusal?: { readonly options: object; readonly code: string }
  /** Set it if the plugin awaits something in every operation. Default: false. */
  readonly async?: boolean
}

type Register = (name: string, check: () => void | Promise<void>) => unknown

const OK = { data: { target: 'ok' } }
const EVENTS = 'subscription { target }'

/**
 * Registers the checks of the plugin contract with your runner's `test` function.
 *
 *     conformanceSuite(test, { plugins: () => [myPlugin()] })
 */
export function conformanceSuite(test: Register, subject: ConformanceSubject): void {
  const check: Register = (name, body) => test(`contract: ${name}`, body)
  checkFit(check, subject)
  checkOperations(check, subject)
  if (subject.refusal) checkRefusal(check, subject, subject.refusal)
}

function probe(phase: Phase, log: string[]): core.NexusPlugin {
  return definePlugin({
    name: `probe:${phase}`,
    phase,
    setup: () => ({
      wrapField: (_field, next) => (root, args, ctx, info) => {
        log.push(phase)
        return next(root, args, ctx, info)
      },
    }),
  })
}

function thirdParty(log: string[]): core.NexusPlugin {
  return plugin({
    name: 'third-party',
    onCreateFieldResolver: () => (root, args, ctx, info, next) => {
      log.push('third-party')
      return next(root, args, ctx, info)
    },
  })
}

/** The subject before, and then after, a probe of each phase and a third party's middleware. */
function inBothOrders({ plugins }: ConformanceSubject, log: string[]): core.NexusPlugin[][] {
  const others = (): core.NexusPlugin[] => [thirdParty(log), ...PHASES.map((phase) => probe(phase, log)).reverse()]
  return [
    [...plugins(), ...others()],
    [...others(), ...plugins()],
  ]
}

function checkFit(test: Register, subject: ConformanceSubject): void {
  const { plugins } = subject

  test('it is a Nexus plugin, made by definePlugin', () => {
    assert.ok(plugins().every((each) => core.isNexusPlugin(each)))
    assert.ok(markOf(plugins().at(-1) as core.NexusPlugin), 'The last of `plugins` was not made by definePlugin')
  })

  test('fields with no options run, in two schemas that share the plugin', async () => {
    const shared = plugins()
    for (const { schema } of [fixture(shared), fixture(shared)]) {
      for (const source of Object.values(TARGETS)) assert.equal((await run(schema, source)).errors, undefined, source)
      assert.deepEqual(await subscribe(schema, EVENTS), [OK, OK])
    }
  })

  test('phases keep their order beside it, with third-party middleware last', async () => {
    const log: string[] = []
    for (const list of inBothOrders(subject, log)) {
      assert.deepEqual(await run(fixture(list).schema, '{ target }'), OK)
      assert.deepEqual(log.splice(0), [...PHASES, 'third-party'])
    }
  })

  test('a field that it has nothing to do with keeps its resolver', () => {
    const { schema, untouched } = fixture(plugins(), subject.refusal?.options)
    assert.equal((schema.getType('Declared') as GraphQLObjectType).getFields().untouched?.resolve, untouched)
  })

  test('a guard is enforced, or fails the build', async () => {
    for (const guard of GUARDS) {
      const types = queryField('secret', { type: 'String', resolve: () => 'leak', ...{ [guard]: () => false } })
      if (plugins().some((each) => markOf(each)?.definition.options?.[guard])) {
        assert.deepEqual((await run(testSchema(types, plugins()), '{ secret }')).data, { secret: null })
      } else {
        assert.throws(() => testSchema(types, plugins()), new RegExp(`Query\\.secret.*${guard}`))
      }
    }
  })

  test('typegen declares its options', async () => {
    const config = { types: [], plugins: [...plugins()], outputs: false }
    const { tsTypes } = await core.generateSchema.withArtifacts(config, '/typegen.ts')
    for (const name of plugins().flatMap((each) => Object.keys(markOf(each)?.definition.options ?? {}))) {
      assert.match(tsTypes, new RegExp(`\\b${name}\\?: `))
    }
  })
}

function checkOperations(test: Register, { plugins, async }: ConformanceSubject): void {
  const document = parse('{ target declared { untouched } }')

  if (!async) {
    test('a sync operation stays sync', () => {
      assert.equal(isPromiseLike(execute({ schema: fixture(plugins()).schema, document, contextValue: {} })), false)
    })
  }

  test('one context object serves one request again, and never mixes two', async () => {
    const { schema, calls } = fixture(plugins())
    const context = { req: { headers: {} } }
    for (let i = 0; i < 2; i++) assert.deepEqual(await run(schema, '{ target }', { context }), OK)
    const wasWritten = Object.keys(context).length > 1
    context.req = { headers: {} }
    await run(schema, '{ target }', { context })
    assert.equal(calls.length, wasWritten ? 2 : 3)
  })

  test('with no context object it works, or says that it needs one', async () => {
    const { errors = [] } = await execute({ schema: fixture(plugins()).schema, document })
    for (const { message } of errors) assert.match(message, /needs a context object/)
  })
}

function checkRefusal(
  test: Register,
  subject: ConformanceSubject,
  { options, code }: NonNullable<ConformanceSubject['refusal']>,
): void {
  for (const [kind, source] of Object.entries({ ...TARGETS, 'a subscription, before it opens': EVENTS })) {
    test(`it refuses ${kind}, also in a copy of the schema`, async () => {
      const { schema, calls } = fixture(subject.plugins(), options)
      for (const each of [schema, lexicographicSortSchema(schema)]) {
        const [result] = source === EVENTS ? await subscribe(each, source) : [await run(each, source)]
        assert.equal(result?.errors?.[0]?.extensions?.code, code)
      }
      assert.deepEqual(calls, [])
    })
  }

  test('its refusal is a GraphQLError that servers do not mask', async () => {
    const { schema } = fixture(subject.plugins(), options)
    const { errors } = await execute({ schema, document: parse('{ target }'), contextValue: {} })
    assert.ok(errors?.[0])
    for (let error: Error | undefined = errors[0]; error; error = (error as GraphQLError).originalError) {
      assert.ok(error instanceof GraphQLError && error.name === 'GraphQLError', `${error} would be masked`)
    }
  })

  test('no later phase sees a call that it refuses', async () => {
    const log: string[] = []
    const phase = markOf(subject.plugins().at(-1) as core.NexusPlugin)?.definition.phase as Phase
    const allowed: string[] = PHASES.slice(0, PHASES.indexOf(phase) + 1)
    for (const list of inBothOrders(subject, log)) await run(fixture(list, options).schema, '{ target }')
    assert.deepEqual(
      log.filter((entry) => !allowed.includes(entry)),
      [],
    )
  })
}
