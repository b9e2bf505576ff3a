import { andThen, type MaybePromise, type Runtime, runtimeOf } from '@nexuskit/core'
import type { GraphQLSchema, OperationDefinitionNode } from 'graphql'
import { spend } from './budget.js'
import { enforceLimits } from './limits.js'
import type { ComplexityOptions, Measurement } from './options.js'
import { DEFAULT_WEIGHTS, type Subject, type Weights, walk } from './walk.js'

/** What a response tells of its cost. It is filled in as far as the operation gets. */
export interface Receipt {
  cost?: Measurement & { readonly remaining?: number | undefined }
}

/** Decides whether operations may run. It is kept on the schema, where the adapters and `measure` find it. */
export interface Gate {
  readonly weights: Weights
  /** Measures the operation, applies the limits and spends the budget. It throws to refuse. */
  admit(subject: Subject, ctx: unknown, receipt?: Receipt): MaybePromise<void>
  /** Notes that an adapter admitted the next run of this operation on `ctx`. The result takes the note back. */
  issuePass(ctx: object, operation: OperationDefinitionNode): () => void
  /** Whether there is such a note. Each serves once. */
  usePass(ctx: object, operation: OperationDefinitionNode): boolean
}

// Some tools drop a schema's `extensions`, and core still finds its runtime.
const GATE = Symbol.for('nexuskit.complexity.gate')

export function gateOf(schema: GraphQLSchema): Gate | undefined {
  const attached = schema.extensions.nexuskitComplexity as Gate | undefined
  return attached ?? (runtimeOf(schema) as { [GATE]?: Gate } | undefined)?.[GATE]
}

export function attachGate(schema: GraphQLSchema, runtime: Runtime, gate: Gate): void {
  Object.assign(runtime, { [GATE]: gate })
  Object.assign(schema.extensions, { nexuskitComplexity: gate })
}

export function createGate(options: ComplexityOptions): Gate {
  const { budget, onMeasure } = options
  const weights: Weights = {
    defaultComplexity: options.defaultComplexity ?? DEFAULT_WEIGHTS.defaultComplexity,
    defaultListSize: options.defaultListSize ?? DEFAULT_WEIGHTS.defaultListSize,
  }
  const passes = new WeakMap<object, Set<{ operation: OperationDefinitionNode }>>()

  return {
    weights,
    admit(subject, ctx, receipt = {}) {
      const findings = walk(subject, weights, ctx)
      const { complexity, depth, aliases } = findings
      receipt.cost = { complexity, depth, aliases }
      const told = onMeasure?.({ complexity, depth, aliases }, ctx, subject.operation)
      const allowed = andThen(told, () => enforceLimits(findings, options, ctx))
      if (!budget) return allowed
      return andThen(allowed, async () => {
        receipt.cost = { complexity, depth, aliases, remaining: await spend(budget, complexity, ctx) }
      })
    },
    issuePass(ctx, operation) {
      const pass = { operation }
      const held = passes.get(ctx) ?? new Set()
      passes.set(ctx, held.add(pass))
      return () => void held.delete(pass)
    },
    usePass(ctx, operation) {
      const held = passes.get(ctx)
      if (!held) return false
      for (const pass of held) if (isRewriteOf(operation, pass.operation)) return held.delete(pass)
      return false
    },
  }
}

/** A server's plugin may change the document between the adapter and the executor, as a response cache does. */
function isRewriteOf(running: OperationDefinitionNode, admitted: OperationDefinitionNode): boolean {
  return running.operation === admitted.operation && running.name?.value === admitted.name?.value
}
