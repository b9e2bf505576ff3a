// A mutation's answer is what was stored, whatever fails and whatever its `resolve` catches.
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { pluck, times } from './client.js'

/** Stands between an ORM and its driver. `fault(text, send)` runs in place of each statement that it does not decline. */
export class Wire {
  fault = undefined
  pass(text, send, sendOther) {
    return this.fault?.(text, send, sendOther) ?? send()
  }
}

function gate(count = 1) {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  function arrive() {
    if (--count === 0) open()
    return opened
  }
  return { opened, arrive }
}

/**
 * The tables are `account (id, n, owner)` and `log (id, accountId)`. `db.api(options)` has `accounts`, `own` (the number of
 * accounts by each of the context's own reads), and the mutations of an account. `work` is the `resolve` of `updateOne`. It
 * gets `set(id, n)`, which calls the generated field, `log(id)` and `sql(text)`, which use the ORM, and `nested(work)`.
 */
export function transactionSuite(db) {
  const { wire, family } = db
  const stored = async () => ({
    n: pluck(await db.sql('SELECT n FROM account ORDER BY id'), 'n').map(Number),
    logs: pluck(await db.sql('SELECT id FROM log ORDER BY id'), 'id').map(Number),
  })
  const UNTOUCHED = { n: [100, 100], logs: [] }
  const afterCommit = vi.fn()
  const update = (id, n, more = '') => `mutation { ${db.update(id, n, more)} { n } }`
  const run = (work, options) => db.api({ work, afterCommit, ...options }).run(update(1, 1))
  const codeOf = ({ errors }) => errors && (errors[0].extensions?.code ?? errors[0].message)
  const ignore = () => null

  async function reset() {
    wire.fault = undefined
    afterCommit.mockClear()
    await db.sql('DELETE FROM log')
    await db.sql('DELETE FROM account')
    await db.sql("INSERT INTO account (id, n, owner) VALUES (1, 100, 'ann'), (2, 100, 'bob')")
  }
  beforeEach(reset)

  describe('when one statement fails', () => {
    const FAULTS = {
      refused: (send) => send('SELECT * FROM missing'),
      // As after a deadlock on MySQL, or a full disk on SQLite.
      ...(family !== 'postgres' && { undone: (send) => send('ROLLBACK').then(() => send('SELECT * FROM missing')) }),
    }

    /** Fails each statement in turn, until the mutation has no more. `attempt` gives the answer and what it promises. */
    async function failEach(fault, attempt) {
      for (let failing = 1; ; failing++) {
        await reset()
        let count = 0
        let failed
        wire.fault = (text, _send, sendOther) => {
          if (/^(COMMIT|ROLLBACK$|START|BEGIN TRANS|PRAGMA|SET TRANSACTION ISO)/.test(text) || ++count !== failing)
            return
          failed = text
          return FAULTS[fault](sendOther)
        }
        const { answer, promised } = await attempt()
        wire.fault = undefined
        const expected = answer.errors ? [UNTOUCHED, 0] : [promised, 1]
        expect([await stored(), afterCommit.mock.calls.length], `${failed}: ${codeOf(answer)}`).toEqual(expected)
        if (failed) continue
        expect([answer.errors, failing > 3]).toEqual([undefined, true])
        return
      }
    }

    test.each(Object.keys(FAULTS))('and is %s, a nested write is stored whole or not at all', async (fault) => {
      const api = db.api({ afterCommit })
      await failEach(fault, async () => ({
        answer: await api.run(update(1, 5, 'logs: { create: [{ id: 1 }, { id: 2 }] }')),
        promised: { n: [5, 100], logs: [1, 2] },
      }))
    })

    test.each(Object.keys(FAULTS))('and is %s, what `resolve` saw succeed is what is stored', async (fault) => {
      const step = fc.record({ kind: fc.constantFrom('set', 'log', 'nested'), isCaught: fc.boolean() })
      const programs = fc.sample(fc.array(step, { minLength: 3, maxLength: 3 }), { seed: 20, numRuns: 3 })
      const fixed = ['log', 'set', 'nested', 'log'].map((kind) => ({ kind, isCaught: true }))
      for (const steps of [fixed, ...programs]) {
        let promised
        async function work(tools) {
          for (const [at, { kind, isCaught }] of steps.entries()) {
            const writes = { set: () => tools.set(2, at), log: () => tools.log(at), nested: () => tools.nested(at) }
            const note = () => (kind === 'set' ? promised.n.fill(at, 1) : promised.logs.push(at))
            await writes[kind]().then(note, isCaught ? ignore : undefined)
          }
          return { id: 1, n: 100 }
        }
        const api = db.api({ work, afterCommit })
        await failEach(fault, async () => {
          promised = structuredClone(UNTOUCHED)
          return { answer: await api.run(update(1, 1)), promised }
        })
      }
    })
  })

  test('a caught error fails the mutation where the database has aborted it, and only there', async () => {
    const answer = await run(async ({ set, log }) => {
      await log(1)
      const account = await set(1, 1)
      await log(1).catch(ignore)
      return account
    })
    expect([codeOf(answer), await stored(), afterCommit.mock.calls.length]).toEqual(
      family === 'postgres' ? ['BAD_USER_INPUT', UNTOUCHED, 0] : [undefined, { n: [1, 100], logs: [1] }, 1],
    )
  })

  test('writes beside a refused generated write are kept', async () => {
    const answer = await run(async ({ set, log }) => {
      const logging = async () => {
        for (const id of [1, 2, 3, 4]) await log(id)
      }
      return (await Promise.all([set(1, -1).catch(ignore), logging()]))[0]
    })
    const kept = [undefined, { n: [100, 100], logs: [1, 2, 3, 4] }]
    expect([codeOf(answer), await stored()]).toEqual((await db.lacksSavepoints?.()) ? ['FORBIDDEN', UNTOUCHED] : kept)
  })

  test.each([
    [1, undefined, { n: [1, 100], logs: [1, 2] }],
    [-1, 'FORBIDDEN', UNTOUCHED],
  ])('a generated write that waits for a query from outside it does not hang', async (n, code, tables) => {
    const [started, logged] = [gate(), gate()]
    const onLog = () => started.arrive().then(() => logged.opened)
    const work = async ({ set, log }) => {
      const writing = set(1, n, { logs: { create: [{ id: 1 }] } }).catch(ignore)
      await started.opened
      await log(2).finally(logged.arrive)
      return writing
    }
    expect([codeOf(await run(work, { onLog })), await stored()]).toEqual([code, tables])
  })

  test('work that outlives a failed mutation stores nothing', async () => {
    const answered = gate()
    let late
    const answer = await run(({ set, log }) => {
      late = answered.opened.then(() => Promise.allSettled([set(2, 5), log(1)]))
      throw new Error('No')
    })
    answered.arrive()
    expect(pluck(await late, 'status')).toEqual(['rejected', 'rejected'])
    expect([codeOf(answer), await stored()]).toEqual(['No', UNTOUCHED])
  })

  test('a commit whose reply is lost says that the outcome is unknown, and is not tried again', async () => {
    wire.fault = (text, send) => (text === 'COMMIT' ? send().then(() => Promise.reject(new Error('Lost'))) : undefined)
    const answer = await db.api({ afterCommit }).run(update(1, 7))
    wire.fault = undefined
    expect([codeOf(answer), (await stored()).n, afterCommit.mock.calls]).toEqual(['OUTCOME_UNKNOWN', [7, 100], []])
    await db.api({}).data(update(1, 8))
  })

  test.runIf(family !== 'sqlite')(
    'after a deadlock that `resolve` catches, each transfer is whole or undone',
    async () => {
      const both = gate(2)
      async function work({ id, set, log }) {
        const account = await set(id, 10 + id)
        await both.arrive()
        await set(3 - id, 10 + id).catch(ignore)
        await log(id)
        return account
      }
      const api = db.api({ work })
      const codes = (await Promise.all([1, 2].map((id) => api.run(update(id, 0))))).map(codeOf)
      const { n, logs } = await stored()
      expect(logs).toEqual([1, 2].filter((id) => !codes[id - 1]))
      if (family === 'postgres') return expect(logs).toEqual([1, 2])
      expect([codes.filter(Boolean), n]).toEqual([['CONFLICT'], times(2, () => 10 + logs[0])])
    },
  )

  test.runIf(family !== 'sqlite')('the isolation level that the user set is kept', async () => {
    const statements = []
    wire.fault = (text) => void statements.push(text)
    await db.with({ isolation: 'SERIALIZABLE' }, (api) => api({}).data(update(1, 1)))
    expect(statements.filter((text) => /ISOLATION/.test(text))).toEqual([
      'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE',
    ])
  })

  test.runIf(family !== 'sqlite')('at REPEATABLE READ, a write does not act on a row that has changed since', () =>
    db.with({ isolation: 'REPEATABLE READ' }, async (api) => {
      async function work({ set, sql }) {
        await sql('SELECT n FROM account')
        await db.sql('UPDATE account SET n = 5 WHERE id = 1')
        return set(1, 1)
      }
      expect([await api({ work }).code(update(1, 1)), (await stored()).n]).toEqual(['CONFLICT', [5, 100]])
    }),
  )

  describe('`statementTimeout`', () => {
    const setting = async (sql) => {
      const [{ name }] = await db.sql('SELECT VERSION() AS name')
      const mysql = name.includes('MariaDB') ? '@@max_statement_time * 1000' : '@@max_execution_time'
      const postgres = "(SELECT setting FROM pg_settings WHERE name = 'statement_timeout')"
      return Number((await sql(`SELECT ${family === 'mysql' ? mysql : postgres} AS value`))[0].value)
    }

    test.runIf(family === 'sqlite')('is refused', () => {
      expect(() => db.api({ statementTimeout: 100 })).toThrow('Remove `statementTimeout`')
    })

    test.runIf(family !== 'sqlite')('stops a slow read or mutation, and stays on no connection', async () => {
      const slow = family === 'mysql' ? 'SELECT id FROM account WHERE SLEEP(20) = 0' : 'SELECT pg_sleep(20)'
      await db.with({ pool: 1 }, async (api, sql) => {
        const plain = api({ statementTimeout: 300 })
        wire.fault = (text, _send, sendOther) => (/^SELECT.*account/s.test(text) ? sendOther(slow) : undefined)
        for (const source of ['{ accounts { id } }', update(1, 1)]) {
          expect(await plain.error(source)).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'statementTimeout' })
        }
        wire.fault = undefined
        expect([await setting(sql), await stored()]).toEqual([0, UNTOUCHED])
        const work = async (tools) => ({ id: 1, n: await setting(tools.sql) })
        expect(await api({ work, statementTimeout: 12_500 }).one(update(1, 1))).toEqual({ n: 12_500 })
        expect(await setting(sql)).toBe(0)
      })
    })
  })

  test('`prepareTransaction` runs first, and what it throws stops a read or a write', async () => {
    const api = db.api({ prepareTransaction: () => setTimeout(1).then(() => Promise.reject(new Error('Who?'))) })
    for (const source of ['{ accounts { id } }', '{ own }', update(1, 1)])
      expect(codeOf(await api.run(source))).toBe('Who?')
    expect(await stored()).toEqual(UNTOUCHED)
  })

  describe.runIf(family === 'postgres')('row-level security', () => {
    const role = `nexuskit_${Math.random().toString(36).slice(2)}`
    const prepareTransaction = (tx, { user }) => db.setUser(tx, user)
    const secured = (work, options) =>
      db.with({ role, pool: 3 }, (api, sql) => work(api({ prepareTransaction, ...options }), sql))

    beforeAll(async () => {
      const isOwn = "owner = current_setting('app.user', true)"
      for (const text of [
        `CREATE ROLE ${role} ROLE CURRENT_USER`,
        `GRANT ALL ON account, log TO ${role}`,
        'ALTER TABLE account ENABLE ROW LEVEL SECURITY',
        'ALTER TABLE log ENABLE ROW LEVEL SECURITY',
        `CREATE POLICY own ON account USING (${isOwn}) WITH CHECK (${isOwn} AND n < 1000)`,
        'CREATE POLICY kept ON account AS RESTRICTIVE FOR DELETE USING (false)',
        'CREATE POLICY early ON log USING (id < 10)',
      ]) {
        await db.sql(text)
      }
    })
    afterAll(async () => {
      await db.sql(`DROP OWNED BY ${role}`)
      await db.sql(`DROP ROLE ${role}`)
    })

    test('holds in each kind of read, and a refused write is FORBIDDEN', () =>
      secured(async (api, sql) => {
        await db.sql('INSERT INTO log (id, "accountId") VALUES (1, 1), (2, 2), (11, 1)')
        const ann = api.as({ user: 'ann' })
        const data = await ann.data('{ accounts { n logs(first: 5) { id } } accountsAggregate { count } own }')
        expect(data.accounts.map(({ logs }) => pluck(logs, 'id').join())).toEqual(['1'])
        expect([data.accountsAggregate.count, ...new Set(data.own)]).toEqual([1, 1])
        expect(await ann.one(update(2, 1))).toBeNull()
        expect(await ann.code(update(1, 1000))).toBe('FORBIDDEN')
        expect(await ann.code(update(1, 1, 'logs: { create: [{ id: 12 }] }'))).toBe('FORBIDDEN')
        await db.sql('DELETE FROM log')
        expect(await ann.code(`mutation { ${db.remove(1)} { n } }`)).toBe('FORBIDDEN')
        expect([await stored(), await sql('SELECT id FROM account')]).toEqual([UNTOUCHED, []])
      }))

    test('50 operations at once end on a pool of 3, and each sees only its own rows', () =>
      secured(async (api) => {
        const callers = times(50, (n) => ({ user: n % 2 ? 'ann' : 'bob', id: 2 - (n % 2), writes: n % 5 === 0 }))
        const answers = await Promise.all(
          callers.map(({ user, id, writes }) =>
            api
              .as({ user })
              .one(writes ? `mutation { ${db.update(id, id)} { owner } }` : '{ accounts { owner logs { id } } own }'),
          ),
        )
        expect(answers.map((answer) => pluck([answer].flat(), 'owner').join())).toEqual(pluck(callers, 'user'))
        expect((await stored()).n).toEqual([1, 2])
      }))

    test("an operation that runs inside another caller's mutation leaves that caller's setting", async () => {
      let inner
      async function work({ sql, context }) {
        const seen = await inner.as({ user: 'bob', ...context }).one('{ accounts { owner } }')
        return { id: 1, owner: pluck([...seen, ...(await sql('SELECT owner FROM account'))], 'owner').join() }
      }
      await secured(
        async (api) => {
          inner = api
          expect(await api.as({ user: 'ann' }).one(`mutation { ${db.update(1, 1)} { owner } }`)).toEqual({
            owner: 'bob,ann',
          })
        },
        { work },
      )
    })
  })
}
