export interface Extensible {
  readonly extensions?: object | null | undefined
}

/** Adds to an element's `extensions`. The object is replaced, since other elements may share it or have frozen it. */
export function addExtensions(element: Extensible, added: object): void {
  const extensions = { ...element.extensions, ...added }
  const wasFrozen = element.extensions && Object.isFrozen(element.extensions)
  Object.assign(element, { extensions: wasFrozen ? Object.freeze(extensions) : extensions })
}
