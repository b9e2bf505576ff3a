export type { ContextOf } from '@nexuskit/core'
export { defineListLoader, defineLoader } from './define-loader.js'
export type {
  BatchOptions,
  DataloaderPluginOptions,
  ListLoaderOptions,
  LoadableConfig,
  LoadableListConfig,
  Loader,
  LoaderDefinition,
  LoaderOptions,
  Loaders,
} from './options.js'
export { dataloaderPlugin } from './plugin.js'
