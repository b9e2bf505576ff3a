import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { ColdBuild } from '../cold-build.js'
import { quantile, verdict } from '../harness.js'

const PROGRAM = fileURLToPath(new URL('../cold-build.ts', import.meta.url))
const GOAL = 1.5

function build(types: number, kind: 'bare' | 'plugins'): ColdBuild {
  const command = [...process.execArgv, PROGRAM, String(types), kind]
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }))
}

for (const [types, rounds] of [
  [200, 11],
  [5000, 5],
] as const) {
  console.log(`\nbuild: makeSchema of ${types} types of 15 fields, in a new process, with nine plugins`)
  const pairs = Array.from({ length: rounds }, () => [build(types, 'bare'), build(types, 'plugins')] as const)
  for (const [measure, name, unit, scale] of [
    ['cpuMs', 'CPU time', 'ms', 1],
    ['heapBytes', 'heap kept', 'MB', 1e6],
  ] as const) {
    const ratios = pairs.map(([bare, ours]) => ours[measure] / bare[measure])
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2))
    const bare = quantile(
      pairs.map(([each]) => each[measure] / scale),
      0.5,
    )
    const text = `${name}: ${median}× (${low} to ${high}) that of bare Nexus, ${bare.toPrecision(3)} ${unit}`
    verdict(Number(median) <= GOAL, `${text}; goal ≤ ${GOAL}`)
  }
}
