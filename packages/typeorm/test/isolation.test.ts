import { isolationSuite } from '../../crud/test/conformance/isolation.js'
import { eachDatabase } from './_database.js'
import { entities, subjectOf } from './_isolation.js'

eachDatabase(entities, (db) => isolationSuite(subjectOf(db)))
