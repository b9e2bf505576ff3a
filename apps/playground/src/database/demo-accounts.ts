import type { EntityManager } from 'typeorm'
import { Trip, User } from './entities.js'

export const DEMO_EMAILS = { TRAVELLER: 'traveller@demo.invalid', ADMIN: 'admin@demo.invalid' }

const ACCOUNTS = [
  {
    user: { email: DEMO_EMAILS.TRAVELLER, name: 'Demo traveller', isAdmin: false },
    // Lisbon and Porto
    trip: { title: 'Portugal by train', startsOn: '2030-05-01', cities: [{ id: 2267057 }, { id: 2735943 }] },
  },
  {
    user: { email: DEMO_EMAILS.ADMIN, name: 'Demo admin', isAdmin: true },
    // Kyoto
    trip: { title: 'Autumn in Kyoto', startsOn: '2030-11-10', featured: true, cities: [{ id: 1857910 }] },
  },
]

/** They have no password, so in production, where `demoLogIn` refuses, nothing opens them. */
export async function seedDemoAccounts(manager: EntityManager): Promise<void> {
  for (const { user, trip } of ACCOUNTS) {
    if (await manager.existsBy(User, { email: user.email })) continue
    const { id } = await manager.save(User, { ...user })
    await manager.save(Trip, { ...trip, ownerId: id, createdAt: new Date() })
  }
}
