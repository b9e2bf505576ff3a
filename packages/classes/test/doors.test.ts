// Each way to write a guard or a schema either holds, or fails the build.
import 'reflect-metadata'
import { createRequire } from 'node:module'
import { authPlugin } from '@nexuskit/auth'
import {
  Arg,
  Args,
  ArgsType,
  Authorized,
  buildSchemaSync,
  Connection,
  classesPlugin,
  classTypes,
  createUnionType,
  Field,
  FieldResolver,
  InputType,
  InterfaceType,
  ObjectType,
  PickType,
  Public,
  Query,
  Resolver,
  Subscription,
  UseMiddleware,
} from '@nexuskit/classes'
import { connectionPlugin } from '@nexuskit/connection'
import { validatePlugin } from '@nexuskit/validate'
import { MinLength } from 'class-validator'
import { parse, subscribe } from 'graphql'
import { makeSchema, objectType, queryField } from 'nexus'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { ask, sdlOf } from './_support.js'

const open = { nullable: true }
const admins = { roles: ['admin'] }
const [member, admin] = [{ roles: [] }, admins]
const short = z.string().min(2)
const Text = () => String

function build(resolvers, options = {}) {
  const auth = authPlugin({ isAuthenticated: (ctx) => Boolean(ctx.roles), roles: (ctx) => ctx.roles })
  return buildSchemaSync({ resolvers, plugins: [auth, validatePlugin()], ...options })
}

function rowOf(type) {
  class Rows {
    @Query(() => type) row() {
      return { secret: 's' }
    }
  }
  return Rows
}

async function expectAdminsOnly(schema, source) {
  expect((await ask(schema, source, member)).errors).toEqual([expect.stringMatching(/FORBIDDEN$/)])
  expect((await ask(schema, source, admin)).errors).toBeUndefined()
}

describe("a property's guard", () => {
  @ObjectType()
  class Base {
    @Authorized('admin') @Field(open) secret: string
  }
  @ObjectType()
  class Ruled {
    @Field({ ...open, auth: admins }) secret: string
  }
  class Between extends Base {}

  @Authorized()
  @ObjectType()
  class UnderWeakerClass extends Base {
    @Field(open) secret: string
  }
  @ObjectType()
  class WithWeakerRule extends Base {
    @Field({ ...open, auth: 'authenticated' }) secret: string
  }
  @ObjectType()
  class WithWeakerGuard extends Ruled {
    @Authorized() @Field(open) secret: string
  }
  @ObjectType()
  class PastPlainClass extends Between {
    @Field(open) secret: string
  }
  @ObjectType()
  class WeakerResolver extends Base {}
  @ObjectType()
  class OverridingResolver extends Ruled {}
  @ObjectType()
  class NoField {
    @Authorized('admin') secret: string
  }

  @Resolver(() => WeakerResolver)
  class Weaker {
    @Authorized() @FieldResolver(Text, open) secret() {}
  }
  @Resolver(() => OverridingResolver)
  class First {
    @FieldResolver(Text, open) secret() {}
  }
  class Second extends First {
    @FieldResolver(Text, open) secret() {}
  }
  @Resolver(() => NoField)
  class Adding {
    @FieldResolver(Text, open) secret() {}
  }

  test.each(
    [
      UnderWeakerClass,
      WithWeakerRule,
      WithWeakerGuard,
      PastPlainClass,
      WeakerResolver,
      OverridingResolver,
      NoField,
    ].map((type) => [type.name, type]),
  )('holds: %s', (_name, type) => expectAdminsOnly(build([rowOf(type), Weaker, Second, Adding]), '{ row { secret } }'))

  test("gives way to the member's own mark", async () => {
    @ObjectType()
    class Lowered extends Base {
      @Authorized() @Field(open) secret: string
    }
    @ObjectType()
    class Opened extends Ruled {
      @Public() @Field(open) secret: string
    }
    expect(await ask(build([rowOf(Lowered)]), '{ row { secret } }', member)).toEqual({ row: { secret: 's' } })
    expect(await ask(build([rowOf(Opened)]), '{ row { secret } }')).toEqual({ row: { secret: 's' } })
  })

  test('holds on an input type that declares it again', async () => {
    @InputType()
    class Change extends Base {
      @Field(open) secret: string
    }
    class Edits {
      @Query(Text, open) edit(@Arg('change') _change: Change) {}
    }
    await expectAdminsOnly(build([Edits]), '{ edit(change: { secret: "s" }) }')
  })
})

test("an inherited property's middleware and `authorize` outlast a field resolver", async () => {
  @ObjectType()
  class Base {
    @UseMiddleware(() => 'hidden') @Field(open) secret: string
    @Field({ ...open, authorize: () => false }) other: string
  }
  @ObjectType()
  class Child extends Base {}
  @Resolver(() => Child)
  class Children {
    @FieldResolver(Text, open) secret() {
      return 's'
    }
    @FieldResolver(Text, open) other() {
      return 's'
    }
  }
  expect(await ask(build([rowOf(Child), Children]), '{ row { secret other } }', member)).toEqual({
    row: { secret: 'hidden', other: null },
    errors: ['row.other FORBIDDEN'],
  })
})

describe("a resolver's guard", () => {
  class Base {
    @Authorized() @Query(Text, open) list() {}
    @Public() @Query(Text, open) count() {}
    @Query(Text, open) find() {}
  }
  @Authorized('admin')
  class Strict extends Base {}

  test.each(['list', 'count'])('covers %s, which it inherits with a weaker mark', (field) =>
    expectAdminsOnly(build([Strict]), `{ ${field} }`),
  )

  test('is not lost to a sibling that inherits the same field', async () => {
    class Lax extends Base {}
    expect(() => build([Lax, Strict])).toThrow(/Strict.list: Lax has the field "list" too, without this guard/)
    await expectAdminsOnly(build([Base, Strict]), '{ find }')
  })

  test('follows a method that is declared again under another name', async () => {
    class Guarded {
      @Query(Text, { ...open, auth: admins }) list() {}
    }
    class Renamed extends Guarded {
      @Query(Text, { ...open, name: 'all' }) list() {}
    }
    await expectAdminsOnly(build([Renamed]), '{ all }')
  })
})

describe('the checks on args', () => {
  @InputType()
  class Old {
    @Field() text: string
  }
  class Base {
    @Query(Text, open)
    find(
      @Authorized('admin') @Arg('all', open) _all: boolean,
      @Arg('text', { validate: short }) _text: string,
      @Arg('old', open) _old: Old,
    ) {}
    @Query(Text, { ...open, validate: { text: short } }) other(@Arg('text') _text: string) {}
  }

  test('hold on a method that is declared again', async () => {
    class Child extends Base {
      @Query(Text, open) find(@Arg('all', open) _all: boolean, @Arg('text', open) _text: string) {}
      @Query(Text, open) other(@Arg('text') _text: string) {}
    }
    const schema = build([Child])
    await expectAdminsOnly(schema, '{ find(all: true) }')
    const { errors } = await ask(schema, '{ find(text: "x") other(text: "x") }')
    expect(errors).toEqual(['find BAD_USER_INPUT', 'other BAD_USER_INPUT'])
    expect(sdlOf(schema)).not.toContain('Old')
  })

  test('fail the build on a method that is only overridden', () => {
    class Child extends Base {
      other(@Authorized('admin') @Arg('text') _text: string) {}
    }
    expect(() => build([Child])).toThrow(/Child.other: the checks on its parameters would have no effect/)
  })

  test.each(['inherits', 'declares'])("hold, once, on a type that %s an interface's method", async (how) => {
    @InterfaceType()
    class Face {
      @Field(Text, open)
      echo(
        @Arg('text', { validate: short.transform((text) => `${text}!`) }) text: string,
        @Authorized('admin') @Arg('all', open) _all: boolean,
      ) {
        return text
      }
    }
    @ObjectType({ implements: Face })
    class Inherits {}
    @ObjectType({ implements: Face })
    class Declares {
      @Field(Text, open) echo(@Arg('text') text: string, @Arg('all', open) _all: boolean) {
        return text
      }
    }
    const schema = build([rowOf(how === 'inherits' ? Inherits : Declares)])
    await expectAdminsOnly(schema, '{ row { echo(text: "ab", all: true) } }')
    expect(await ask(schema, '{ row { a: echo(text: "ab") b: echo(text: "x") } }')).toEqual({
      row: { a: 'ab!', b: null },
      errors: ['row.b BAD_USER_INPUT'],
    })
  })

  test('hold on an input field that is declared again', async () => {
    @InputType()
    class Create {
      @Field({ validate: short }) text: string
    }
    @InputType()
    class Update extends Create {
      @Field(open) text: string
    }
    class Edits {
      @Query(Text, open) edit(@Arg('data') _data: Update) {}
    }
    const { errors } = await ask(build([Edits]), '{ a: edit(data: { text: "x" }) b: edit(data: {}) }')
    expect(errors).toEqual(['a BAD_USER_INPUT'])
  })

  test("of a field resolver are not replaced by its property's", async () => {
    @ObjectType()
    @InputType('NoteInput')
    class Note {
      @Field({ ...open, validate: z.string() }) secret: string
    }
    @Resolver(() => Note)
    class Notes {
      @FieldResolver({ validate: { text: short } }) secret(@Arg('text') _text: string) {}
    }
    const { errors } = await ask(build([rowOf(Note), Notes]), '{ row { secret(text: "x") } }')
    expect(errors).toEqual(['row.secret BAD_USER_INPUT'])
  })

  test('of class-validator run before a subscription opens', async () => {
    @ArgsType()
    class Room {
      @MinLength(2) @Field() name: string
    }
    const opened = []
    async function* events({ args }) {
      yield args.name
    }
    class Chat extends rowOf(String) {
      @Subscription(Text, { subscribe: (data) => opened.push(data.args.name) && events(data) })
      said(@Args() room: Room) {
        return room.name
      }
    }
    const schema = build([Chat], { validate: true })
    const start = (name) =>
      subscribe({ schema, document: parse(`subscription { said(name: "${name}") }`), contextValue: {} })
    expect((await start('x')).errors[0].extensions.code).toBe('BAD_USER_INPUT')
    expect((await (await start('ab')).next()).value).toEqual({ data: { said: 'ab' } })
    expect(opened).toEqual(['ab'])
  })
})

test('globalMiddlewares run once on every field, of a class or not', async () => {
  const Tag = objectType({ name: 'Tag', definition: (t) => t.string('secret') })
  const seen = []
  const note = ({ info }, next) => seen.push(info.fieldName) && next()
  const types = [queryField('plain', { type: 'Int', resolve: () => 1 })]
  const schema = build([rowOf(Tag)], { types, globalMiddlewares: [note] })
  expect(await ask(schema, '{ plain row { secret } }')).toEqual({ plain: 1, row: { secret: 's' } })
  expect(seen).toEqual(['plain', 'row', 'secret'])
})

describe('the build fails for', () => {
  test('a rule that is handed to a plugin, with no authPlugin', () => {
    class Defined {
      @Query(Text, { define: (t) => t.string('secret', { auth: admins }) }) secret() {}
    }
    class Paged {
      @Connection({ auth: admins }) @Query(() => [String]) secret() {}
    }
    for (const resolver of [Defined, Paged]) {
      expect(() => makeSchema({ types: classTypes([resolver]), plugins: [connectionPlugin()] })).toThrow(
        /Query.secret: its `auth` rule would have no effect/,
      )
    }
  })

  test('two schemas on one field', () => {
    class Both {
      @Query(Text, { validateResult: short, define: (t) => t.string('a', { validateResult: z.string() }) }) a() {}
    }
    expect(() => build([Both])).toThrow(/give it `validateResult`/)
  })

  test("schemas that would be taken for class-validator's settings", () => {
    @InputType()
    class Data {
      @Field() text: string
    }
    class Edits {
      @Query(Text) edit(@Arg('data', { validate: { text: short } }) _data: Data) {}
    }
    expect(() => build([Edits])).toThrow(/Edits.edit\(data:\): class-validator's settings hold a schema/)
  })

  test("args that lose an input type's schema", () => {
    @InputType({ validate: z.object({ text: short }) })
    class Data {
      @Field() text: string
    }
    @ArgsType()
    class Picked extends PickType(Data, ['text']) {}
    class Edits {
      @Query(Text) edit(@Args() _args: Picked) {}
    }
    expect(() => build([Edits])).toThrow(/Picked: it takes its fields from an input type that has `validate`/)
  })

  test.each([
    ['@Resolver', () => Resolver({ auth: admins })(class {})],
    ['@Resolver', () => Resolver(Text, { auth: admins })(class {})],
    ['@ArgsType', () => ArgsType({ validate: short })(class {})],
    ['@Args', () => Args(Text, { auth: admins })(class {}.prototype, 'find', 0)],
    ['@Query', () => Query(Text, { validateFn() {} })(class {}.prototype, 'find')],
    ['a union', () => createUnionType({ name: 'U', types: () => [], auth: admins })],
  ])('a check on %s, which would not read it', (place, decorate) => {
    expect(decorate).toThrow(`has no effect on ${place}.`)
  })

  test("a resolver that could replace a Nexus type's field, or a class's, unseen", () => {
    const Tag = objectType({ name: 'Tag', definition: (t) => t.string('secret', { auth: admins }) })
    @Resolver(() => 'Tag')
    class Tags {
      @FieldResolver(Text) secret() {}
    }
    const auth = authPlugin({ roles: () => [] })
    const withPlugins = (plugins) => () => makeSchema({ types: [Tag, classTypes([Tags])], plugins })
    expect(withPlugins([auth])).toThrow(/Tags.secret: .*Add classesPlugin\(\)/)
    expect(withPlugins([auth, classesPlugin()])).toThrow(/Tag.secret/)

    @Authorized('admin')
    @ObjectType('Tag')
    class Label {
      @Field() text: string
    }
    expect(() => build([rowOf(Label), Tags])).toThrow('Tag is a class. Write @Resolver(() => Label).')
  })

  test('a guard that is still imported from type-graphql', () => {
    const theirs = createRequire(import.meta.url)('type-graphql')
    class Books {
      @theirs.Authorized() @Query(Text) secret() {}
    }
    @ObjectType()
    class Card {
      @theirs.UseMiddleware(() => null) @Field() secret: string
    }
    expect(() => build([Books])).toThrow(/Books.secret: its @Authorized comes from type-graphql/)
    expect(() => build([rowOf(Card)])).toThrow(/Card.secret: its middleware comes from type-graphql/)
  })
})
