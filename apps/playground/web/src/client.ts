import { Client, type CombinedError, fetchExchange } from '@urql/vue'
import { ref, shallowRef } from 'vue'
import { DemoLogInDocument, IsDemoDocument } from '../../src/generated/operations.js'
import { ACCOUNTS, type Caller } from '../../src/tour/callers.js'
import { remembered } from './remembered.js'

/** It has no cache, since the tour shows what the server does for each request. */
function clientFor(token?: string): Client {
  return new Client({
    url: '/graphql',
    exchanges: [fetchExchange],
    fetchSubscriptions: true,
    preferGetMethod: false,
    fetchOptions: { headers: { 'x-trace': 'sql', ...(token && { authorization: `Bearer ${token}` }) } },
  })
}

const anonymous = clientFor()

/** Who the pages act as, and that caller's client. They change together. */
export const caller = ref<Caller>('anonymous')
export const client = shallowRef(anonymous)

/** Production has no demo accounts. */
export const isDemo: Promise<boolean> = anonymous
  .query(IsDemoDocument, {})
  .toPromise()
  .then(({ data }) => data?.isDemo === true)

export async function logInAs(name: Caller): Promise<Client> {
  const account = ACCOUNTS[name]
  const result = account && (await anonymous.mutation(DemoLogInDocument, { account }))
  if (result?.error) throw new Error(messageOf(result.error))
  return clientFor(result?.data?.demoLogIn.token)
}

const lastCaller = remembered('caller', 'anonymous')
let wanted: Caller = 'anonymous'

export async function switchCaller(next: Caller): Promise<void> {
  wanted = next
  const loggedIn = await logInAs(next)
  if (wanted !== next) return
  client.value = loggedIn
  caller.value = next
  lastCaller.value = next
}

/** Becomes the caller from before a reload. If that login fails, the caller stays anonymous. */
export async function restoreCaller(): Promise<void> {
  if (Object.hasOwn(ACCOUNTS, lastCaller.value)) await switchCaller(lastCaller.value as Caller).catch(() => {})
}

/** An error in words for the page, with its code. */
export function messageOf({ graphQLErrors: [error] }: CombinedError): string {
  if (!error) return 'The server cannot be reached.'
  return error.extensions.code ? `${error.message} (${error.extensions.code})` : error.message
}
