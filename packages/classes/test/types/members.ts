// Compiled in both dialects. A decorator whose member disagrees with it must fail, and no other.
import {
  type ArgsOf,
  ArgsType,
  Authorized,
  BatchedField,
  type ClassType,
  createUnionType,
  Extensions,
  Field,
  FieldResolver,
  Float,
  ID,
  InputType,
  Int,
  ObjectType,
  OmitType,
  PartialType,
  PickType,
  Public,
  Query,
  Resolver,
  Subscription,
  UseMiddleware,
} from '@nexuskit/classes'
import { GraphQLScalarType } from 'graphql'
import { objectType } from 'nexus'

enum Role {
  ADMIN = 'admin',
  GUEST = 'guest',
}
const Money = new GraphQLScalarType<bigint, string>({ name: 'Money' })
const Anything = new GraphQLScalarType({ name: 'Anything' })
const Tag = objectType({ name: 'Tag', definition: (t) => t.string('label') })

@ObjectType()
class Post {
  @Field(() => ID) id!: number
  @Field(() => String) title!: string
}

@ObjectType()
class User {
  @Field(() => ID) id!: number
  @Field(() => Role) role!: Role
  @Field(() => [Post]) posts!: Post[]
}

const Hit = createUnionType({ name: 'Hit', types: () => [Post, User] as const })

@Public()
@ObjectType()
export class Agrees {
  @Authorized('admin') @Extensions({ a: 1 }) @UseMiddleware((_data, next) => next()) @Field(() => String) text!: string
  @Field(() => String) literal!: 'a' | 'b'
  @Field(() => Float, { nullable: true }) maybe?: number | null
  @Field(() => Int, { nullable: true }) narrower!: number
  @Field(() => Int, { defaultValue: 1 }) defaulted?: number
  @Field(() => Date) at!: Date
  @Field(() => [[Int]]) grid!: readonly number[][]
  @Field(() => [String], { nullable: 'items' }) holes!: (string | null)[]
  @Field(() => [Post]) lazy!: Promise<Post[]>
  @Field(() => [Post]) set!: Set<Post>
  @Field(() => Agrees, { nullable: true }) self?: Agrees
  @Field(() => [Hit]) hits!: (typeof Hit)[]
  @Field(() => Hit) hit!: Post
  @Field(() => Money) price!: bigint
  @Field(() => Anything) json!: { a: 1 }
  @Field(() => Tag) tag!: { label: string }
  @Field(() => 'BigInt') named!: bigint
  @Field(() => String) unchecked!: unknown
  @Field(() => Int, { auth: (root) => root.id === 1, complexity: ({ childComplexity }) => childComplexity })
  guarded!: number
  @Field(() => Int) get size() {
    return 1
  }
  @Field(() => String) async later() {
    return ''
  }
}

@ObjectType()
export class Disagrees {
  // @ts-expect-error
  @Field(() => Int) scalar!: string
  // @ts-expect-error
  @Field(() => String) number!: number
  // @ts-expect-error
  @Field(() => String) optional?: string
  // @ts-expect-error
  @Field(() => String, { description: 'Text' }) nullable!: string | null
  // @ts-expect-error
  @Field(() => [String]) notList!: string
  // @ts-expect-error
  @Field(() => String) list!: string[]
  // @ts-expect-error
  @Field(() => [String], { nullable: true }) holes!: (string | null)[]
  // @ts-expect-error
  @Field(() => [Int]) items!: string[]
  // @ts-expect-error
  @Field(() => User) other!: Post
  // @ts-expect-error
  @Field(() => Role) role!: string
  // @ts-expect-error
  @Field(() => Date) at!: string
  // @ts-expect-error
  @Field(() => ID) id!: boolean
  // @ts-expect-error
  @Field(() => Hit) hit!: string
  // @ts-expect-error
  @Field(() => Money) price!: boolean
  // @ts-expect-error
  @Field(() => Boolean) get getter() {
    return 1
  }
  // @ts-expect-error
  @Field(() => Int) async method() {
    return ''
  }
  // @ts-expect-error
  @Field(() => Int, { nulable: true }) typo!: number
}

declare const Upload: GraphQLScalarType<Promise<{ filename: string }>, never>
declare const decimal: { toDecimalPlaces(places?: number): object; valueOf(): string }

@InputType()
export class Attachments {
  @Field(() => Upload) main!: Promise<{ filename: string }>
  @Field(() => Upload, { nullable: true }) cover?: Promise<{ filename: string }> | null
  @Field(() => [Upload]) others!: Promise<{ filename: string }>[]
  // @ts-expect-error
  @Field(() => Upload) wrong!: Promise<string>
}

@InputType()
export class Settings {
  @Field(() => Int) size?: number = 20
  @Field(() => String) order?: string = 'name'
  // @ts-expect-error
  @Field(() => Int) nullable?: number | null = 1
}

export class Served {
  @Query(() => Post) promised() {
    return { id: Promise.resolve(1), title: async () => 'Soup' }
  }
  @Query(() => Post) failed() {
    return { id: decimal, title: new Error('Hidden') }
  }
  @Query(() => [Post], { nullable: 'items' }) some(): (Post | Error | Promise<Post | Error>)[] {
    return []
  }
  @Query(() => [Float]) prices() {
    return [decimal]
  }
  // @ts-expect-error
  @Query(() => Post) wrongPromise() {
    return { id: Promise.resolve('1') }
  }
}

@ArgsType()
class Range {
  @Field(() => Int) take = 10
}

const search = {
  text: () => String,
  tags: { type: () => [Role], nullable: true },
  max: { type: () => Int, defaultValue: 5 },
} as const
export const sent: ArgsOf<typeof search> = { text: '', max: 1, tags: [Role.ADMIN] }
// @ts-expect-error
export const wrong: ArgsOf<typeof search> = { text: 1, max: 1 }

@Resolver(() => User)
export class Users {
  @Query(() => [User]) async rows() {
    return [{ id: 1, role: 'admin' as const, password: '' }]
  }
  @Query(() => User, { nullable: true }) none() {
    return null
  }
  @Query(() => Int, { args: search }) search(args: ArgsOf<typeof search>) {
    return args.max
  }
  @Query(() => Int, { args: { id: () => ID } }) inline(args: { id: string }) {
    return args.id.length
  }
  @Query(() => Int, { args: () => Range }) range(args: Range) {
    return args.take
  }
  @FieldResolver(() => Int, { args: { n: () => Int } }) sum(user: User, args: { n: number }) {
    return user.id + args.n
  }
  @Subscription(() => Int, { topics: 'a', filter: ({ payload }) => payload > 1 }) events(event: number) {
    return event
  }
  @BatchedField(() => [Post], { key: (user) => user.id }) async lists(ids: number[]) {
    return ids.map(() => [new Post()])
  }
  @BatchedField(() => [Post], { key: (user) => user.id, by: (post) => post.id }) flat() {
    return [new Post()]
  }

  // @ts-expect-error
  @Query(() => User) missing(): User | undefined {
    return undefined
  }
  // @ts-expect-error
  @Query(() => User) many() {
    return [new User()]
  }
  // @ts-expect-error
  @Query(() => User) stranger() {
    return { label: '' }
  }
  // @ts-expect-error
  @Query(() => Post) wrongColumn() {
    return { id: 1, title: 2 }
  }
  // @ts-expect-error
  @Query(() => Int, { args: { id: () => ID } }) wrongArg(args: { id: number }) {
    return args.id
  }
  // @ts-expect-error
  @Query(() => Int, { args: { n: { type: () => Int, nullable: true } } }) nullArg(args: { n: number }) {
    return args.n
  }
  // @ts-expect-error
  @FieldResolver(() => Int, { args: { n: () => Int } }) unknownArg(_user: User, args: { m: number }) {
    return args.m
  }
  // @ts-expect-error
  @BatchedField(() => Int) single() {
    return 1
  }
}

export function generic<Item extends object, Class extends ClassType>(item: ClassType<Item>, other: Class): unknown {
  @ObjectType()
  class Listed {
    @Field(() => [item]) items!: Item[]
    @Query(() => [other]) async all(): Promise<Class[]> {
      return []
    }
  }
  return Listed
}

@InputType()
class Patch extends PartialType(OmitType(User, ['posts'])) {}
export const patch: Patch = { role: Role.GUEST }
// @ts-expect-error
export const omitted = new Patch().posts
// @ts-expect-error
export const Unknown = PickType(User, ['nothing'])
