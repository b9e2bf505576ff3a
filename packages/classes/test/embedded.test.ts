import 'reflect-metadata'
import { Authorized, buildSchemaSync, Crud, Field, FromEntity, Int, ObjectType, UseMiddleware } from '@nexuskit/classes'
import { entityType, sql, typeormPlugin } from '@nexuskit/typeorm'
import { validatePlugin } from '@nexuskit/validate'
import { IsEmail, Max } from 'class-validator'
import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { ask } from './_support.js'

const adminsOnly = ({ context }, next) => {
  if (context.role !== 'admin') throw new Error('Denied')
  return next()
}

@ObjectType()
class Place {
  @Max(90) @Field(() => Int) @Column({ default: 0 }) lat: number
  @Authorized('admin') @Field(() => Int, { nullable: true }) @Column({ default: 1 }) floor: number
  @Column({ default: 'x' }) doorCode: string
}

@ObjectType()
class Contact {
  @IsEmail() @Field({ name: 'mail' }) @Column({ default: 'a@b.co' }) email: string
  @Authorized('admin') @Field({ name: 'tel', nullable: true }) @Column({ default: '123' }) phone: string
  @UseMiddleware(adminsOnly) @Field({ nullable: true }) @Column({ default: 'n' }) note: string
  @Authorized('admin') @Column({ default: '4711' }) pin: string
  @Field(() => Place) @Column(() => Place) place: Place
}

@ObjectType({ isAbstract: true })
class Base {
  @Field(() => Int) @PrimaryColumn() id: number
  @Field(() => Contact) @Column(() => Contact) contact: Contact
}

@FromEntity(entityType, {
  writable: 'all',
  filters: { dials: { type: 'String', where: (number) => sql`${sql.column('contact.phone')} = ${number}` } },
  sorts: { height: { kind: 'number', by: () => sql`${sql.column('contact.place.floor')} * 3` } },
})
@ObjectType()
@Entity()
class Shop extends Base {}

@FromEntity(entityType, { writable: ['contact.email', 'contact.pin', 'contact.place'] })
@ObjectType()
@Entity()
class Stall extends Base {}

class Api {
  @Crud(() => Shop, 'findMany') shops: unknown
  @Crud(() => Shop, 'updateOne') updateShop: unknown
  @Crud(() => Stall, 'updateOne') updateStall: unknown
}

const dataSource = new DataSource({ type: 'sqljs', entities: [Shop, Stall], synchronize: true })
const schema = buildSchemaSync({
  resolvers: [Api],
  plugins: [typeormPlugin({ dataSource }), validatePlugin()],
  validate: true,
  authChecker: ({ context }, roles) => roles.includes(context.role),
})
const admin = { role: 'admin' }
const fieldsOf = (type) => Object.keys(schema.getType(type).getFields()).join()
const update = (model, contact, context?) =>
  ask(schema, `mutation { run: update${model}(where: { id: 1 }, data: { contact: ${contact} }) { id } }`, context)

beforeAll(() => dataSource.initialize())
afterAll(() => dataSource.destroy())
beforeEach(async () => {
  for (const entity of [Shop, Stall]) {
    await dataSource.manager.clear(entity)
    await dataSource.manager.insert(entity, { id: 1 })
  }
})

test('a member with no @Field is in no filter, sort or input, unless `writable` names it', () => {
  const sorts = schema
    .getType('ShopOrderByInput')
    .getValues()
    .map(({ name }) => name)
  expect([fieldsOf('ShopContactWhereInput'), fieldsOf('ShopContactPlaceWhereInput'), sorts].join()).not.toMatch(
    /pin|doorCode|note/,
  )
  expect(fieldsOf('ShopContactUpdateInput')).toBe('email,phone,note,place')
  expect(fieldsOf('ShopContactPlaceUpdateInput')).toBe('lat,floor,floor_increment')
  expect(fieldsOf('StallContactUpdateInput')).toBe('email,pin,place')
})

test('an open member can be filtered and sorted by', async () => {
  const source =
    '{ shops(where: { contact: { email: "a@b.co", place: { lat: 0 } } }, orderBy: contact_email_ASC) { id } }'
  expect(await ask(schema, source)).toEqual({ shops: [{ id: 1 }] })
})

test.each([
  'where: { contact: { phone: "123" } }',
  'where: { contact: { place: { floor: 1 } } }',
  'orderBy: contact_phone_ASC',
  'where: { dials: "123" }',
  'orderBy: height_DESC',
])('%s is for those whom the guard admits', async (args) => {
  expect((await ask(schema, `{ shops(${args}) { id } }`)).errors).toEqual(['shops FORBIDDEN'])
  expect(await ask(schema, `{ shops(${args}) { id } }`, admin)).toEqual({ shops: [{ id: 1 }] })
})

test.each([
  ['Shop', '{ phone: "9" }', 'UNAUTHORIZED'],
  ['Shop', '{ note: "9" }', 'Denied'],
  ['Shop', '{ place: { floor_increment: 1 } }', 'UNAUTHORIZED'],
  ['Stall', '{ pin: "9" }', 'UNAUTHORIZED'],
  ['Stall', '{ place: { floor: 9 } }', 'UNAUTHORIZED'],
])('a guard holds when a %s gets %s', async (model, contact, error) => {
  expect((await update(model, contact)).errors).toEqual([`run ${error}`])
  expect(await update(model, contact, admin)).toEqual({ run: { id: 1 } })
})

test.each(['Shop', 'Stall'])('validators hold at any depth of a %s', async (model) => {
  expect((await update(model, '{ email: "nonsense" }')).errors).toEqual(['run BAD_USER_INPUT'])
  expect((await update(model, '{ place: { lat: 91 } }')).errors).toEqual(['run BAD_USER_INPUT'])
  expect(await update(model, '{ email: "c@d.co", place: { lat: 9 } }')).toEqual({ run: { id: 1 } })
})

test('a guard that would have no effect in an embedded class fails the build', () => {
  @ObjectType()
  class Pay {
    @Field(() => Int, { entity: { scope: () => false } }) amount: number
  }
  @FromEntity(entityType)
  @ObjectType()
  class Clerk {
    @Field(() => Pay) pay: Pay
  }
  class Clerks {
    @Crud(() => Clerk, 'findMany') clerks: unknown
  }
  expect(() => buildSchemaSync({ resolvers: [Clerks] })).toThrow(/Pay\.amount.*`entity\.scope` has no effect/)
})
