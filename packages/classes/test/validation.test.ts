import 'reflect-metadata'
import {
  Arg,
  Args,
  ArgsType,
  ArgumentValidationError,
  buildSchemaSync,
  Field,
  InputType,
  Int,
  ObjectType,
  OmitType,
  PartialType,
  PickType,
  Query,
} from '@nexuskit/classes'
import { validatePlugin } from '@nexuskit/validate'
import { IsEmail, Max, MaxLength, ValidateNested, validate } from 'class-validator'
import { graphql } from 'graphql'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { ask, sdlOf } from './_support.js'

const open = { nullable: true }

/** A schema whose `echo` returns its input as JSON. */
function echoOf(type, options = {}) {
  class Echo {
    @Query(() => String, open) echo(@Arg('input', () => type) input) {
      return JSON.stringify(input)
    }
  }
  return buildSchemaSync({ resolvers: [Echo], ...options })
}

describe('class-validator', () => {
  @InputType()
  class Line {
    @Max(9) @Field(() => Int) count: number
  }
  @InputType()
  class Order {
    @ValidateNested() @Field(() => [Line]) lines: Line[]
  }

  test('checks nested inputs and lists of lists', async () => {
    const schema = echoOf([[Order]], { validate: true })
    const { errors } = await graphql({ schema, source: '{ echo(input: [[{ lines: [{ count: 10 }] }]]) }' })
    expect(errors[0].originalError).toBeInstanceOf(ArgumentValidationError)
    expect(errors[0].extensions).toMatchObject({ code: 'BAD_USER_INPUT', validationErrors: [{ property: 'lines' }] })
    expect((await ask(schema, '{ echo(input: [[{ lines: [{ count: 9 }] }]]) }')).errors).toBeUndefined()
  })

  async function reportOf(type, input, validate: boolean | object = true) {
    const source = `query ($input: ${type.name}!) { echo(input: $input) }`
    const { errors } = await graphql({ schema: echoOf(type, { validate }), source, variableValues: { input } })
    return errors[0].extensions.validationErrors
  }
  const asJson = (value) => JSON.parse(JSON.stringify(value))
  const badLines = (length) => ({ lines: Array.from({ length }, () => ({ count: 10 })) })

  test("a short report is class-validator's own", async () => {
    const lines = badLines(2).lines.map((line) => Object.assign(new Line(), line))
    expect(asJson(await reportOf(Order, badLines(2)))).toEqual(
      asJson(await validate(Object.assign(new Order(), { lines }))),
    )
  })

  test('a long report stops at `maxIssues`, and does not repeat the list', async () => {
    const report = await reportOf(Order, badLines(2000))
    const [{ children }] = asJson(report)
    expect(children).toHaveLength(100)
    expect(children[99]).toEqual({
      property: '99',
      children: [{ property: 'count', value: 10, children: [], constraints: { max: expect.any(String) } }],
    })
    expect(report[0].target.lines).toHaveLength(2000)
    expect((await reportOf(Order, badLines(9), { maxIssues: 3 }))[0].children).toHaveLength(3)
    expect(() => echoOf(Order, { validate: { maxIssues: 0 } })).toThrow('`maxIssues` is 0')
  })

  test('a deep input is not repeated at each level', async () => {
    @InputType()
    class Thread {
      @MaxLength(5) @Field(() => String, open) text: string
      @ValidateNested() @Field(() => Thread, open) reply: Thread
    }
    let input = { text: 'x'.repeat(20_000) }
    for (let depth = 0; depth < 50; depth++) input = { reply: input }
    expect(JSON.stringify(await reportOf(Thread, input)).length).toBeLessThan(25_000)
  })

  test('large args of a nested field are not copied and checked for each parent', async () => {
    @ObjectType()
    class Shop {
      @Field(() => Int) quote(@Arg('order', () => Order) order: Order) {
        orders.add(order)
        return order.lines.length
      }
    }
    class Shops {
      @Query(() => [Shop]) shops() {
        return Array(200).fill({})
      }
    }
    const orders = new Set()
    const { data } = await graphql({
      schema: buildSchemaSync({ resolvers: [Shops], validate: true }),
      source: 'query ($order: Order!) { shops { quote(order: $order) } }',
      variableValues: { order: { lines: Array(2000).fill({ count: 1 }) } },
      contextValue: {},
    })
    expect(data.shops.map(({ quote }) => quote)).toEqual(Array(200).fill(2000))
    expect(orders.size).toBeLessThan(20)
  })

  test('warns of constraints that nothing checks', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    echoOf(Line, { validate: false })
    expect(warn).not.toHaveBeenCalled()
    echoOf(Line)
    expect(String(warn.mock.calls[0][0])).toMatch('Line has class-validator')
    warn.mockRestore()
  })

  test('validateFn takes its place', async () => {
    const validateFn = vi.fn()
    await ask(echoOf(Line, { validate: true, validateFn }), '{ echo(input: { count: 10 }) }')
    expect(validateFn).toHaveBeenCalledWith(expect.any(Line), Line, expect.objectContaining({ context: {} }))
  })
})

describe('zod and yup', () => {
  @ObjectType()
  @InputType('ProfileInput')
  class Profile {
    @Field({ validate: z.string().trim().min(2) }) name: string
  }
  @ArgsType()
  class Paging {
    @Field(() => Int, { validate: yup.number().max(5) }) take = 1
  }
  class Profiles {
    @Query(() => Profile, open) save(@Arg('input') input: Profile) {
      return input
    }
    @Query(open) take(
      @Args() { take }: Paging,
      @Arg('mail', { ...open, validate: z.email().optional() }) _mail: string,
    ): number {
      return take
    }
    @Query(() => Int, { ...open, args: { n: () => Int }, validate: { n: z.number().min(1) } }) some({ n }) {
      return n
    }
  }

  test('check and transform args and input fields', async () => {
    const schema = buildSchemaSync({ resolvers: [Profiles], plugins: [validatePlugin()] })
    expect(await ask(schema, '{ save(input: { name: " Al " }) { name } take some(n: 1) }')).toEqual({
      save: { name: 'Al' },
      take: 1,
      some: 1,
    })
    const { errors } = await ask(
      schema,
      '{ save(input: { name: "A" }) { name } a: take(take: 6) b: take(mail: "x") some(n: 0) }',
    )
    expect(errors.sort()).toEqual(['a', 'b', 'save', 'some'].map((path) => `${path} BAD_USER_INPUT`))
  })

  test('fail the build without their plugin', () => {
    expect(() => buildSchemaSync({ resolvers: [Profiles] })).toThrow(/`validate` option .*Add validatePlugin\(\)/)
  })
})

describe('mapped types', () => {
  @ObjectType()
  class User {
    @Field(() => Int, { validate: yup.number().required().default(3) }) id: number
    @IsEmail() @Field({ description: 'Mail' }) email: string
    @Field({ validate: z.string().min(2) }) nick: string = 'anon'
    @Field(() => [String], { nullable: 'items', defaultValue: [] }) tags: string[]
    @Field() get domain(): string {
      return this.email.split('@')[1]
    }
  }
  @InputType()
  class Create extends OmitType(User, ['id']) {}
  @InputType()
  class Update extends PartialType(Create) {
    @Field(() => Int) id: number
  }
  @ObjectType()
  class Card extends PickType(User, ['email', 'domain']) {}
  const options = () => ({ validate: true, plugins: [validatePlugin()] })

  test('keep options and defaults, which PartialType drops', async () => {
    expect(sdlOf(echoOf(Create, options()))).toContain(
      'input Create { """Mail""" email: String! nick: String! = "anon" tags: [String]! = [] }',
    )
    const schema = echoOf(Update, options())
    expect(sdlOf(schema)).toContain('input Update { """Mail""" email: String id: Int! nick: String tags: [String] }')
    expect(await ask(schema, '{ echo(input: { id: 1 }) }')).toEqual({ echo: '{"id":1}' })
  })

  test('PartialType lets a yup field be left out', async () => {
    @InputType()
    class Patch extends PartialType(User) {}
    expect(await ask(echoOf(Patch, options()), '{ echo(input: {}) }')).toEqual({ echo: '{}' })
  })

  test.each(['email: "x"', 'nick: "x"'])('keep their validation: %s', async (field) => {
    expect((await ask(echoOf(Update, options()), `{ echo(input: { id: 1, ${field} }) }`)).errors).toEqual([
      'echo BAD_USER_INPUT',
    ])
  })

  test('keep getters on an object type', async () => {
    class Cards {
      @Query(() => Card) card() {
        return { email: 'a@b.c' }
      }
    }
    const schema = buildSchemaSync({ resolvers: [Cards] })
    expect(sdlOf(schema)).toContain('type Card { domain: String! """Mail""" email: String! }')
    expect(await ask(schema, '{ card { domain } }')).toEqual({ card: { domain: 'b.c' } })
  })

  test("refuse an unknown key, and the loss of a type's own schema", () => {
    @InputType()
    class Wrong extends PickType(User, ['mail']) {}
    @InputType({ validate: z.object({ a: z.string() }) })
    class Whole {
      @Field() a: string
    }
    @InputType()
    class Part extends PartialType(Whole) {}
    expect(() => echoOf(Wrong)).toThrow('User has no @Field on a member "mail"')
    expect(() => echoOf(Part, options())).toThrow('Part: it takes its fields from an input type that has `validate`')
  })
})
