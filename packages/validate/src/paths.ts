// Paths are written as yup writes them: `input.tags[1]`. That of the args themselves is ''.

export function pathTo(parent: string, key: PropertyKey): string {
  if (typeof key === 'number') return `${parent}[${key}]`
  return parent ? `${parent}.${String(key)}` : String(key)
}

/** Whether `path` is `ancestor` itself, or lies below it. */
export function isWithin(path: string | undefined = '', ancestor: string): boolean {
  return path === ancestor || path.startsWith(`${ancestor}.`) || path.startsWith(`${ancestor}[`)
}
