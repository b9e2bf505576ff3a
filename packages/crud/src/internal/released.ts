export type {
  Codec,
  Column,
  Embedded,
  Enumeration,
  Kind,
  Member,
  Model,
  Relation,
  Row,
  Search,
} from '../model/model.js'
export { propertyOf } from '../model/model.js'
export { camelCase, uncapitalize } from '../model/names.js'
export { checkValue, fit, isBytes, isDate, type Key, keyText, UnfitValue } from '../model/values.js'
export { ALWAYS, type Comparison, type Filter, NEVER } from '../query/filter.js'
export { CUT, mayBeNull, type Order, type Position, reversed, type Sort } from '../query/order.js'
export { type Origin, originOf, setOrigin } from '../query/origin.js'
export type { Aggregate, Choice, Join, Lock, Narrowing, Owners, Query, Range } from '../query/read.js'
export type { Assignment } from '../query/write.js'
export { flatType } from '../schema/flat/entity-type.js'
export { flatPlugin } from '../schema/flat/plugin.js'
export type { Typing } from '../schema/flat/typegen.js'
export { type CrudOptions, checkCrudOptions } from '../schema/options.js'
export type { PrismaFacts } from '../schema/prisma/engine.js'
export { prismaType } from '../schema/prisma/model-type.js'
export { PRISMA_OPTIONS, prismaSpellingPlugin } from '../schema/prisma/plugin.js'
export { columnScalar } from '../schema/scalars.js'
export type { Change, Failure, Hook, Reading, Source, Transaction } from '../source.js'
