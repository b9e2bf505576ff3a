const VARIABLES = { postgres: 'TEST_POSTGRES_URL', mysql: 'TEST_MYSQL_URL', redis: 'TEST_REDIS_URL' }

/**
 * The URL of a service that the tests may use, or undefined where its tests are to be skipped. With
 * `TEST_REQUIRE_ALL` set, as in CI, a missing one is an error instead.
 */
export function serviceUrl(service: keyof typeof VARIABLES): string | undefined {
  return requiredInCi(process.env[VARIABLES[service]], `the ${service} tests: ${VARIABLES[service]} is not set`)
}

/** Returns `value`. If there is none, says what is skipped and why. */
export function requiredInCi<T>(value: T | undefined, whatAndWhy: string): T | undefined {
  if (value) return value
  if (process.env.TEST_REQUIRE_ALL) throw new Error(`TEST_REQUIRE_ALL forbids skipping ${whatAndWhy}`)
  process.stderr.write(`Skipping ${whatAndWhy}\n`)
  return undefined
}
