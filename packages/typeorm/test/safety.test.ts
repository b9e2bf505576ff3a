import { safetySuite } from '../../crud/test/conformance/index.js'
import { onBlog } from './_subject.js'

onBlog(safetySuite)
