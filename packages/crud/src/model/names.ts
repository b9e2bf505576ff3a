export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1)
}

/** `address.city` as `addressCity`. */
export function camelCase(path: string): string {
  return path.replace(/\.(.)/g, (_, initial: string) => initial.toUpperCase())
}

/** `UserAddress` for the member `address` of `User`. */
export function nameBelow(typeName: string, { path }: { readonly path: string }): string {
  return typeName + capitalize(camelCase(path))
}
