export type { Pager } from './pager.js'
export { embedPager } from './plugin.js'
