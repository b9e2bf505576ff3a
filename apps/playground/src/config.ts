import { fileURLToPath } from 'node:url'
import { z } from 'zod'

/** Anyone can read this, so it signs tokens only outside production. */
const DEMO_SECRET = 'the playground signs demo tokens with this'

const Environment = z
  .object({
    NODE_ENV: z.string().optional(),
    HOST: z.string().default('127.0.0.1'),
    PORT: z.coerce.number().int().min(0).max(65_535).default(4000),
    APP_SECRET: z.string().min(32).default(DEMO_SECRET),
    DATABASE_FILE: z.string().default(fileURLToPath(new URL('../data/atlas.sqlite', import.meta.url))),
    DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: 'it must be a postgres:// URL' }).optional(),
    REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'it must be a redis:// URL' }).optional(),
    REDIS_PREFIX: z.string().default('atlas'),
    COST_BUDGET: z.coerce.number().int().positive().default(100_000),
  })
  .refine((env) => env.NODE_ENV !== 'production' || env.APP_SECRET !== DEMO_SECRET, {
    path: ['APP_SECRET'],
    error: 'production needs a secret of its own. Make one with: openssl rand -base64 32',
  })
  .refine((env) => !env.REDIS_URL || env.DATABASE_URL, {
    path: ['REDIS_URL'],
    error: 'instances that share Redis must share a database too. Set DATABASE_URL.',
  })

const parsed = Environment.safeParse(Object.fromEntries(Object.entries(process.env).filter(([, value]) => value)))
if (!parsed.success) {
  for (const { path, message } of parsed.error.issues) console.error(`${path.join('.')}: ${message}`)
  process.exit(1)
}

/** The README says what each variable does. An empty one counts as not set. */
export const env = parsed.data

/** Demo accounts and SQL traces exist only outside production. */
export const isDemo: boolean = env.NODE_ENV !== 'production'
