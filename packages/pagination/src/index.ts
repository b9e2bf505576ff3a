export { UserInputError } from '@nexuskit/core'
export type { PaginatedFieldConfig, PaginationContext, PaginationPluginConfig } from './options.js'
export type { PageInfo, PaginationParams } from './paging.js'
export { paginationPlugin } from './plugin.js'
