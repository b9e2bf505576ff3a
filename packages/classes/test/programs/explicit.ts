// One source for both dialects: every type is given, and args come from an option.

import {
  type ArgsOf,
  Authorized,
  BatchedField,
  buildSchemaSync,
  Field,
  FieldResolver,
  ID,
  InputType,
  Int,
  InterfaceType,
  ObjectType,
  PartialType,
  Query,
  Resolver,
  UseMiddleware,
} from '@nexuskit/classes'
import { dataloaderPlugin } from '@nexuskit/dataloader'
import { graphql } from 'graphql'

@InterfaceType()
abstract class Entry {
  @Field(() => ID) id = '1'
}

@ObjectType({ implements: Entry })
class Note extends Entry {
  @Field(() => String) text = 'note'
  @Authorized('admin') @Field(() => String, { nullable: true }) secret?: string
  @Field(() => Int) get size(): number {
    return this.text.length
  }
  @Field(() => String, { args: { times: { type: () => Int, defaultValue: 2 } } })
  repeated(args: { times: number }): string {
    return this.text.repeat(args.times)
  }
}

@InputType()
class NoteInput {
  @Field(() => String) text!: string
  @Field(() => Int) rank = 5
}

@InputType()
class NotePatch extends PartialType(NoteInput) {}

const noteArgs = { patch: () => NotePatch }

@Resolver(() => Note)
class Notes {
  @Query(() => Entry, { args: noteArgs })
  note({ patch }: ArgsOf<typeof noteArgs>): Note {
    return Object.assign(new Note(), patch)
  }

  @UseMiddleware(async (_data, next) => `${await next()}!`)
  @FieldResolver(() => String, { args: {} })
  signed(note: Note, _args: object, ctx: { name: string }): string {
    return `${note.text} ${ctx.name}`
  }

  @BatchedField(() => Int)
  position(notes: Note[]): number[] {
    return notes.map((_note, index) => index)
  }
}

const schema = buildSchemaSync({
  resolvers: [Notes],
  plugins: [dataloaderPlugin()],
  authChecker: () => false,
  authMode: 'null',
})
const source = '{ note(patch: { text: "ab" }) { id ... on Note { secret size repeated signed position } } }'
graphql({ schema, source, contextValue: { name: 'Ann' } }).then((result) => console.log(JSON.stringify(result)))
