// What only legacy decorators have: reflected types and parameters.
import {
  Arg,
  Args,
  ArgsType,
  ArgumentValidationError,
  Authorized,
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
  Query,
  Resolver,
  Root,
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
