import { z } from 'zod'

/** One short line of text. PostgreSQL cannot store a NUL, so control characters are refused. */
export function label(whenEmpty: string): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, whenEmpty)
    .max(80, 'Use 80 characters or fewer')
    .regex(/^\P{Cc}*$/u, 'Use one line of text')
}

export const searchText: z.ZodString = z
  .string()
  .trim()
  .max(80)
  .regex(/^[^\0]*$/, 'Use no NUL')
