import { EntitySchema } from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { entityType } from '../src/index.js'
import { times } from './_blog.js'
import { eachDatabase, pluck, walk } from './_database.js'

const id = { type: Number, primary: true }

function entities(type) {
  const Folder = new EntitySchema({
    name: 'Folder',
    columns: { id },
    relations: { files: { type: 'one-to-many', target: 'File', inverseSide: 'folder' } },
  })
  const File = new EntitySchema({
    name: 'File',
    columns: { id, rank: { type: Number }, body: { type: type === 'sqljs' ? 'simple-json' : 'json' } },
    relations: { folder: { type: 'many-to-one', target: 'Folder', inverseSide: 'files' } },
  })
  return { Folder, File }
}

eachDatabase(entities, (db) => {
  const { Folder, File, dataSource } = db
  const api = db.api([entityType(Folder), entityType(File)], {
    query(t) {
      t.crud.folders()
      t.crud.files()
      t.crud.filesConnection()
      t.crud.foldersConnection()
    },
  })

  beforeAll(async () => {
    await dataSource.manager.insert(
      Folder,
      times(3, (n) => ({ id: n })),
    )
    const file = (n) => ({
      id: n,
      rank: -n,
      body: { text: 'x'.repeat(n === 2 ? 300_000 : 1) },
      folder: { id: n > 3 ? 1 : 2 },
    })
    await dataSource.manager.insert(File, times(5, file))
  })

  test("a JSON value that is larger than MySQL's sort buffer is sorted like any other", async () => {
    const { folders, files } = await api.data(
      '{ folders { files(first: 2, orderBy: rank_ASC) { id } } files(orderBy: rank_ASC) { id body folder { id } } }',
    )
    expect(folders.map((folder) => pluck(folder.files, 'id').join())).toEqual(['5,4', '3,2', ''])
    expect(files.map(({ body }) => body.text.length)).toEqual([1, 1, 1, 300_000, 1])
    expect(await walk(api, 'filesConnection', 'rank_ASC')).toBe('5,4,3,2,1')
  })
})
