// What the server adapters share.
import { checkOptions, QueryTooComplexError, RateLimitedError, runtimeOf } from '@nexuskit/core'
import { type DocumentNode, GraphQLError, type GraphQLSchema } from 'graphql'
import { type Gate, gateOf, type Receipt } from './gate.js'
import type { AdapterOptions, MeasureOptions } from './options.js'
import { subjectOf } from './subject.js'

export interface Admission extends Receipt {
  refusal?: GraphQLError
  /** To be called when the operation has run. It may have reached no resolver, and so not have used its pass. */
  end?(): void
}

export interface HttpAdvice {
  readonly status: number
  readonly headers: Record<string, string>
}

export function checkAdapterOptions(adapter: string, options: AdapterOptions): void {
  checkOptions(adapter, options, { report: 'boolean' })
}

export function requireGate(schema: GraphQLSchema): Gate {
  const gate = gateOf(schema)
  if (gate) return gate
  throw new Error('The complexity adapter takes its limits from the schema. Add complexityPlugin() to `plugins`.')
}

/** Does before execution what the plugin would do at the first resolver. An unexpected error is thrown. */
export async function admitEarly(
  schema: GraphQLSchema,
  document: DocumentNode,
  request: MeasureOptions & { readonly context: object },
): Promise<Admission> {
  const gate = requireGate(schema)
  const subject = subjectOf(schema, document, request)
  // The executor will say what is wrong in its own words. Should it run the operation after all, the plugin measures.
  if (subject instanceof GraphQLError) return {}
  const admission: Admission = {}
  try {
    await runtimeOf(schema)?.extendContext(request.context, subject.operation)
    await gate.admit(subject, request.context, admission)
    admission.end = gate.issuePass(request.context, subject.operation)
  } catch (error) {
    if (!(error instanceof GraphQLError) || error.originalError) throw error
    admission.refusal = error
  }
  return admission
}

/** Undefined for an error that is not one of the two refusals. */
export function httpAdviceFor(error: unknown): HttpAdvice | undefined {
  if (error instanceof QueryTooComplexError) return { status: 400, headers: {} }
  if (!(error instanceof RateLimitedError)) return undefined
  const { retryAfter } = error.extensions
  return { status: 429, headers: typeof retryAfter === 'number' ? { 'retry-after': String(retryAfter) } : {} }
}
