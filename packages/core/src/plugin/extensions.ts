import { extensibleCopy } from '../util/values.js'

export interface Extensible {
  readonly extensions?: object | null | undefined
}

/** Adds to an element's `extensions`. The object is replaced, since other elements may share it or have frozen it. */
export function addExtension(element: Extensible, key: string, value: unknown): void {
  const { extensions } = element
  const added = extensibleCopy(extensions)
  added[key] = value
  ;(element as { extensions: object }).extensions =
    extensions && Object.isFrozen(extensions) ? Object.freeze(added) : added
}
