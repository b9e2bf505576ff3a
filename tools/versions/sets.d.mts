export const SETS: Record<'oldest' | 'newest', Record<string, string>>
export const current: 'oldest' | 'newest' | undefined
export function folderOf(name: string | undefined): string
export function isReplaced(specifier: string): boolean
