import { mistake } from '../errors.js'

const CHECKS = ['auth', 'authorize', 'validate', 'validateFn', 'validateResult']

/** The types refuse these options too, but tsx and swc check no types. `read` are those that do count here. */
export function refuseChecks(where: string, what: string, options: object = {}, read: readonly string[] = []): void {
  const stray = CHECKS.find((name) => !read.includes(name) && Reflect.get(options, name) != null)
  if (!stray) return
  throw mistake(
    where,
    `\`${stray}\` has no effect on ${what}. Put it on ${stray === 'validateFn' ? 'an arg' : 'a field'}.`,
  )
}
