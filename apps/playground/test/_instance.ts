import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runOverHttp, subscribeOverSse } from '@nexuskit/test-kit/servers'
import pg from 'pg'
import { afterAll, expect } from 'vitest'

export const SECRET = 'a secret for the tests, of 32 bytes or more'
export const PASSWORD = 'correct horse battery'

const cleanUps = []
afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp()
})

export function tempFile() {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'))
  cleanUps.push(() => rmSync(folder, { recursive: true }))
  return join(folder, 'atlas.sqlite')
}

export async function sql(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(text)).rows
  } finally {
    await client.end()
  }
}

/** The URL of a new, empty database on the server of `url`. */
export async function tempDatabase(url) {
  const name = `playground_${randomUUID().replaceAll('-', '')}`
  await sql(url, `CREATE DATABASE ${name}`)
  cleanUps.push(() => sql(url, `DROP DATABASE ${name} WITH (FORCE)`))
  return Object.assign(new URL(url), { pathname: name }).href
}

/** Runs a script of the build, with none of this process's settings. */
export function launch(env, script = 'dist/main.js') {
  const child = spawn(process.execPath, [script], {
    env: { PATH: process.env.PATH, PORT: '0', DATABASE_FILE: ':memory:', ...env },
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text))
  const exit = once(child, 'close').then(([code]) => ({ code, output }))
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal)
    return exit
  }
  cleanUps.push(() => stop('SIGKILL'))
  return { child, exit, stop, output: () => output }
}

/** Starts the playground on a free port. */
export async function start(env = {}) {
  const { child, exit, stop, output } = launch(env)
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /http:\S+\/graphql/.exec(output())
      if (found) resolve(found[0])
    })
    exit.then(() => reject(new Error(`It did not start:\n${output()}`)))
  })
  const as = (token, headers = {}) => {
    const call = (variables) => ({
      variables,
      headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }) },
    })
    const run = (query, variables) => runOverHttp(url, query, call(variables))
    return {
      token,
      run,
      subscribe: (query) => subscribeOverSse(url, query, call()),
      async data(query, variables) {
        const { data, errors } = await run(query, variables)
        expect(errors).toBeUndefined()
        return data
      },
      code: async (query, variables) => (await run(query, variables)).errors?.[0]?.extensions?.code,
    }
  }
  const anonymous = as()
  return {
    url,
    stop,
    output,
    as,
    anonymous,
    async signUp(email = `${randomUUID()}@example.com`) {
      return as((await anonymous.data(SIGN_UP, { email, name: 'Ann', password: PASSWORD })).signUp.token)
    },
    async logIn(email) {
      return as((await anonymous.data(LOG_IN, { email, password: PASSWORD })).logIn.token)
    },
    async admin() {
      return as((await anonymous.data('mutation { demoLogIn(account: ADMIN) { token } }')).demoLogIn.token)
    },
  }
}

export const SIGN_UP = `mutation ($email: String!, $name: String!, $password: String!) {
  signUp(email: $email, name: $name, password: $password) { token }
}`
export const LOG_IN =
  'mutation ($email: String!, $password: String!) { logIn(email: $email, password: $password) { token } }'
export const CREATE_TRIP = 'mutation ($data: TripCreateInput!) { createOneTrip(data: $data) { id } }'

export function trip(title, more = {}) {
  const cities = { connect: [{ name: 'Lisbon', countryCode: 'PT' }] }
  return { data: { title, startsOn: '2031-02-28', cities, ...more } }
}

/** Opens `tripCreated`, and resolves with the titles that arrive, once an event has shown that it listens. */
export async function listen(listener, writer) {
  const titles = []
  const ended = (async () => {
    for await (const { data } of listener.subscribe('subscription { tripCreated { title } }')) {
      titles.push(data?.tripCreated?.title)
    }
  })().then(
    () => 'completed',
    () => 'broken',
  )
  await expect
    .poll(async () => titles.length > 0 || !(await writer.data(CREATE_TRIP, trip('probe'))), { timeout: 60_000 })
    .toBe(true)
  return { titles: () => titles.filter((title) => title !== 'probe'), ended }
}
