export { columnsSetBy } from '../model/links.js'
export { insertedKeys, leavesFirst } from '../run/bulk.js'
