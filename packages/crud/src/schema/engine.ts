import { type Connections, createConnections } from '@nexuskit/connection/builder'
import type { Builder, Context } from '@nexuskit/core'
import { embedPager, type Pager } from '@nexuskit/pagination/embed'
import { type core, nonNull } from 'nexus'
import { Catalog } from '../access/catalog.js'
import type { ModelType } from '../access/model-type.js'
import { onChangeWatcher } from '../access/on-change.js'
import type { ParseScope } from '../access/scope.js'
import type { Model } from '../model/model.js'
import type { SortCall } from '../query/custom.js'
import type { Filter } from '../query/filter.js'
import type { Order } from '../query/order.js'
import { Mutator } from '../run/mutations.js'
import { Reader } from '../run/reader.js'
import type { Source } from '../source.js'
import { BreadthFirst } from './breadth-first.js'
import { LazyTypes } from './lazy-types.js'
import type { CrudOptions } from './options.js'

/** One way to write filters and sorts, in GraphQL and in the server's own code. */
export interface Spelling {
  /** A scope may name any property, and knows nothing of the schema. */
  readonly parseScope: ParseScope
  /** What the function of a field's scope gets for the context. Default: the context itself. */
  readonly scopeContext?: (context: Context) => Context
  /** These two take what a client sent, and what a resolver added to it. */
  parseFilter(where: unknown, model: Model, path: string): Filter
  /** With no `call`, it refuses a type's own sorts. */
  parseOrder(orderBy: unknown, model: Model, call?: SortCall): Order
  /** What an object of the ORM's in a filter holds, or undefined for any other. */
  readonly describe?: ((value: object) => unknown[] | undefined) | undefined
  /** `where` and `orderBy`. */
  filterArgs(type: ModelType): core.ArgsRecord
  /** Lets the user's own fields take a type's generated inputs. */
  offerTypes(type: ModelType): void
}

/** The parts that build and serve one schema. */
export interface Engine<S extends Spelling = Spelling> {
  readonly options: CrudOptions
  readonly builder: Builder
  readonly source: Source
  readonly spelling: S
  readonly catalog: Catalog
  readonly types: LazyTypes
  readonly breadthFirst: BreadthFirst
  /** By its coordinate: each field that reads or writes through the source, and the type of the rows. */
  readonly generatedFields: Map<string, { readonly type: string; readonly method: string; readonly resolve: boolean }>
  readonly reader: Reader
  readonly mutator: Mutator
  readonly connections: Connections
  readonly pager: Pager
}

/** `spell` must not use the engine's `spelling` until it has returned. */
export function createEngine<S extends Spelling>(
  builder: Builder,
  source: Source,
  options: CrudOptions,
  spell: (engine: Engine<S>) => S,
): Engine<S> {
  const { cursorSecret, connectionTypePrefix, maxRows = 100_000 } = options
  const catalog: Catalog = new Catalog(
    builder,
    source,
    (...scope) => spelling.parseScope(...scope),
    options.strict === true,
  )
  const reader = new Reader(source, catalog, maxRows)
  const types = new LazyTypes(builder, (name) => catalog.isDeclared(name))
  const totalCount = { type: nonNull('Int'), description: 'The number of rows that the filter matches.' }
  const engine: Engine<S> = {
    options,
    builder,
    source,
    get spelling() {
      return spelling
    },
    catalog,
    types,
    breadthFirst: new BreadthFirst(builder, types),
    generatedFields: new Map(),
    reader,
    mutator: new Mutator(reader),
    pager: embedPager(builder),
    connections: createConnections(builder, {
      ...(cursorSecret && { cursorSecret }),
      typePrefix: connectionTypePrefix,
      includeNodesField: true,
      nonNullDefaults: { output: true },
      extendConnection: { totalCount },
    }),
  }
  engine.mutator.watchers.push(onChangeWatcher(catalog))
  const spelling = spell(engine)
  return engine
}
