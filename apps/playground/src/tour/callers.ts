/** The demo account of each caller. */
export const ACCOUNTS = { anonymous: undefined, traveller: 'TRAVELLER', admin: 'ADMIN' } as const

export type Caller = keyof typeof ACCOUNTS
