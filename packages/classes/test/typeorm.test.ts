import 'reflect-metadata'
import {
  Authorized,
  buildSchemaSync,
  Connection,
  Crud,
  Field,
  FromEntity,
  ID,
  Int,
  ObjectType,
  Query,
  registerEnumType,
  UseMiddleware,
} from '@nexuskit/classes'
import { entityType, typeormPlugin } from '@nexuskit/typeorm'
import { validatePlugin } from '@nexuskit/validate'
import { IsEmail } from 'class-validator'
import { Column, DataSource, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn } from 'typeorm'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { ask, sdlOf } from './_support.js'

enum Mood {
  GLAD = 'glad',
  SAD = 'sad',
}
registerEnumType(Mood, { name: 'Mood' })

@FromEntity(entityType, { writable: ['name', 'email', 'rank'] })
@ObjectType()
@Entity()
class Author {
  @Field(() => ID) @PrimaryGeneratedColumn() id: number
  @Field({ name: 'nick', validate: z.string().min(2) }) @Column() name: string
  @Authorized('admin') @IsEmail() @Field({ nullable: true }) @Column({ default: 'a@b.c' }) email: string
  @UseMiddleware(() => 'hidden') @Field() @Column({ default: '123' }) phone: string
  @Field(() => Mood) @Column({ type: 'simple-enum', enum: Mood, default: Mood.GLAD }) mood: Mood
  @Field() @Column({ default: '2020-01-02 00:00:00' }) born: Date
  @Column({ default: 'secret' }) password: string
  @Authorized('admin') @Column({ default: 0 }) rank: number
  @Field(() => [Book])
  @OneToMany(
    () => Book,
    (book) => book.author,
  )
  books: Book[]
  @Field(() => Int) get strength() {
    return this.password.length
  }
  @Field({ nullable: true, entity: false }) note?: string
}

@FromEntity(entityType, { scope: () => ({ draft: false }) })
@ObjectType()
@Entity()
class Book {
  @PrimaryGeneratedColumn() id: number
  @Field() @Column() title: string
  @Column({ default: false }) draft: boolean
  @Field(() => Author)
  @ManyToOne(
    () => Author,
    (author) => author.books,
  )
  author: Author
  @Connection()
  @Field(() => [Book])
  @OneToMany(
    () => Book,
    (book) => book.prequel,
  )
  sequels: Book[]
  @ManyToOne(
    () => Book,
    (book) => book.sequels,
  )
  prequel: Book
}

const dataSource = new DataSource({ type: 'sqljs', entities: [Author, Book], synchronize: true })

class Library {
  @Crud(() => Author, 'findMany', { maxPageSize: 50 }) authors: unknown
  @Authorized() @Crud(() => Author, 'createOne') createAuthor: unknown
  @Query(() => [Author]) own() {
    return dataSource.manager.find(Author, { take: 3 })
  }
}

let schema
beforeAll(async () => {
  await dataSource.initialize()
  for (const name of ['Ann', 'Bob', 'Cat']) {
    const author = await dataSource.manager.save(Author, { name })
    await dataSource.manager.save(Book, [
      { title: `By ${name}`, author },
      { title: 'Draft', draft: true, author },
    ])
  }
  const plugins = [typeormPlugin({ dataSource }), validatePlugin()]
  schema = buildSchemaSync({
    resolvers: [Library],
    plugins,
    validate: true,
    authChecker: ({ context }, roles) => context.user && roles.every((role) => role === context.user),
  })
})
afterAll(() => dataSource.destroy())

test('batches relations within their scope, below any resolver', async () => {
  const queries = vi.spyOn(dataSource.logger, 'logQuery')
  const { own } = await ask(schema, '{ own { books { title sequels(first: 1) { totalCount } } } }')
  expect(own).toEqual(
    ['Ann', 'Bob', 'Cat'].map((name) => ({ books: [{ title: `By ${name}`, sequels: { totalCount: 0 } }] })),
  )
  expect(queries.mock.calls.length).toBeLessThanOrEqual(4)
})

test("shows only the class's fields, with their names, types and middleware", async () => {
  expect(sdlOf(schema)).not.toMatch(/password|draft/)
  expect(await ask(schema, '{ authors(first: 1) { id nick phone mood strength note } }')).toEqual({
    authors: [{ id: '1', nick: 'Ann', phone: 'hidden', mood: 'GLAD', strength: 6, note: null }],
  })
})

test('a filter gives away no field that is guarded or has middleware', async () => {
  expect(Object.keys(schema.getType('AuthorWhereInput').getFields()).join()).not.toMatch('phone')
  const { errors } = await ask(schema, '{ authors(where: { email: "a@b.c" }) { id } }')
  expect(errors).toEqual([expect.stringMatching(/^authors FORBIDDEN/)])
})

test("generated mutations keep the resolver's guard, and the guards and validation of columns", async () => {
  const create = (data, user) => ask(schema, `mutation { createAuthor(data: { ${data} }) { nick } }`, { user })
  expect((await create('name: "Dan"')).errors).toEqual(['createAuthor UNAUTHENTICATED'])
  expect((await create('name: "D"', 'member')).errors).toEqual(['createAuthor BAD_USER_INPUT'])
  expect((await create('name: "Dan", email: "d@b.c"', 'member')).errors).toEqual(['createAuthor UNAUTHORIZED'])
  expect((await create('name: "Dan", email: "d"', 'admin')).errors).toEqual(['createAuthor BAD_USER_INPUT'])
  expect((await create('name: "Dan", rank: 1', 'member')).errors).toEqual(['createAuthor UNAUTHORIZED'])
  expect(await create('name: "Dan"', 'member')).toEqual({ createAuthor: { nick: 'Dan' } })
})

const buildWith = (resolver) =>
  buildSchemaSync({
    resolvers: [resolver],
    plugins: [typeormPlugin({ dataSource }), validatePlugin()],
    validate: false,
    authChecker: ({ context }) => context.user === 'admin',
  })

test.each([
  ['findOne', '{ run(where: { nick: "Ann" }) { id } }'],
  ['findMany', '{ run { id } }'],
  ['connection', '{ run(first: 1) { totalCount } }'],
  ['page', '{ run { results { id } } }'],
  ['aggregate', '{ run { __typename } }'],
  ['createOne', 'mutation { run(data: { name: "Eve" }) { id } }'],
  ['createMany', 'mutation { run(data: [{ name: "Fay" }]) { __typename } }'],
  ['updateOne', 'mutation { run(where: { nick: "Cat" }, data: { name: "Cate" }) { id } }'],
  ['updateMany', 'mutation { run(where: { nick: "Eve" }, data: { name: "Eva" }) { __typename } }'],
  ['upsertOne', 'mutation { run(where: { id: 3 }, create: { name: "Gus" }, update: { name: "Cat" }) { id } }'],
  ['deleteOne', 'mutation { run(where: { nick: "Eva" }) { id } }'],
  ['deleteMany', 'mutation { run(where: { nick: "Fay" }) { __typename } }'],
])('@Crud serves and guards %s', async (method, source) => {
  class Guarded {
    @Query(() => Int) other() {}
    @Authorized() @Crud(() => Author, method) run: unknown
  }
  const guarded = buildWith(Guarded)
  expect((await ask(guarded, source)).errors).toEqual(['run UNAUTHENTICATED'])
  expect((await ask(guarded, source, { user: 'admin' })).errors).toBeUndefined()
})

test('the build fails for a subclass that drops a scope, and for pages that nothing would cut', () => {
  @FromEntity(entityType)
  @ObjectType()
  class Novel extends Book {}
  class Novels {
    @Query(() => Novel) novel() {}
  }
  class Paged {
    @Connection() @Crud(() => Author, 'findMany') authors: unknown
  }
  expect(() => buildWith(Novels)).toThrow(/Novel: it extends an entity that has a `scope`/)
  expect(() => buildWith(Paged)).toThrow(/Paged.authors: its plugin makes the field/)
})
