#!/usr/bin/env node
import { fileURLToPath } from 'node:url'
import { checkInChild, IS_CHILD, serveParent } from './app/child-process.js'
import { readArguments, USAGE } from './arguments.js'
import { UsageError } from './finding.js'
import { printJson, printText } from './print.js'

async function main(): Promise<number> {
  const call = readArguments(process.argv.slice(2))
  if (call === 'help') {
    console.log(USAGE)
    return 0
  }
  const report = await checkInChild(fileURLToPath(import.meta.url), call.request)
  console.log(call.json ? printJson(report) : printText(report))
  return report.findings.some(({ level }) => level === 'breaking') ? 1 : 0
}

if (IS_CHILD) serveParent()
else {
  process.exitCode = await main().catch((error) => {
    if (!(error instanceof UsageError)) throw error
    console.error(`${error.message}\nRun nexuskit --help for the options.`)
    return 2
  })
}
