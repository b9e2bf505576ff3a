import { definePlugin } from '@nexuskit/core'
import { type JsonValue, scalarFallback } from '@nexuskit/scalars'
import { arg, makeSchema, nonNull, queryField } from 'nexus'
import { expectTypeOf } from './_expect.js'

const generator = definePlugin({
  name: 'generator',
  phase: 'middleware',
  setup: (builder) => ({ onMissingType: scalarFallback(builder) }),
})

const echo = queryField('echo', {
  type: 'JSON',
  args: { data: nonNull(arg({ type: 'JSON' })), size: nonNull(arg({ type: 'BigInt' })) },
  resolve(_root, { data, size }) {
    expectTypeOf(size).toBe<bigint>(true)
    // @ts-expect-error: it is not `any`
    data.missing
    const value: JsonValue = data
    return value
  },
})

makeSchema({ types: [echo], plugins: [generator] })
