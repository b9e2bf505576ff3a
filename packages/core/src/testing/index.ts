export { type ConformanceSubject, conformanceSuite } from './conformance.js'
export { type RunOptions, type RunResult, run, subscribe, testSchema } from './run.js'
