// What the two sources need of the engine. It is no public API: each source pins the exact version of this package.

export { type Inherited, inherit } from './access/inherit.js'
export type { Changed } from './access/model-type.js'
export type { ScopesByAction } from './access/scope-forms.js'
export { checkIsolation } from './isolation/check.js'
export type { IsolationCaller, IsolationOptions, IsolationReport, Leak, UntriedPath } from './isolation/options.js'
export { postgresBroker, redisBroker } from './live/brokers.js'
export type { LiveBroker } from './live/exchange.js'
export { columnsSetBy } from './model/links.js'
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
} from './model/model.js'
export { propertyOf } from './model/model.js'
export { camelCase, uncapitalize } from './model/names.js'
export {
  checkValue,
  distinctKeys,
  fit,
  flattened,
  isBytes,
  isDate,
  type Key,
  keyText,
  UnfitValue,
} from './model/values.js'
export { ALWAYS, type Comparison, type Filter, live, modelsIn, NEVER } from './query/filter.js'
export { figuresIn, type Group, type Grouping, withEachPart } from './query/grouping.js'
export { converted } from './query/input-errors.js'
export { CUT, keyOrder, mayBeNull, type Order, type Position, reversed, type Sort } from './query/order.js'
export { type Origin, originOf, RowOrigin, setOrigin } from './query/origin.js'
export {
  type Aggregate,
  type Choice,
  hasTests,
  type Join,
  type Lock,
  type Narrowing,
  type Owners,
  type Query,
  type Range,
} from './query/read.js'
export type { Assignment } from './query/write.js'
export { insertedKeys, leavesFirst } from './run/bulk.js'
export { commitError, conflict, slowReadError } from './run/failures.js'
export { OpenTransaction, type TransactionDriver } from './run/open-transaction.js'
export { inTurn, Queue, turnOf } from './run/turns.js'
export { memberName } from './schema/column-types.js'
export type { Committed } from './schema/committed.js'
export type { CustomFilters, CustomSorts } from './schema/custom/options.js'
export { flatType } from './schema/flat/entity-type.js'
export { type Operators, trueWithoutRow } from './schema/flat/filter.js'
export { flatPlugin } from './schema/flat/plugin.js'
export type { Typing } from './schema/flat/typegen.js'
export type { OnceInferred } from './schema/once-inferred.js'
export { type CrudOptions, checkCrudOptions } from './schema/options.js'
export { createOutside } from './schema/outside-operation.js'
export { ENDED_WRITES } from './schema/own-writes.js'
export type { Answering } from './schema/payload-option.js'
export { allTrue, certain, compared, negated, type Verdict } from './schema/prisma/conditions.js'
export type { PrismaFacts } from './schema/prisma/engine.js'
export { prismaType } from './schema/prisma/model-type.js'
export { PRISMA_OPTIONS, prismaSpellingPlugin } from './schema/prisma/plugin.js'
export { columnScalar } from './schema/scalars.js'
export type { Change, Failure, Hook, Reading, Source, Transaction } from './source.js'
export type { SqlNarrowing } from './sql/chosen.js'
export { type Dialect, like } from './sql/dialect.js'
export { mysql } from './sql/dialects/mysql.js'
export { postgres } from './sql/dialects/postgres.js'
export { sqlite, sqliteTime } from './sql/dialects/sqlite.js'
export type { Driver, Result } from './sql/driver.js'
export { type DatabaseReport, failureKind } from './sql/failures.js'
export { integer, join, param, raw, type Sql, sql } from './sql/fragment.js'
export { filterAfter } from './sql/keyset.js'
export type { Junction, SqlColumn, SqlModel, SqlRelation, Table } from './sql/model.js'
export { hasCutText, positionValue } from './sql/positions.js'
export { chunksOf, SqlReads } from './sql/reads.js'
export type { SandboxSource } from './sql/sandbox.js'
export { type Layout, type Select, selectSpellings, sharingRows } from './sql/select.js'
export { asSpans, isTimeOfDay } from './sql/spans.js'
export { type SqlCondition, Statement } from './sql/statement.js'
export { type TransactionSql, transactionSqlOf } from './sql/transactions.js'
export { type SqlFragment, type SqlTag, sqlTag } from './sql/user-sql.js'
