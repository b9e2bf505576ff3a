// Relations whose foreign keys share the tenant's column. The subject's models are these:
//
//   Shelf  org, id (its key, together), bins
//   Clerk  org, id (its key, together)
//   Bin    org, id, label, shelf? (by org and shelfId), clerk? (by org and clerkId)
//
// A subject has `api(config)`, where `config` is added to Bin's type, and `bins()`, which gives each row as
// `[org, id, shelfId, clerkId]`. It starts each test with shelves and clerks 1 and 2 in orgs 1 and 2, and with the bins
// `[1, 1, 1, 1]`, `[1, 2, 1, 1]` and `[2, 3, 1, 1]`. `where(model, org, id)` chooses a row, and `set(value)` sets a column.
import { expect, test } from 'vitest'

export function tenantsSuite({ api, bins, where, set }) {
  const link = (model, org, id) => `${model.toLowerCase()}: { connect: ${where(model, org, id)} }`
  const onBin = (data) => `mutation { updateOneBin(where: ${where('Bin', 1, 1)}, data: { ${data} }) { id } }`
  const onShelf = (id, data) =>
    `mutation { updateOneShelf(where: ${where('Shelf', 1, id)}, data: { bins: { ${data} } }) { id } }`
  const create = (data) => `mutation { createOneBin(data: { id: 4, label: "new", ${data} }) { id } }`
  const own = [where('Bin', 1, 1), where('Bin', 1, 2)]

  test.each([
    [onBin(link('Shelf', 1, 2)), [1, 1, 2, 1]],
    [onBin(`${link('Shelf', 1, 2)}, ${link('Clerk', 1, 2)}`), [1, 1, 2, 2]],
    [onBin('shelf: { disconnect: true }'), [1, 1, null, 1]],
    [onBin(`label: ${set('"x"')}, shelf: { disconnect: true }, ${link('Clerk', 1, 2)}`), [1, 1, null, 2]],
    [onShelf(2, `connect: ${own[0]}`), [1, 1, 2, 1]],
    [onShelf(2, `connect: [${own}]`), [1, 1, 2, 1]],
    [onShelf(1, `disconnect: ${own[0]}`), [1, 1, null, 1]],
    [onShelf(1, 'set: []'), [1, 1, null, 1]],
    [onShelf(2, `create: { id: 4, label: "new", ${link('Clerk', 1, 2)} }`), [1, 4, 2, 2]],
    [onShelf(2, 'create: { id: 4, label: "new" }'), [1, 4, 2, null]],
    [create(link('Clerk', 1, 2)), [1, 4, null, 2]],
  ])('%s changes only its own column', async (source, expected) => {
    await api().data(source)
    expect(await bins()).toContainEqual(expected)
    expect(await bins()).toContainEqual([2, 3, 1, 1])
  })

  test.each([
    onBin(link('Shelf', 2, 2)),
    onBin(`${link('Shelf', 2, 2)}, ${link('Clerk', 2, 2)}`),
    onBin(`clerk: { disconnect: true }, ${link('Shelf', 2, 2)}`),
    onShelf(2, `connect: ${where('Bin', 2, 3)}`),
    onShelf(2, `set: [${own}, ${where('Bin', 2, 3)}]`),
    onShelf(2, `create: { id: 4, label: "new", ${link('Clerk', 2, 2)} }`),
    create(`${link('Shelf', 1, 2)}, ${link('Clerk', 2, 2)}`),
  ])('%s would cross tenants, and is refused', async (source) => {
    const before = await bins()
    expect(await api().error(source)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining('would link two rows that differ in org'),
    })
    expect(await bins()).toEqual(before)
  })

  test('a new row that nothing gives a tenant is bad input', async () => {
    expect(await api().error(create(''))).toMatchObject({ code: 'BAD_USER_INPUT' })
  })

  test('where the server sets the tenant, its relations stay writable', async () => {
    const serving = api({ setOnCreate: { org: () => 1 } })
    expect(await serving.code(create(link('Shelf', 2, 2)))).toBe('FORBIDDEN')
    await serving.data(create(''))
    await serving.data(onShelf(2, `connect: ${where('Bin', 1, 4)}`))
    await serving.data(onBin('clerk: { disconnect: true }'))
    expect(await bins()).toEqual(
      expect.arrayContaining([
        [1, 1, 1, null],
        [1, 4, 2, null],
      ]),
    )
  })
}
