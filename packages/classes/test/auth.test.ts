import { authPlugin, printAuthAudit } from '@nexuskit/auth'
import {
  Arg,
  Authorized,
  buildSchemaSync,
  classTypes,
  Field,
  FieldResolver,
  InputType,
  InterfaceType,
  Mutation,
  ObjectType,
  PickType,
  Public,
  Query,
  Resolver,
} from '@nexuskit/classes'
import { graphqlSync } from 'graphql'
import { makeSchema } from 'nexus'
import { describe, expect, test } from 'vitest'
import { ask } from './_support.js'

const authChecker = ({ context }, roles) =>
  context.roles && (roles.length === 0 || roles.some((role) => context.roles.includes(role)))
const identity = { isAuthenticated: (ctx) => Boolean(ctx.roles), roles: (ctx) => ctx.roles }
const open = { nullable: true }
const [member, admin] = [{ roles: [] }, { roles: ['admin'] }]

@InputType()
class Change {
  @Field(open) name?: string
  @Authorized('admin') @Field(open) role?: string
}

@Resolver()
class Desk {
  @Authorized() @Query(open) mine(): string {
    return 'mine'
  }
  @Authorized('admin') @Query(open) books(): string {
    return 'books'
  }
  @Mutation(open) edit(
    @Arg('change') _change: Change,
    @Authorized('admin') @Arg('force', open) _force: boolean,
  ): boolean {
    return true
  }
}

test('@Authorized asks the checker, stays sync, and shows in the audit', async () => {
  const schema = buildSchemaSync({ resolvers: [Desk], authChecker })
  expect((await ask(schema, '{ mine books }')).errors).toEqual(['mine UNAUTHENTICATED', 'books UNAUTHORIZED'])
  expect(graphqlSync({ schema, source: '{ mine books }', contextValue: admin }).data).toEqual({
    mine: 'mine',
    books: 'books',
  })
  expect(printAuthAudit(schema)).toContain(
    'Query.books  anonymous: maybe  public [default] + Authorized(admin) [field]',
  )
  expect(printAuthAudit(schema)).toContain('if Change.role is sent: Authorized(admin)')
})

test('@Authorized guards an arg or an input field that is sent', async () => {
  const schema = buildSchemaSync({ resolvers: [Desk], authChecker })
  const source =
    'mutation { a: edit(change: { name: "x" }) b: edit(change: { role: "x" }) c: edit(change: {}, force: true) }'
  expect(await ask(schema, source, member)).toEqual({
    a: true,
    b: null,
    c: null,
    errors: ['b UNAUTHORIZED', 'c UNAUTHORIZED'],
  })
  expect((await ask(schema, source, admin)).errors).toBeUndefined()
})

test("with no checker, @Authorized goes by authPlugin's caller", async () => {
  const schema = makeSchema({ types: classTypes([Desk]), plugins: [authPlugin(identity)] })
  expect(await ask(schema, '{ mine books }', member)).toEqual({
    mine: 'mine',
    books: null,
    errors: ['books FORBIDDEN'],
  })
  expect(printAuthAudit(schema)).toContain('Query.books  anonymous: no  public [default] + roles(admin) [field]')
})

test('a guard that nothing enforces fails the build', () => {
  expect(() => buildSchemaSync({ resolvers: [Desk] })).toThrow(/Desk.mine: its @Authorized .*authChecker/)
  expect(() => makeSchema({ types: classTypes([Desk], { authChecker }) })).toThrow(/Desk.mine: .*Add authPlugin\(\)/)
})

test("authMode 'null' hides denials, and no other error", async () => {
  for (const checker of [authChecker, async (data, roles) => authChecker(data, roles)]) {
    const schema = buildSchemaSync({ resolvers: [Desk], authChecker: checker, authMode: 'null' })
    expect(await ask(schema, '{ mine books }', member)).toEqual({ mine: 'mine', books: null })
    expect(await ask(schema, 'mutation { edit(change: { role: "x" }) }', member)).toEqual({ edit: null })
  }
  const broken = buildSchemaSync({
    resolvers: [Desk],
    authChecker: () => Promise.reject(new Error('down')),
    authMode: 'null',
  })
  expect(await ask(broken, '{ mine }')).toEqual({ mine: null, errors: ['mine down'] })
})

test('@Public opens a method or a resolver, and never lifts a guard', async () => {
  @ObjectType({ auth: { roles: ['admin'] } })
  class Vault {
    @Field(open) code: string
  }
  @ObjectType()
  class Card {
    @Authorized('admin') @Field(open) pin: string
  }
  @Public()
  @Resolver(() => Card)
  class Lobby {
    @Query(open) card(): Card {
      return { pin: '1' }
    }
    @Authorized() @Query(open) key(): string {
      return 'key'
    }
    @FieldResolver() pin() {
      return '2'
    }
  }
  @Public()
  @Resolver(() => Vault)
  class Vaults {
    @FieldResolver() code() {
      return '3'
    }
  }
  class Office extends Lobby {
    @Public() @Query(open) door(): string {
      return 'door'
    }
    @Query(open) room(): string {
      return 'room'
    }
  }
  const plugins = [authPlugin({ ...identity, default: 'authenticated' })]
  const schema = buildSchemaSync({ resolvers: [Office, Vaults], orphanedTypes: [Vault], plugins })
  expect(await ask(schema, '{ card { pin } key door room }')).toEqual({
    card: { pin: null },
    key: null,
    door: 'door',
    room: null,
    errors: ['card.pin UNAUTHENTICATED', 'key UNAUTHENTICATED', 'room UNAUTHENTICATED'],
  })
  expect(printAuthAudit(schema)).toContain('Vault.code  anonymous: no  roles(admin) [type Vault]')
})

test('@Public needs no plugin', async () => {
  @ObjectType()
  class Sign {
    @Field() text: string
  }
  class Street {
    @Public() @Query() sign(): Sign {
      return { text: 'hi' }
    }
  }
  expect(await ask(buildSchemaSync({ resolvers: [Street] }), '{ sign { text } }')).toEqual({ sign: { text: 'hi' } })
})

describe('a guard holds', () => {
  @ObjectType()
  class Base {
    @Authorized('admin') @Field(open) secret: string
  }
  @InterfaceType()
  class Face {
    @Authorized('admin') @Field(open) secret: string
  }
  @Authorized('admin')
  @ObjectType()
  class Whole {}
  @ObjectType()
  class Plain {
    @Field(open) secret: string
  }

  @ObjectType()
  class Inherited extends Base {}
  @ObjectType()
  class Redeclared extends Base {
    @Field(open) secret: string
  }
  @ObjectType({ implements: Face })
  class Implemented {}
  @ObjectType()
  class Picked extends PickType(Base, ['secret']) {}
  @ObjectType({ simpleResolvers: true })
  class Simple extends Base {}
  @ObjectType()
  class BelowClass extends Whole {
    @Field(open) secret: string
  }
  @ObjectType()
  class Marked extends Plain {
    @Authorized('admin') secret: string
  }
  @Authorized('admin')
  @ObjectType()
  class AboveField extends Plain {}
  @ObjectType()
  class Resolved extends Base {}
  @Resolver(() => Resolved)
  class Resolving {
    @FieldResolver(() => String, open) secret() {
      return 's'
    }
  }

  @Authorized('admin')
  @ObjectType()
  class Added {}
  @Resolver(() => Added)
  class Adding {
    @FieldResolver(() => String, open) secret() {
      return 's'
    }
  }

  const types = { Added, Inherited, Redeclared, Implemented, Picked, Simple, BelowClass, Marked, AboveField, Resolved }
  test.each(Object.keys(types))('on a field that is %s, and is asked once', async (name) => {
    class Rows {
      @Query(() => types[name]) row() {
        return { secret: 's' }
      }
    }
    let asked = 0
    const schema = buildSchemaSync({
      resolvers: [Rows, Resolving, Adding],
      authChecker: (...call) => ++asked && authChecker(...call),
    })
    expect(await ask(schema, '{ row { secret } }', admin)).toEqual({ row: { secret: 's' } })
    expect(asked).toBe(1)
    expect((await ask(schema, '{ row { secret } }', member)).errors).toEqual(['row.secret UNAUTHORIZED'])
  })

  test('on the methods that a guarded resolver inherits, and on those that override guarded ones', async () => {
    class Crud {
      @Query(open) list(): string {
        return 'list'
      }
    }
    @Authorized('admin')
    class Guarded extends Crud {}
    @Public()
    class Overriding extends Desk {
      @Query({ ...open, name: 'books' }) other(): string {
        return 'other'
      }
    }
    const schema = buildSchemaSync({ resolvers: [Guarded, Overriding], authChecker })
    expect((await ask(schema, '{ list books }', member)).errors).toEqual(['list UNAUTHORIZED', 'books UNAUTHORIZED'])
    expect(await ask(schema, '{ list books }', admin)).toEqual({ list: 'list', books: 'other' })
  })
})
