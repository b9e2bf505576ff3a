// The yup rules of one object's members, run as `object(shape)` runs them: all are cast, each after the siblings that
// it depends on, and only then tested. So a rule sees its siblings as the resolver will.
import { andThen, type MaybePromise } from '@nexuskit/core'
import { object } from 'yup'
import { type Check, failuresOf, gather, type Outcome } from '../checks.js'
import { pathTo } from '../paths.js'
import { ownValue, setMember, type Values } from '../values.js'
import { cast, isYupRef, plainTests, resolved, run, runTests, type YupRef, type YupSchema } from './internals.js'
import { schemaFor } from './rewrite.js'
import { anchor } from './schema.js'
import { siblingsOf } from './siblings.js'

export interface YupRule {
  readonly name: string
  readonly schema: YupSchema | YupRef
  /** Written on the member itself, and so with no knowledge of the object around it. */
  readonly isOwn: boolean
}

/** Rules that depend on each other are cast in the order given. Their tests still see all casts. */
function inDependencyOrder<Rule extends YupRule>(rules: readonly Rule[]): Rule[] {
  const ordered: Rule[] = []
  const seen = new Set<Rule>()
  function visit(rule: Rule | undefined): void {
    if (!rule || seen.has(rule)) return
    seen.add(rule)
    for (const sibling of siblingsOf(rule.schema)) visit(rules.find(({ name }) => name === sibling))
    ordered.push(rule)
  }
  for (const rule of rules) visit(rule)
  return ordered
}

/** What a test finds in `this.from`. Few read the schema, so it is made only for those. */
class Ancestor {
  constructor(
    private readonly rules: readonly YupRule[],
    readonly value: Values,
  ) {}

  get schema(): unknown {
    return object(Object.fromEntries(this.rules.map(({ name, schema }) => [name, schema])) as never)
  }
}

/** One object on its way through the rules. */
interface Holder {
  readonly sent: Values
  /** Its members, as far as they are cast. */
  readonly parent: Values
  readonly path: string
  readonly context: unknown
  readonly from: readonly Ancestor[]
  readonly maxIssues: number
}

interface Member extends YupRule {
  readonly tests: ReturnType<typeof plainTests>
}

function castMember({ name, schema, isOwn, tests }: Member, holder: Holder): unknown {
  const { parent, context } = holder
  const value = ownValue(holder.sent, name)
  if (isYupRef(schema)) return schema.getValue(value, parent, context)
  const options = { assert: false, __validating: true, path: pathTo(holder.path, name), value, parent, context }
  const chosen =
    tests && typeof value !== 'object' ? schema : resolved(schemaFor(schema, value, holder.maxIssues), options)
  return chosen.spec?.strip && !isOwn ? undefined : cast(chosen, value, options)
}

function testMember({ name, schema, isOwn, tests }: Member, holder: Holder): MaybePromise<Outcome> {
  const { parent, from, context } = holder
  const value = ownValue(parent, name)
  if (isYupRef(schema)) return { value }
  const sent = ownValue(holder.sent, name)
  const path = pathTo(holder.path, name)
  const options = {
    strict: true,
    abortEarly: false,
    disableStackTrace: true,
    path,
    key: name,
    value,
    originalValue: sent,
    parent,
    from,
    context,
  }
  if (tests && value != null && schema.isType(value)) {
    return runTests(tests, { value, originalValue: sent === undefined ? value : sent, path, options, schema })
  }
  const tested = run(resolved(schemaFor(schema, value, holder.maxIssues), options), value, options)
  return isOwn ? andThen(tested, (outcome) => anchor(outcome, sent, path)) : tested
}

export function yupMembersCheck(rules: readonly YupRule[], maxIssues: number): Check {
  const members = rules.map(({ name, schema, isOwn }): Member => {
    return { name, schema, isOwn, tests: isYupRef(schema) ? undefined : plainTests(schema) }
  })
  const castOrder = inDependencyOrder(members)
  return (value, path, { ctx }) => {
    const sent = value as Values
    const parent = { ...sent }
    const holder: Holder = { sent, parent, path, context: ctx, from: [new Ancestor(rules, sent)], maxIssues }
    for (const member of castOrder) {
      const result = castMember(member, holder)
      if (result !== parent[member.name]) setMember(parent, member.name, result)
    }
    const tested = gather(members, (member) => testMember(member, holder))
    return andThen(tested, (outcomes) => anchor({ value: parent, failures: failuresOf(outcomes) }, sent, path))
  }
}
