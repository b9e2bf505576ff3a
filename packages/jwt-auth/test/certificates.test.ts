import { sign as signBytes } from 'node:crypto'
import { expect, onTestFinished, test, vi } from 'vitest'
import { jwtAuthPlugin } from '../src/index.js'
import { api, ec, sign } from './_setup.js'

/** One element of DER. Node reads certificates, but cannot make them. */
function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)))
  const { length } = body
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 0xff]
  return Buffer.concat([Buffer.from([tag, ...size]), body])
}

function certificate({ publicKey }, issuer) {
  const algorithm = der(0x30, der(0x06, '2a8648ce3d040302'))
  const name = der(0x30, der(0x31, der(0x30, der(0x06, '550403'), der(0x0c, Buffer.from('test')))))
  const dates = der(0x30, ...['200101000000Z', '490101000000Z'].map((date) => der(0x17, Buffer.from(date))))
  const body = der(
    0x30,
    der(0x02, '01'),
    algorithm,
    name,
    dates,
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
  )
  const whole = der(0x30, body, algorithm, der(0x03, '00', signBytes('sha256', body, issuer.privateKey)))
  return `-----BEGIN CERTIFICATE-----\n${whole.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`
}

const pairs = { first: ec(), second: ec(), other: ec() }
const byId = { first: certificate(pairs.first, pairs.first), second: certificate(pairs.second, pairs.second) }

/** The names of the pairs whose tokens pass. */
async function trusted(options) {
  const { judge } = api(options)
  const tokens = Object.entries(pairs).map(([keyid, { privateKey }]) =>
    sign({ sub: keyid, iss: 'us', aud: 'api' }, privateKey, { algorithm: 'ES256', keyid }),
  )
  return (await Promise.all(tokens.map(judge))).filter((outcome) => outcome !== 'invalid')
}

test.each([
  ['an object', byId],
  ['JSON', JSON.stringify(byId, null, 2)],
  ['escaped JSON', JSON.stringify(JSON.stringify(byId))],
  ['JSON in base64', Buffer.from(JSON.stringify(byId)).toString('base64')],
  ['a list in JSON', JSON.stringify(Object.values(byId))],
])('each of the certificates in %s is trusted', async (_, publicKey) => {
  expect(await trusted({ publicKey })).toEqual(['first', 'second'])
})

test('a key server may publish certificates by key id', async () => {
  const jwks = { fetch: async () => Response.json(byId) }
  const options = { jwksUri: 'https://keys.example/certificates', jwks, issuer: 'us', audience: 'api' }
  expect(await trusted(options)).toEqual(['first', 'second'])
})

test("an authority's key is not trusted, in a chain or in a map", async () => {
  const [cert, ca] = [certificate(pairs.first, pairs.other), certificate(pairs.other, pairs.other)]
  for (const publicKey of [cert + ca, { id: cert + ca }, JSON.stringify({ ca, cert })]) {
    expect(await trusted({ publicKey })).toEqual(['first'])
  }
})

test('a map with a damaged certificate is refused at start', () => {
  const publicKey = JSON.stringify({ ...byId, second: byId.second.replace(/\n.{64}/, '') })
  expect(() => jwtAuthPlugin({ publicKey })).toThrow('each value must be a whole certificate')
})

test('JSON of another shape gives its first certificate, and a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect(await trusted({ publicKey: JSON.stringify({ certificates: byId }) })).toEqual(['first'])
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('only the first'), { code: 'NEXUSKIT_CERTIFICATES' })
})
