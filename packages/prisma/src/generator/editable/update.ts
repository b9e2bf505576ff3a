import type { Datamodel } from '../../datamodel.js'
import { shownPath } from '../files.js'
import { type Declaration, type Scope, still } from '../forms/form.js'
import { formOf } from '../forms/forms.js'
import type { Options } from '../options.js'
import { declaredNames, importOf, renameVariable } from '../syntax/imports.js'
import { SourceFile, Uneditable } from '../syntax/source-file.js'
import { isUnedited } from './dropped.js'
import { Drafts, declarationIn, type Located, locate } from './locate.js'
import { type Merged, merge } from './merge.js'
import { RECORD_FILE, type Recorded, readRecord } from './record.js'
import { findRenames, mayGuard, without } from './renames.js'
import { type Home, scopeOf } from './scope.js'
import { specsOf, type TypeSpec } from './spec.js'

/** What a run does to the editable files. Working it out writes nothing. */
export interface Plan {
  drafts: Drafts
  /** By folder. */
  records: Map<string, Map<string, Recorded>>
  /** What was left for the user. */
  notes: string[]
  /** What must fail the run: a `@skip` field that is still in the API. */
  errors: string[]
}

interface Run extends Plan {
  datamodel: Datamodel
  /** The types as their files export them before this run, and after it. */
  before: Map<string, Home>
  after: Map<string, Home>
  scopes: { before: Scope; after: Scope }
}

interface Target {
  spec: TypeSpec
  folder: string
  record: Map<string, Recorded>
}

export function planEditableFiles(datamodel: Datamodel, options: Options): Plan {
  const folders = { model: options.modelsOutput, enum: options.enumsOutput }
  const records = new Map(
    Object.values(folders).flatMap((folder) => (folder ? [[folder, readRecord(folder)] as const] : [])),
  )
  const targets = specsOf(datamodel, options).flatMap((spec): Target[] => {
    const folder = folders[spec.kind]
    return folder ? [{ spec, folder, record: still(records.get(folder)) }] : []
  })

  const before = new Map<string, Home>()
  for (const record of records.values()) {
    for (const { name, file, exportName } of record.values()) before.set(name, { file, variable: exportName })
  }
  const after = new Map(before)
  for (const { spec } of targets)
    if (!after.has(spec.name)) after.set(spec.name, { file: '', variable: spec.exportName })
  const scopes = { before: scopeOf(before, options.importExtension), after: scopeOf(after, options.importExtension) }
  const run: Run = { drafts: new Drafts(), records, notes: [], errors: [], datamodel, before, after, scopes }

  for (const [folder, record] of records) {
    for (const base of [...record.values()]) {
      const next = targets.find((target) => target.record === record && target.spec.name === base.name)?.spec
      const isOurs = folders[base.kind] !== undefined
      if (isOurs && (next?.style !== base.style || next.kind !== base.kind))
        removeType(run, { spec: base, folder, record }, next)
    }
  }
  const placed = targets.flatMap((target) => place(run, target) ?? [])
  for (const { target, located } of placed) updateType(run, target, located)
  return run
}

/** Deletes the file of a type that is gone, or is now written in another way, unless it was edited. */
function removeType(run: Run, { spec, folder, record }: Target, next: TypeSpec | undefined): void {
  const base = still(record.get(spec.name))
  const located = locate(run.drafts, folder, base, base, run.scopes.before)
  const isGone = located.state === 'missing' || located.state === 'taken'
  if (located.state === 'found' && isUnedited(run.drafts.open(located.path), base, run.scopes.before)) {
    run.drafts.changes.set(located.path, undefined)
  } else if (!isGone) {
    const why = next ? `it was written as a ${base.style} ${base.kind}` : `${base.name} is no longer generated`
    const added = [...run.after.keys()].filter((name) => !run.before.has(name) && run.datamodel.models[name])
    const isGuarded = located.state === 'found' && mayGuard(run.drafts.open(located.path).text)
    const rename =
      isGuarded && added.length > 0
        ? ` They include a rule or a scope. If the model was renamed to ${added.join(' or ')}, its new file is open to all until you do.`
        : ''
    run.notes.push(
      `${shownPath(located.path)} was left alone: ${why}, but the file has your edits. Delete it once you have moved them.${rename}`,
    )
    refuseSkipped(run, base, located.path, [...base.members.keys()])
    return
  }
  record.delete(base.name)
}

/** Settles a type's file and export name, which the other files need. */
function place(run: Run, target: Target): { target: Target; located: Located } | undefined {
  const { spec, folder, record } = target
  const base = record.get(spec.name)
  if (base && (base.style !== spec.style || base.kind !== spec.kind)) return undefined
  const located = locate(run.drafts, folder, spec, base, run.scopes.after)
  const current =
    located.state === 'missing' ? undefined : located.state === 'found' ? located.variable : base?.exportName
  const follows = located.state === 'found' && current === base?.exportName && current !== spec.exportName
  const renames = follows && !declaredNames(run.drafts.open(located.path)).has(spec.exportName)
  if (current) run.before.set(spec.name, { file: located.path, variable: current })
  run.after.set(spec.name, { file: located.path, variable: (!renames && current) || spec.exportName })
  return { target, located }
}

function updateType(run: Run, { spec, record }: Target, located: Located): void {
  const { path } = located
  const scope = run.scopes.after
  const base = located.state === 'missing' ? undefined : record.get(spec.name)
  try {
    if ('reason' in located) throw new Uneditable(located.reason)
    const file =
      located.state === 'missing' ? new SourceFile(path, formOf(spec).blank(spec, scope)) : run.drafts.open(path)
    if (base) followRenames(run, file, base)
    const variable = still(run.after.get(spec.name)).variable
    const declaration = still(declarationIn(file, { ...spec, exportName: variable }, scope))
    // With no record, a member that the file lacks may have been left out on purpose.
    const isUnrecorded = !base && located.state === 'found'
    const renames = findRenames(file, declaration, base, spec, run.datamodel.models[spec.name])
    const written = without(spec, renames.waiting)
    const merged = merge(file, declaration, isUnrecorded ? spec : base, without(written, renames.hidden))
    if (isUnrecorded) reportLacking(run, spec, path, declaration)
    run.drafts.save(file)

    const kept = [...merged.kept].flatMap(([name, member]) => (member ? [[name, member] as const] : []))
    record.set(spec.name, { ...spec, file: path, members: new Map([...written.members, ...kept]) })
    run.notes.push(...renames.notes.map((note) => `${shownPath(path)}: ${note}`))
    for (const name of renames.guarded) merged.kept.delete(name)
    report(run, spec, path, declaration, merged)
  } catch (error) {
    if (!(error instanceof Uneditable)) throw error
    run.notes.push(`${shownPath(path)} was left alone, as ${error.message}.`)
    if (base) refuseSkipped(run, base, path, [...base.members.keys()])
  }
}

/** Gives the file's own export, and those that it imports, the names that a new prefix or suffix asks for. */
function followRenames(run: Run, file: SourceFile, base: TypeSpec): void {
  const related = [...base.members.values()].flatMap(({ kind, type }) => (kind !== 'scalar' && type) || [])
  for (const name of new Set([base.name, ...related])) {
    const [from, to] = [run.before.get(name), run.after.get(name)]
    if (!from || !to || from.variable === to.variable) continue
    const old = run.scopes.before.type(name, file)
    const { specifier } = (old && importOf(file, old)) ?? {}
    const isTaken = declaredNames(file).has(to.variable)
    if (!specifier || (specifier.local.name === from.variable && !isTaken)) {
      if (!isTaken && (specifier || to.file === file.path)) renameVariable(file, from.variable, to.variable)
    } else file.replace(specifier, `${to.variable} as ${specifier.local.name}`)
  }
}

function reportLacking(run: Run, spec: TypeSpec, path: string, declaration: Declaration): void {
  const lacking = [...spec.members.keys()].filter((name) => !declaration.itemOf(name) && !declaration.isTaken(name))
  if (!lacking.length || !declaration.list()) return
  run.notes.push(
    `${shownPath(path)} was not in ${RECORD_FILE}, so what it lacks stays out: ${lacking.join(', ')}. Add any that you want.`,
  )
}

function report(run: Run, spec: TypeSpec, path: string, declaration: Declaration, { kept, conflicts }: Merged): void {
  const fields = run.datamodel.models[spec.name]?.fields ?? {}
  for (const name of kept.keys()) {
    if (fields[name]?.skip && declaration.exposes) continue
    const why = fields[name]?.skip
      ? 'is marked @skip'
      : Object.hasOwn(fields, name)
        ? 'cannot be exposed'
        : 'is not in the Prisma schema'
    run.notes.push(
      `${shownPath(path)}: ${spec.name}.${name} ${why}, but was left alone, as it has your edits. Remove it.`,
    )
  }
  run.notes.push(...conflicts.map((conflict) => `${shownPath(path)}: ${conflict}`))
  refuseSkipped(
    run,
    spec,
    path,
    Object.keys(fields).filter((name) => declaration.exposes?.(name)),
  )
}

/** No plugin stands between a class and the API, so a skipped field that stays in one fails the run. */
function refuseSkipped(run: Run, spec: TypeSpec, path: string, exposed: string[]): void {
  if (spec.style !== 'classes') return
  for (const name of exposed.filter((each) => run.datamodel.models[spec.name]?.fields[each]?.skip)) {
    run.errors.push(
      `${shownPath(path)}: ${spec.name}.${name} is marked @skip, but your edits keep it in the API. Remove it, or its @Field.`,
    )
  }
}
