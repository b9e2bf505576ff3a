// Runs each package's example in this process, as the demo traveller, with no server.
import { execute, print } from 'graphql'
import { DemoLogInDocument } from './generated/operations.js'
import { loadGuidebook } from './guidebook.js'
import { STOPS } from './tour/stops.js'

// A database of its own, so that it can run beside the server. The app reads these as it loads.
Object.assign(process.env, { NODE_ENV: '', DATABASE_FILE: ':memory:', DATABASE_URL: '', REDIS_URL: '' })
const { app } = await import('./app.js')
const { partnerSchema } = await import('./partners.js')
const apps = { '/graphql': app, '/prisma': await loadGuidebook() }

// An anonymous caller spends the budget of their address.
const anonymous = { headers: {}, socket: { remoteAddress: '127.0.0.1' } }
const { data } = await app.exec(DemoLogInDocument, { account: 'TRAVELLER' }, { request: anonymous })
const request = { headers: { authorization: `Bearer ${data?.demoLogIn.token}` } }

for (const { name, endpoint = '/graphql', sentence, document, variables } of STOPS) {
  const result =
    endpoint === '/partners'
      ? await execute({ schema: partnerSchema, document, variableValues: variables, contextValue: { request } })
      : await apps[endpoint].exec(document, variables, { request })
  console.log(`## @nexuskit/${name}\n${sentence}\n\n${print(document)}\nVariables: ${JSON.stringify(variables)}`)
  console.log(`Result: ${JSON.stringify(result, null, 2)}\n`)
}

for (const each of Object.values(apps)) await each.stop()
