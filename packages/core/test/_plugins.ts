import { definePlugin, ForbiddenError } from '../src/index.js'

/** Refuses every field that has `locked: true`. */
export const lock = (define = definePlugin) =>
  define({
    name: 'lock',
    phase: 'authorize',
    options: { locked: { field: 'boolean', arg: 'boolean', inputField: 'boolean', objectType: 'boolean' } },
    setup: () => ({
      wrapField: (field) =>
        field.option('locked')
          ? () => {
              throw new ForbiddenError()
            }
          : undefined,
    }),
  })

/** Writes its name to `log` whenever a field runs. */
export const probe = (name, phase, log, define = definePlugin) =>
  define({
    name,
    phase,
    setup: () => ({
      wrapField:
        (_field, next) =>
        (...call) => {
          log.push(name)
          return next(...call)
        },
    }),
  })

export const withHooks = (hooks, definition = {}) =>
  definePlugin({
    name: 'subject',
    phase: 'middleware',
    setup: typeof hooks === 'function' ? hooks : () => hooks,
    ...definition,
  })

export async function* stream(...values) {
  yield* values
}

export const codes = (result) => result.errors?.map((error) => error.extensions?.code)
