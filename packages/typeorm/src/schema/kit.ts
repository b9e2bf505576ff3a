import type { Connections } from '@nexuskit/connection/builder'
import type { Builder } from '@nexuskit/core'
import type { Pager } from '@nexuskit/pagination/embed'
import type { Catalog } from '../catalog.js'
import type { TypeormPluginOptions } from '../options.js'
import type { Reader } from '../read/reader.js'
import type { LazyTypes } from './lazy-types.js'
import type { Words } from './words.js'

/** The parts that build and serve one schema. */
export interface Kit {
  readonly options: TypeormPluginOptions
  readonly builder: Builder
  readonly catalog: Catalog
  readonly types: LazyTypes
  readonly words: Words
  readonly reader: Reader
  readonly connections: Connections
  readonly pager: Pager
}
