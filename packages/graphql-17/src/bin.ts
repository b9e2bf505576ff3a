#!/usr/bin/env node
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { editsOf, isPatched } from './edits.js'
import { PLANS, type Plan } from './managers.js'
import { patchOf } from './patch.js'
import { findNexus, findProject, type Project } from './project.js'
import { Refusal } from './refusal.js'

const USAGE = `Usage: npx @nexuskit/graphql-17 [option]

Makes a patch from the installed Nexus, sets npm or pnpm up to apply it, and installs.
The patched Nexus runs on graphql 16 and 17.

  --no-install  Write the files, and leave the install to you
  --print       Print the patch, and change nothing
  --help        Print this`

const ALREADY_PATCHED = 'The installed Nexus is patched already, so no patch can be made from it.'

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
  console.log(`Wrote ${relative('.', file)}`)
}

function install({ root, manager }: Project, plan: Plan): void {
  const command = [manager, ...plan.install].join(' ')
  // Through a shell, since on Windows both managers are scripts.
  const { status } = spawnSync(command, { cwd: root, stdio: 'inherit', shell: true })
  if (status !== 0)
    throw new Refusal(`The files are written, but \`${command}\` failed. Put that right, and run it again.`)
  if (isPatched(findNexus(process.cwd()))) return
  const fix = manager === 'npm' ? ' Where scripts are turned off, run `npx patch-package` after each install.' : ''
  throw new Refusal(`The files are written, but \`${command}\` did not apply the patch.${fix}`)
}

function setUp(installs: boolean): void {
  const project = findProject(process.cwd())
  const plan = PLANS[project.manager](project)
  if (!isPatched(project.nexus)) write(plan.patchFile, plan.patch(editsOf(project.nexus)))
  else if (!existsSync(plan.patchFile)) throw new Refusal(`${ALREADY_PATCHED} Remove node_modules, and install again.`)
  for (const settings of plan.settings) write(settings.file, settings.text())
  if (installs) install(project, plan)
  const next = installs ? plan.upgrade : `${project.manager} install && ${plan.upgrade}`
  console.log(`Commit these files with the lockfile. To move to graphql 17, run: ${next}`)
}

function print(): void {
  const nexus = findNexus(process.cwd())
  if (isPatched(nexus)) throw new Refusal(ALREADY_PATCHED)
  process.stdout.write(patchOf(editsOf(nexus)))
}

try {
  const option = process.argv.slice(2).join(' ')
  if (option === '' || option === '--no-install') setUp(option === '')
  else if (option === '--print') print()
  else if (option === '--help' || option === '-h') console.log(USAGE)
  else throw new Refusal(`Unknown option: ${option}\n\n${USAGE}`)
} catch (error) {
  if (!(error instanceof Refusal)) throw error
  console.error(error.message)
  process.exitCode = 1
}
