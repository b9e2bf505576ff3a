import { beforeEach, describe } from 'vitest'
import { tenantsSuite } from '../../crud/test/conformance/tenants.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'

const KEYS = { 'beside the primary key': '@@id([id])', 'in the primary key': '@@id([org, id])' }

const models = (key) => () =>
  `
model Shelf {
  org  Int
  id   Int
  bins Bin[]
  @@id([org, id])
}
model Clerk {
  org  Int
  id   Int
  bins Bin[]
  @@id([org, id])
}
model Bin {
  org     Int
  id      Int
  label   String
  shelfId Int?
  shelf   Shelf? @relation(fields: [org, shelfId], references: [org, id], onDelete: NoAction)
  clerkId Int?
  clerk   Clerk? @relation(fields: [org, clerkId], references: [org, id], onDelete: NoAction)
  ${key}
}`

describe.each(Object.entries(KEYS))("the tenant's column %s", (_, key) =>
  eachDatabase(
    (db) => {
      beforeEach(async () => {
        const data = [1, 2].flatMap((org) => [1, 2].map((id) => ({ org, id })))
        await db.prisma.bin.deleteMany()
        if ((await db.prisma.shelf.count()) === 0)
          for (const name of ['shelf', 'clerk']) await db.prisma[name].createMany({ data })
        await db.prisma.bin.createMany({
          data: [1, 1, 2].map((org, at) => ({ org, id: at + 1, label: '', shelfId: 1, clerkId: 1 })),
        })
      })
      tenantsSuite({
        api: (config) =>
          db.api(
            [
              modelType('Shelf', { writable: ['bins'] }),
              modelType('Clerk'),
              modelType('Bin', { writable: ['id', 'label', 'shelf', 'clerk'], ...config }),
            ],
            { mutation: (t) => t.crud.createOneBin().updateOneBin().updateOneShelf() },
          ),
        bins: async () =>
          (await db.prisma.bin.findMany({ orderBy: { id: 'asc' } })).map((bin) => [
            bin.org,
            bin.id,
            bin.shelfId,
            bin.clerkId,
          ]),
        where: (model, org, id) =>
          model === 'Bin' && !key.includes('org') ? `{ id: ${id} }` : `{ org_id: { org: ${org}, id: ${id} } }`,
        set: (value) => `{ set: ${value} }`,
      })
    },
    { models: models(key) },
  ),
)
