import { dirname, relative } from 'node:path'
import type { Builder } from '@nexuskit/core'
import type { Typing } from '@nexuskit/crud'
import type { Column, Relation } from './model/types.js'

function importPath(builder: Builder, module: string): string {
  const outputs = builder.getConfigOption('outputs')
  const typegen = typeof outputs === 'object' ? outputs.typegen : undefined
  const file = typeof typegen === 'object' ? typegen.outputPath : typegen
  const path = typeof file === 'string' ? `./${relative(dirname(file), module)}` : module
  return path.replaceAll('\\', '/').replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js')
}

/** What typegen needs to know of entities. */
export function typingOf(entitiesModule: string | undefined): Typing {
  return {
    module: '@nexuskit/typeorm',
    rowType: ({ name }, builder) =>
      entitiesModule &&
      `import('@nexuskit/typeorm').EntityOf<typeof import(${JSON.stringify(importPath(builder, entitiesModule))}).${name}>`,
    propertyType(member, usual) {
      if (member.is === 'column') return (member as Column).typed.transformer ? 'any' : usual
      return (member as Relation).meta.isLazy ? `PromiseLike<${usual}>` : usual
    },
  }
}
