import { cpSync } from 'node:fs'
import { testTypes } from '@nexuskit/test-kit/programs'
import { blog } from './_models.js'
import { generated } from './_project.js'

// Each program runs in a folder beside this one.
cpSync(await generated(blog('sqlite'), 'sqlite'), '.tmp/blog', { recursive: true })

testTypes()
