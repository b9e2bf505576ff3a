import { array, boolean, date, lazy, mixed, number, object, ref, string } from 'yup'

/** yup's builders, as the first parameter of a `validate` function. */
export interface ValidationRules {
  readonly string: typeof string
  readonly number: typeof number
  readonly boolean: typeof boolean
  readonly date: typeof date
  readonly object: typeof object
  readonly array: typeof array
  readonly mixed: typeof mixed
  readonly ref: typeof ref
  readonly lazy: typeof lazy
}

export const rules: ValidationRules = Object.freeze({ string, number, boolean, date, object, array, mixed, ref, lazy })
