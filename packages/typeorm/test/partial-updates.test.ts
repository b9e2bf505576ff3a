import { validatePlugin } from '@nexuskit/validate'
import { EntitySchema } from 'typeorm'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { entityType } from '../src/index.js'
import { eachDatabase } from './_database.js'

const Address = new EntitySchema({
  name: 'Address',
  columns: { city: { type: 'text' }, zip: { type: 'text', default: '' } },
})
const Shop = new EntitySchema({
  name: 'Shop',
  columns: { id: { type: 'int', primary: true }, name: { type: 'text' }, days: { type: 'int', default: 0 } },
  embeddeds: { address: { schema: Address } },
})

eachDatabase(
  () => ({ Shop }),
  (db) => {
    const inputs = {
      name: { validate: z.string().min(2) },
      days: { validate: z.number().default(24) },
      address: { validate: z.object({ city: z.string().trim(), zip: z.string().default('none') }) },
    }
    const api = db.api([entityType(Shop, { writable: 'all', inputs })], {
      plugins: [validatePlugin()],
      query: (t) => t.crud.shops(),
      mutation(t) {
        t.crud.updateOneShop()
        t.crud.updateManyShops()
        t.crud.upsertOneShop()
      },
    })

    test.each([
      'updateOneShop(where: { id: 1 }, data: DATA) { id }',
      'updateManyShops(where: { id: 1 }, data: DATA) { affectedRows }',
      'upsertOneShop(where: { id: 1 }, create: { id: 1, name: "New", address: { city: "A" } }, update: DATA) { id }',
    ])('a validator neither requires nor fills in what is left out of %s', async (update) => {
      const before = { id: 1, name: 'Old', days: 4, address: { city: 'Oslo', zip: '0150' } }
      await db.dataSource.manager.save(Shop, before)
      await api.one(`mutation { ${update.replace('DATA', '{ address: { city: " Bern " } }')} }`)
      await api.one(`mutation { ${update.replace('DATA', '{ days: 5 }')} }`)
      expect(await db.dataSource.manager.find(Shop)).toEqual([
        { ...before, days: 5, address: { city: 'Bern', zip: '0150' } },
      ])
    })
  },
  { only: ['sqljs'] },
)
