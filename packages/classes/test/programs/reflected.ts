import 'reflect-metadata'
import { Arg, buildSchemaSync, Query } from '@nexuskit/classes'
import { printSchema } from 'graphql'

class Greeter {
  @Query()
  hello(@Arg('name') name: string): string {
    return name
  }
}

console.log(printSchema(buildSchemaSync({ resolvers: [Greeter] })))
