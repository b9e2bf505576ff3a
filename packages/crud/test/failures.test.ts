import { expect, test } from 'vitest'
import { failureKind, refusesCommit } from '../src/sql/failures.js'

test.each([
  ['54000', 'index row size 6016 exceeds btree version 4 maximum 2704 for index "a"', 'value'],
  ['2200N', 'invalid XML content', 'value'],
  ['42601', 'syntax error in tsquery: "a &"', 'value'],
  ['42601', 'syntax error at or near "FORM"', undefined],
  ['42501', 'new row violates row-level security policy for table "a"', 'forbidden'],
  ['42501', 'permission denied for table a', undefined],
  ['57014', 'canceling statement due to statement timeout', 'timeout'],
  ['57014', 'canceling statement due to user request', undefined],
  ['1267', "Illegal mix of collations (latin1_bin,IMPLICIT) and (utf8mb4_bin,COERCIBLE) for operation '='", 'value'],
  ['1267', "Illegal mix of collations (latin1_bin,IMPLICIT) and (latin2_bin,IMPLICIT) for operation '='", undefined],
  ['1020', 'Record has changed since last read', 'conflict'],
  ['19', 'SQLITE_CONSTRAINT: NOT NULL constraint failed: a.b', 'check'],
  ['42P01', 'relation "UNIQUE constraint failed" does not exist', undefined],
])('%s, %s: %s', (code, message, kind) => {
  expect(failureKind({ code, message })).toBe(kind)
})

test('a commit is known to be undone only if the database refused it', () => {
  const refuses = (code) => refusesCommit({ code, message: '' })
  expect(['40001', '23503', 'P0001', '1213'].filter(refuses)).toHaveLength(4)
  expect(['', 'EPIPE', '08006', '57P01', '57014', '2013'].filter(refuses)).toEqual([])
})
