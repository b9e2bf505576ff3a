import { auditAuth, or, publicIf, viewerRule } from '@nexuskit/auth'
import { runRead } from '@nexuskit/typeorm'
import { enumType, extendType, mutationField, nonNull, objectType } from 'nexus'
import { isDemo } from '../config.js'
import { dataSource } from '../database/data-source.js'
import { DEMO_EMAILS } from '../database/demo-accounts.js'
import { User } from '../database/entities.js'
import { tokenFor } from '../tokens.js'

const inDemo = viewerRule(function inDemo() {
  return isDemo
})

export const DemoAccount = enumType({ name: 'DemoAccount', members: ['TRAVELLER', 'ADMIN'] })

export const demoLogIn = mutationField('demoLogIn', {
  type: 'Session',
  description: 'Logs in with no password. It is refused in production.',
  auth: publicIf(inDemo),
  args: { account: nonNull(DemoAccount) },
  async resolve(_root, { account }) {
    const email = DEMO_EMAILS[account]
    return { token: tokenFor(await runRead(dataSource, (manager) => manager.findOneByOrFail(User, { email }))) }
  },
})

export const FieldAudit = objectType({
  name: 'FieldAudit',
  definition(t) {
    t.string('coordinate')
    t.string('rule')
    t.list.string('sources', { description: 'Where its rules come from.' })
    t.list.string('inputs', { description: 'The rules of its args and input fields.' })
    t.string('anonymous', { description: 'Whether an anonymous caller can reach it: yes, maybe or no.' })
  },
})

export const demoQueries = extendType({
  type: 'Query',
  definition(t) {
    t.boolean('isDemo', { auth: 'public', resolve: () => isDemo })
    t.list.field('authAudit', {
      type: FieldAudit,
      auth: publicIf(or(inDemo, { roles: ['admin'] })),
      complexity: 1000,
      resolve: (_root, _args, _ctx, { schema }) =>
        auditAuth(schema).map(({ sources, inputs, ...audit }) => ({
          ...audit,
          sources: sources.map(({ origin }) => origin),
          inputs: inputs.map(({ coordinate, rule }) => `${coordinate}: ${rule}`),
        })),
    })
  },
})
