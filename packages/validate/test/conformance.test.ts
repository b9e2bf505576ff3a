import { conformanceSuite } from '@nexuskit/core/testing'
import { describe, test } from 'vitest'
import { z } from 'zod'
import { validatePlugin } from '../src/index.js'

const FORMS = {
  'a function': ({ string }) => ({ text: string().required() }),
  'an object of schemas': { text: z.string() },
}

describe.each(Object.entries(FORMS))('%s', (_, validate) => {
  conformanceSuite(test, {
    plugins: () => [validatePlugin()],
    refusal: { options: { validate }, code: 'BAD_USER_INPUT' },
  })
})
