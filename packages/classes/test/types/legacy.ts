// What only legacy decorators have: reflected types and parameters.
import {
  Arg,
  Args,
  ArgsType,
  ArgumentValidationError,
  Authorized,
  type BuildSchemaOptions,
  type ClassType,
  Connection,
  Ctx,
  createUnionType,
  Directive,
  Field,
  type FieldOptions,
  FieldResolver,
  ID,
  Int,
  ObjectType,
  type Publisher,
  PubSub,
  type PubSubEngine,
  Query,
  Resolver,
  type ResolverData,
  type ResolverFilterData,
  type ResolverTopicData,
  Root,
  Subscription,
} from '@nexuskit/classes'

// Users' own decorators are typed with the built-in types.
const Counted = (options?: FieldOptions): PropertyDecorator => Field(() => Int, options)
const Guarded: MethodDecorator & ClassDecorator & PropertyDecorator = Authorized()

@ArgsType()
@ObjectType()
export class Reflected {
  @Field() text!: string
  @Field({ nullable: true }) maybe?: string
  @Counted() @Guarded count!: number
  // @ts-expect-error
  @Field() optional?: string
}

@Resolver((_of) => Reflected)
export class Reflecting {
  @Query((_returns) => Int)
  sum(@Directive('@a') @Arg('n', (_type) => Int) n: number, @Args() args: Reflected, @Ctx('base') base: number) {
    return n + args.count + base
  }
  @FieldResolver() maybe(@Root() root: Reflected) {
    return root.maybe
  }
}

export const failures = (error: unknown) =>
  error instanceof ArgumentValidationError && error.extensions.validationErrors

// These inferred types must have names that a declaration file can use.
export const Identifier = () => Field(() => Int, { nullable: true })
export const Bare = () => Field()
export const Named = [
  ObjectType(),
  Authorized(),
  Arg('a'),
  Connection(),
  ID,
  createUnionType({ name: 'U', types: () => [Reflected] }),
] as const

// What was written for TypeGraphQL 1.
export function pageOf<Item>(item: ClassType<Item>): unknown {
  @ObjectType({ isAbstract: true })
  abstract class Page {
    @Field(() => [item]) items!: Item[]
  }
  return Page
}

export const contextOf = <Context>(data: ResolverData<Context>): Context => data.context

declare const engine: PubSubEngine
declare const filtered: (root?: unknown, args?: unknown, context?: unknown, info?: unknown) => AsyncIterator<number>

@Resolver({ isAbstract: true })
export class Bells {
  @Query(() => Boolean) async ring(@PubSub() pubSub: PubSubEngine, @PubSub('RANG') publish: Publisher<number>) {
    await Promise.all([pubSub.publish('RANG', 1), publish(2)])
    return true
  }
  @Subscription(() => Int, {
    topics: ({ args }: ResolverTopicData<number, { topic: string }>) => args.topic,
    filter: ({ payload }: ResolverFilterData<number>) => payload > 1,
  })
  rang(@Root() count: number) {
    return count
  }
  @Subscription(() => Int, { subscribe: (_root, args) => engine.asyncIterator(args.topic) }) own() {
    return 1
  }
  @Subscription(() => Int, { subscribe: filtered }) some() {
    return 1
  }
}

export const options: BuildSchemaOptions = { resolvers: [Bells], compat: 'type-graphql-1', pubSub: engine }
export const modern: PubSub = { publish() {}, async *subscribe() {} }
