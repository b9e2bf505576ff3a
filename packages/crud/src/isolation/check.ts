// `checkIsolation`: reads the options, and tries each caller against each other one.
import { checkOptions } from '@nexuskit/core'
import { type FieldNode, type GraphQLSchema, getOperationAST, parse, validate } from 'graphql'
import { didYouMean } from '../access/suggestions.js'
import type { Model } from '../model/model.js'
import { reachOf } from '../schema/reach.js'
import type { SqlModel } from '../sql/model.js'
import type { Claim } from './census.js'
import { Findings } from './findings.js'
import type { IsolationOptions, IsolationReport } from './options.js'
import { type Shown, Subject, withVariants } from './subject.js'
import { isTheirs, openTrial, type Setting, type Trial } from './trial.js'
import { tryReads } from './try-reads.js'
import { tryWrites } from './try-writes.js'
import { type Caller, Visit } from './visit.js'

function fail(problem: string): never {
  throw new TypeError(`checkIsolation: ${problem}`)
}

function modelNamed(subject: Subject, name: string, option: string): Model {
  const names = subject.engine.catalog.models.map((model) => subject.nameOf(model))
  return subject.modelNamed(name) ?? fail(`${option} names ${name}, which is no model. ${didYouMean(name, names)}`)
}

function claimsOf(subject: Subject, { name, owns }: Caller): Claim[] {
  return Object.entries(owns).map(([modelName, where]) => {
    const model = modelNamed(subject, modelName, `the \`owns\` of ${name}`) as SqlModel
    const path = `checkIsolation: ${name}'s owns.${modelName}`
    if (Object(where) !== where) throw new TypeError(`${path} must be a filter.`)
    return { caller: name, model, filter: subject.engine.spelling.parseScope(where, model, path) }
  })
}

function sharedOf(subject: Subject, names: readonly string[]): Setting['shared'] {
  const shared = new Map<Model, { isWhole: boolean; fields: Set<Shown> }>()
  for (const name of names) {
    const [typeName = '', ...path] = name.split('.')
    const model = modelNamed(subject, typeName, '`shared`')
    const own = subject.shown.filter(({ type }) => type.model === model)
    const fields = own.filter(({ names }) => path.length > 0 && path.every((step, at) => names[at] === step))
    if (path.length > 0 && fields.length === 0) {
      const known = own.map(({ names }) => names.join('.'))
      fail(`\`shared\` names ${name}, which shows no column. ${didYouMean(path.join('.'), known)}`)
    }
    for (const each of withVariants(model)) {
      const { isWhole = false, fields: known = [] } = shared.get(each) ?? {}
      shared.set(each, { isWhole: isWhole || path.length === 0, fields: new Set([...known, ...fields]) })
    }
  }
  return shared
}

/** The user's operations of one kind, each under the path of its first field. */
function ownProbes(schema: GraphQLSchema, operations: readonly string[], kind: 'query' | 'mutation') {
  return operations.flatMap((operation, index) => {
    const document = parse(operation)
    const [invalid] = validate(schema, document)
    const definition = getOperationAST(document)
    const first = definition?.selectionSet.selections[0] as FieldNode | undefined
    if (invalid) fail(`operations[${index}] does not fit the schema. ${invalid.message}`)
    if (
      !definition ||
      definition.operation === 'subscription' ||
      definition.variableDefinitions?.length ||
      first?.kind !== 'Field'
    )
      fail(`operations[${index}] must be one query or mutation that starts with a field, and has no variables.`)
    const path = `${schema.getRootType(definition.operation)?.name}.${first.name.value}`
    return definition.operation === kind ? [{ path, operation, isAtRoot: true }] : []
  })
}

/** A model with no row that only one caller owns gives the check nothing to aim at. */
function reportUnowned({ subject, findings, shared }: Setting, trials: readonly Trial[]): void {
  const { catalog } = subject.engine
  const { read, written } = reachOf(subject.engine, subject.schema)
  for (const model of new Set([...read.keys(), ...written.keys()])) {
    if (trials.some((trial) => trial.census.of(model).some((entry) => isTheirs(trial, entry)))) continue
    const isPublic = shared.has(model) || catalog.typeOf(model)?.scope === true
    if (isPublic && !written.has(model)) continue
    const fix = `Seed one, or name the model in \`owns\`${isPublic ? '' : ', or in `shared` if its rows are public'}.`
    findings.untried(subject.nameOf(model), `No row of it belongs to just one of the callers. ${fix}`)
  }
}

/** `plugin` is the name of the source's plugin. */
export async function checkIsolation(
  plugin: string,
  schema: GraphQLSchema,
  options: IsolationOptions,
): Promise<IsolationReport> {
  if (typeof schema?.getTypeMap !== 'function') fail('its first argument must be a GraphQL schema.')
  const texts = {
    expected: 'a list of strings',
    test: (value: unknown) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
  }
  checkOptions('checkIsolation', options, { callers: 'object', shared: texts, operations: texts }, ['callers'])
  const callers = Object.entries(options.callers).map(([name, caller]): Caller => {
    checkOptions(`checkIsolation's caller ${name}`, caller, { context: 'function', owns: 'object' }, [
      'context',
      'owns',
    ])
    return { ...caller, name }
  })
  if (callers.length < 2) fail('`callers` needs at least two.')
  const subject = new Subject(schema, plugin)
  const { operations = [] } = options
  const [queries, mutations] = [ownProbes(schema, operations, 'query'), ownProbes(schema, operations, 'mutation')]
  const findings = new Findings()
  const claims = callers.flatMap((caller) => claimsOf(subject, caller))
  const setting = { subject, claims, shared: sharedOf(subject, options.shared ?? []), findings }

  // A source with no savepoints throws here. Later, its error would pass for an answer that has changed.
  await Visit.of(subject, callers[0] as Caller, (visit) => visit.undoing(async () => {}))
  const trials: Trial[] = []
  for (const caller of callers) {
    for (const other of callers) if (other !== caller) trials.push(await openTrial(setting, caller, other))
  }
  if (!trials.some((trial) => [...trial.census.entries.values()].some((entry) => isTheirs(trial, entry)))) {
    fail('no row belongs to just one of the callers. Seed the database, and check the filters in `owns`.')
  }
  reportUnowned(setting, trials)
  for (const trial of trials) {
    await tryReads(trial, queries)
    await tryWrites(trial, mutations)
  }
  const subscriptions = schema.getSubscriptionType()
  for (const name of Object.keys(subscriptions?.getFields() ?? {})) {
    findings.untried(
      `${subscriptions?.name}.${name}`,
      'A subscription hears only of what is committed, and the check commits nothing.',
    )
  }
  return findings.report()
}
