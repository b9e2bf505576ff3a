/** One run of the work to be measured. It may return a promise. */
export type Work = () => unknown

/** How one case must stand to another. Times are compared, so `atMost: 1` means "no slower". */
export type Goal<Name extends string> = { of: Name; to: Name } & (
  | { atMost: number }
  | { timesFaster: number }
  /** Shown beside the others, with nothing to reach. */
  | { shown: true }
)

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 61)
const SLICE_MS = 15
const WARM_UP_MS = 400

async function time(work: Work, runs: number): Promise<number> {
  const start = performance.now()
  for (let i = 0; i < runs; i++) {
    const result = work()
    if (result instanceof Promise) await result
  }
  return (performance.now() - start) / runs
}

/** Warms the work up, and returns how many runs of it fill a slice. */
async function calibrate(work: Work): Promise<number> {
  let runs = 1
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    runs = Math.min(runs * 4, Math.ceil(SLICE_MS / (await time(work, runs))))
  }
  return runs
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? Number.NaN
}

function duration(ms: number): string {
  return ms < 1 ? `${(ms * 1000).toPrecision(3)} µs` : `${ms.toPrecision(3)} ms`
}

/**
 * Times the cases in short interleaved rounds, each round starting with another, and prints each goal's ratio: the
 * median of the rounds' own ratios, with their quartiles. So a slow moment of the machine falls on all cases alike.
 */
export async function compare<Name extends string>(
  title: string,
  cases: Record<Name, Work>,
  goals: Goal<NoInfer<Name>>[],
): Promise<void> {
  const entries: { name: string; work: Work; runs: number; times: number[] }[] = []
  for (const [name, work] of Object.entries<Work>(cases)) {
    entries.push({ name, work, runs: await calibrate(work), times: [] })
  }
  for (let round = 0; round < ROUNDS; round++) {
    const first = round % entries.length
    const order = [...entries.slice(first), ...entries.slice(0, first)]
    if (round % 2) order.reverse()
    for (const { work, runs, times } of order) times.push(await time(work, runs))
  }

  console.log(`\n${title}`)
  for (const { name, times } of entries) console.log(`  ${duration(quantile(times, 0.5)).padStart(9)}  ${name}`)
  const timesOf = (name: string): number[] => entries.find((entry) => entry.name === name)?.times ?? []
  for (const goal of goals) {
    const faster = 'timesFaster' in goal
    const [above, below] = faster ? [timesOf(goal.to), timesOf(goal.of)] : [timesOf(goal.of), timesOf(goal.to)]
    const ratios = above.map((value, round) => value / (below[round] ?? Number.NaN))
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2))
    const ratio = `${median}× (${low} to ${high}) ${faster ? 'faster than' : 'the time of'} ${goal.to}`
    if ('shown' in goal) console.log(`          ${goal.of}: ${ratio}`)
    else if (faster) verdict(Number(median) >= goal.timesFaster, `${goal.of}: ${ratio}; goal ≥ ${goal.timesFaster}`)
    else verdict(Number(median) <= goal.atMost, `${goal.of}: ${ratio}; goal ≤ ${goal.atMost}`)
  }
}

/** Prints whether a goal was reached. A miss is a figure to report, so it does not fail the run. */
export function verdict(reached: boolean, text: string): void {
  console.log(`  ${reached ? 'reached' : 'MISSED '} ${text}`)
}
