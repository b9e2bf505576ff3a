// The scopes of fields that a read tests along with its rows. Only SQL can, and the engine tests the others in a batch.
import type { Join } from '@nexuskit/crud'
import { hasTests, modelsIn } from '@nexuskit/crud/internal'
import type { PrismaModel } from '../model/model.js'
import type { Database } from './database.js'
import { hasLeaf, isNative } from './filters.js'

type Along = Pick<Join<PrismaModel>, 'joins' | 'tests'>

/** Leaves out the tests that only Prisma can run, and those that reach a model whose rows an extension decides. */
export function testsInSql(db: Database, along: Along): Along {
  if (!hasTests(along)) return { joins: along.joins }
  return {
    tests: along.tests?.filter((test) => !hasLeaf(test, isNative) && !modelsIn(test).some((each) => db.mayHide(each))),
    joins: along.joins.map((join) => ({ ...join, ...testsInSql(db, join) })),
  }
}
