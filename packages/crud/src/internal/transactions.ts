export { type DatabaseReport, failureKind, refusesCommit } from '../sql/failures.js'
