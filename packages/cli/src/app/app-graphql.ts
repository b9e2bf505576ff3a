import Module, { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'

type Resolve = (specifier: string, context: object, next: (specifier: string, context: object) => unknown) => unknown

function graphqlFrom(file: string): string | undefined {
  try {
    return createRequire(file).resolve('graphql')
  } catch {
    return undefined
  }
}

/**
 * Makes each later import of graphql give the app's copy, since no other copy accepts the app's schema. The command
 * has a copy of its own when `npx` fetches it, and may have one in a monorepo.
 */
export function useGraphqlOf(schemaFile: string): void {
  const apps = graphqlFrom(schemaFile)
  if (!apps || apps === graphqlFrom(import.meta.url)) return
  const parentURL = pathToFileURL(schemaFile).href
  const { registerHooks } = Module as { registerHooks?: (hooks: { resolve: Resolve }) => void }
  if (registerHooks) {
    registerHooks({
      resolve: (name, context, next) => next(name, /^graphql(\/|$)/.test(name) ? { ...context, parentURL } : context),
    })
    return
  }
  // Before Node 22.15, hooks run on another thread, and so must be a module of their own.
  const hooks = `const parentURL = ${JSON.stringify(parentURL)}
    export const resolve = (name, context, next) =>
      next(name, name.split('/')[0] === 'graphql' ? { ...context, parentURL } : context)`
  Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`)
}
