/** Models in a ring, each with a parent and children. Their nested inputs form one chain of thousands of types. */
export function chain(count) {
  const name = (index) => `M${(index + count) % count}Item`
  return Array.from({ length: count }, (_, index) => ({
    name: name(index),
    parent: name(index - 1),
    child: name(index + 1),
  }))
}
