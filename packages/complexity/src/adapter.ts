// What the server adapters share.
import {
  andThen,
  argsTooLarge,
  checkOptions,
  isPromiseLike,
  type MaybePromise,
  QueryTooComplexError,
  RateLimitedError,
  runtimeOf,
  variablesTooDeep,
} from '@nexuskit/core'
import { type DocumentNode, GraphQLError, type GraphQLSchema } from 'graphql'
import { checkComplexityOptions } from './check-options.js'
import { createGate, type Gate, gateOf, type Receipt } from './gate.js'
import type { AdapterOptions, MeasureOptions } from './options.js'
import { subjectOf } from './subject.js'
import { MAX_NESTING } from './walk.js'

export interface Admission extends Receipt {
  refusal?: GraphQLError
  /** To be called when the operation has run. It may have reached no resolver, and so not have used its pass. */
  end?(): void
}

export interface HttpAdvice {
  readonly status: number
  readonly headers: Record<string, string>
}

interface Adapter {
  readonly report: boolean
  /** Throws if there are no limits to apply to this schema. */
  checkSchema(schema: GraphQLSchema): void
  admitEarly(schema: GraphQLSchema, document: DocumentNode, request: Request): MaybePromise<Admission>
}

type Request = MeasureOptions & { readonly context: object }

export function createAdapter(name: string, options: AdapterOptions): Adapter {
  checkOptions(name, options, { report: 'boolean', limits: 'object' })
  if (options.limits) checkComplexityOptions(`${name}: limits`, options.limits)
  const ownGate = options.limits && createGate(options.limits)
  const gateFor = (schema: GraphQLSchema): Gate => ownGate ?? requireGate(schema)
  return {
    report: options.report ?? true,
    checkSchema: (schema) => void gateFor(schema),
    admitEarly: (schema, document, request) => admitEarly(gateFor(schema), schema, document, request),
  }
}

function requireGate(schema: GraphQLSchema): Gate {
  const gate = gateOf(schema)
  if (gate) return gate
  throw new Error(
    'The complexity adapter takes its limits from the schema. Add complexityPlugin() to `plugins`. If a tool made ' +
      'this schema from one that has it, serve sealSchema(schema, original). For a gateway, give the adapter `limits`.',
  )
}

/** Does before execution what the plugin would do at the first resolver. An unexpected error is thrown. */
function admitEarly(
  gate: Gate,
  schema: GraphQLSchema,
  document: DocumentNode,
  request: Request,
): MaybePromise<Admission> {
  const tooDeep = variablesTooDeep(request.variables, MAX_NESTING)
  if (tooDeep) return { refusal: tooDeep }
  const subject = subjectOf(schema, document, request)
  // The executor will say what is wrong in its own words. Should it run the operation after all, the plugin measures.
  if (subject instanceof GraphQLError) return {}
  const tooLarge = argsTooLarge(subject)
  if (tooLarge) return { refusal: tooLarge }
  const admission: Admission = {}
  const { context } = request
  const pass = (): Admission => Object.assign(admission, { end: gate.issuePass(context, subject.operation) })
  const refuse = (error: unknown): Admission => {
    if (!(error instanceof GraphQLError) || error.originalError) throw error
    return Object.assign(admission, { refusal: error })
  }
  try {
    const extended = runtimeOf(schema)?.extendContext(context, subject.operation)
    const admitted = andThen(extended, () => gate.admit(subject, context, admission))
    return isPromiseLike(admitted) ? admitted.then(pass, refuse) : pass()
  } catch (error) {
    return refuse(error)
  }
}

/** Undefined for an error that is not one of the two refusals. */
export function httpAdviceFor(error: unknown): HttpAdvice | undefined {
  if (error instanceof QueryTooComplexError) return { status: 400, headers: {} }
  if (!(error instanceof RateLimitedError)) return undefined
  const { retryAfter } = error.extensions
  return { status: 429, headers: typeof retryAfter === 'number' ? { 'retry-after': String(retryAfter) } : {} }
}
