import { isolationSuite } from '../../crud/test/conformance/isolation.js'
import { eachDatabase } from './_api.js'
import { models, subjectOf } from './_isolation.js'

eachDatabase((db) => isolationSuite(subjectOf(db)), { models })
