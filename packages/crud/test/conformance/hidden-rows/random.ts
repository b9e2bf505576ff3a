/** A seeded source of choices, by Marsaglia's xorshift. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 2654435761) || 1
  function next() {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  for (let round = 0; round < 8; round++) next()
  const int = (least, most) => least + Math.floor(next() * (most - least + 1))
  return {
    int,
    chance: (odds) => next() < odds,
    pick: (items) => items[int(0, items.length - 1)],
    /** Up to `count` different items. */
    sample(items, count) {
      const left = [...items]
      return Array.from({ length: Math.min(count, left.length) }, () => left.splice(int(0, left.length - 1), 1)[0])
    },
  }
}
