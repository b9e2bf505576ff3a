import 'reflect-metadata'
import { buildSchemaSync, Crud, Field, FromEntity, Int, ObjectType } from '@nexuskit/classes'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { Column, DataSource, Entity, PrimaryColumn, VersionColumn } from 'typeorm'
import { expect, onTestFinished, test } from 'vitest'
import { ask } from './_support.js'

const heard: string[] = []

@FromEntity(entityType, {
  softDelete: 'archivedAt',
  version: 'version',
  onChange: ({ action, after }) => heard.push(`${action} ${after instanceof Memo}`),
})
@ObjectType()
@Entity()
class Memo {
  @Field(() => Int) @PrimaryColumn() id: number
  @Field(() => Int) @VersionColumn() version: number
  @Column({ type: 'datetime', nullable: true }) archivedAt: Date | null
}

class Memos {
  @Crud(() => Memo, 'findDeleted') trash: unknown
  @Crud(() => Memo, 'deleteOne') remove: unknown
  @Crud(() => Memo, 'restoreOne') restore: unknown
}

test('a class has soft deletes, versions and `onChange`', async () => {
  const dataSource = await new DataSource({ type: 'sqljs', entities: [Memo], synchronize: true }).initialize()
  onTestFinished(() => dataSource.destroy())
  await dataSource.manager.insert(Memo, { id: 1 })
  const schema = buildSchemaSync({ resolvers: [Memos], plugins: [typeormPlugin({ dataSource })] })
  const remove = (version: number) => ask(schema, `mutation { remove(where: { id: 1 }, version: ${version}) { id } }`)

  expect((await remove(2)).errors).toEqual(['remove CONFLICT'])
  await remove(1)
  expect(await ask(schema, '{ trash { id version } }')).toEqual({ trash: [{ id: 1, version: 2 }] })
  expect(await ask(schema, 'mutation { restore(where: { id: 1 }) { version } }')).toEqual({ restore: { version: 3 } })
  expect(heard).toEqual(['delete true', 'restore true'])
})
