import { or } from '@nexuskit/auth'
import { AuthenticationError, UserInputError } from '@nexuskit/core'
import { entityType, runRead, runTransaction } from '@nexuskit/typeorm'
import { extendType, mutationField, nonNull, objectType } from 'nexus'
import { z } from 'zod'
import { dataSource } from '../database/data-source.js'
import { User } from '../database/entities.js'
import { checkPassword, hashPassword } from '../passwords.js'
import { isAdmin, tokenFor } from '../tokens.js'
import { label } from './rules.js'

export const UserType = entityType(User, {
  scope: ({ token }) => isAdmin(token) || (token ? { id: token.sub } : false),
  definition(t) {
    t.entityFields(['id', 'name', 'isAdmin'])
    // #region auth
    t.entity.email({
      // Only admins can filter by it, since the rule admits no one else without the row.
      searchable: true,
      auth: or({ roles: ['admin'] }, function isSelf(user, _args, ctx) {
        return user.id === ctx.token?.sub
      }),
    })
    // #endregion
  },
})

export const Session = objectType({
  name: 'Session',
  definition: (t) => t.string('token', { description: 'Send it as `Authorization: Bearer <token>`.' }),
})

export const accountQueries = extendType({
  type: 'Query',
  definition(t) {
    // #region jwt-auth
    t.nullable.field('me', {
      type: 'User',
      resolve: (_root, _args, { token, entities }) => token && entities.load(User, token.sub),
    })
    // #endregion
    // #region auth
    t.nullable.crud.users({ auth: { roles: ['admin'] } })
    // #endregion
  },
})

// zod's own pattern refuses addresses that people have, such as a&b@example.com and josé@example.com.
const ATOM = /[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+/u.source
const LABEL = /[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*/u.source
const ADDRESS = new RegExp(`^${ATOM}(\\.${ATOM})*@${LABEL}(\\.${LABEL})+$`, 'u')

// An accent can be typed in two ways, and both must lead to one account.
const email = z.string().trim().toLowerCase().normalize().max(254).regex(ADDRESS, 'Give an email address')

export const signUp = mutationField('signUp', {
  type: Session,
  auth: 'public',
  // Hashing a password is slow on purpose.
  complexity: 1000,
  extensions: { journal: 'signed up' },
  // #region validate
  args: { email: nonNull('String'), name: nonNull('String'), password: nonNull('String') },
  validate: {
    email,
    name: label('Give a name'),
    password: z.string().min(10, 'Use 10 characters or more').max(200),
  },
  // #endregion
  async resolve(_root, { email, name, password }) {
    const passwordHash = await hashPassword(password)
    return runTransaction(dataSource, async (manager) => {
      // The unique index decides, so of two sign-ups at once only one gets the address.
      await manager
        .createQueryBuilder()
        .insert()
        .into(User)
        .values({ email, name, passwordHash })
        .orIgnore()
        .updateEntity(false)
        .execute()
      const user = await manager.findOneBy(User, { email, passwordHash })
      if (!user) throw new UserInputError('That email address has an account', { invalidArgs: ['email'] })
      return { token: tokenFor(user) }
    })
  },
})

export const logIn = mutationField('logIn', {
  type: Session,
  auth: 'public',
  complexity: 1000,
  args: { email: nonNull('String'), password: nonNull('String') },
  validate: { email, password: z.string().max(200) },
  async resolve(_root, { email, password }) {
    const select = { id: true, isAdmin: true, passwordHash: true }
    const user = await runRead(dataSource, (manager) => manager.findOne(User, { where: { email }, select }))
    const matches = await checkPassword(password, user?.passwordHash)
    if (!user || !matches) throw new AuthenticationError('The email address or the password is wrong')
    return { token: tokenFor(user) }
  },
})
