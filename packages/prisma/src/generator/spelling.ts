/** How many letters must be added, removed, replaced or swapped to turn one word into the other, ignoring case. */
export function distance(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()]
  const table: number[][] = []
  const at = (i: number, j: number): number => (i && j ? (table[i]?.[j] ?? 0) : i + j)
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = []
    table[i] = row
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const replaced = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, swapped ? at(i - 2, j - 2) + 1 : replaced)
    }
  }
  return at(a.length, b.length)
}
