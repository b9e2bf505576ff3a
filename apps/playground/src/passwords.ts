import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** Each hash names the cost that it was made with, so raising this leaves stored ones readable. */
const COST = 2 ** 15

function derive(password: string, salt: Buffer, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { N: cost, r: 8, p: 3, maxmem: 2048 * cost }
    scrypt(password.normalize(), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

/** Gives `scrypt:<N>:<salt>:<key>`, the last two in base64. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16)
  return `scrypt:${COST}:${salt.toString('base64')}:${(await derive(password, salt, COST)).toString('base64')}`
}

/** With no hash it does the same work and says no, so that the time does not tell whether an account exists. */
export async function checkPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, cost = COST, salt = '', key = ''] = hash?.split(':') ?? []
  const derived = await derive(password, Buffer.from(salt, 'base64'), Number(cost))
  return key !== '' && timingSafeEqual(derived, Buffer.from(key, 'base64'))
}
