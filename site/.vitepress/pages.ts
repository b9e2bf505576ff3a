import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The sidebar's sections. Each maps a label to the path of a page in the repository. */
const SECTIONS: Record<string, Record<string, string>> = {
  Start: {
    Overview: 'README.md',
    'Getting started': 'docs/getting-started.md',
    'Try the playground': 'apps/playground/README.md',
    'Build a multi-tenant product': 'docs/multi-tenant.md',
    Troubleshooting: 'docs/troubleshooting.md',
  },
  'Serve a database': {
    Prisma: 'packages/prisma/README.md',
    'Generate types from Prisma': 'docs/prisma-generator.md',
    TypeORM: 'packages/typeorm/README.md',
    'Your own mutations and jobs': 'docs/own-code.md',
    Transactions: 'docs/transactions.md',
    'Live reads': 'docs/live.md',
    Dashboards: 'docs/dashboards.md',
    'Your own filters and sorts': 'docs/custom-filters.md',
  },
  'Protect your API': {
    'Verify tokens': 'packages/jwt-auth/README.md',
    'Authorize callers': 'packages/auth/README.md',
    'Confine callers to their rows': 'docs/scopes.md',
    'Test that tenants are isolated': 'docs/testing-isolation.md',
    'Hide a field on some rows': 'docs/field-scopes.md',
    'Guard a column or a relation': 'docs/field-rules.md',
    'Serve a part to partners': 'packages/audiences/README.md',
    'Audit, soft-delete and version rows': 'docs/changes.md',
    'Validate input': 'packages/validate/README.md',
    'Limit cost and rate': 'packages/complexity/README.md',
  },
  'Build a schema': {
    'Type the context, and test': 'packages/core/README.md',
    'Paginate by cursor': 'packages/connection/README.md',
    'Serve a Relay client': 'docs/relay.md',
    'Paginate by page number': 'packages/pagination/README.md',
    'Batch loads': 'packages/dataloader/README.md',
    'Return errors as data': 'packages/errors/README.md',
    'Add dates, JSON and more': 'packages/scalars/README.md',
    'Use classes and decorators': 'packages/classes/README.md',
    'Add extensions and directives': 'packages/extensions/README.md',
  },
  Deploy: {
    'Run in production': 'docs/production.md',
    'Set up your server': 'docs/servers.md',
    'Start, stop and provide services': 'packages/app/README.md',
    'Federate services': 'packages/federation/README.md',
    'Check a schema': 'packages/cli/README.md',
    Benchmarks: 'docs/benchmarks.md',
  },
  Migrate: {
    'From other libraries': 'docs/migrating.md',
    'From nexus-plugin-prisma': 'docs/migrating-from-nexus-plugin-prisma.md',
    'From nexus-typeorm-plugin': 'docs/migrating-from-nexus-typeorm-plugin.md',
    'To graphql 17': 'docs/graphql-17.md',
    'Patch Nexus for graphql 17': 'packages/graphql-17/README.md',
  },
  'Extend and contribute': {
    'Write a plugin': 'docs/writing-a-plugin.md',
    Architecture: 'docs/architecture.md',
    'The CRUD engine': 'packages/crud/README.md',
    Contributing: 'CONTRIBUTING.md',
    Releasing: 'docs/releasing.md',
  },
}

const listed = Object.values(SECTIONS).flatMap((section) => Object.values(section))
const guides = readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)
const readmes = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`)
const exists = (page: string) => existsSync(join(ROOT, page))

const problems = [
  ...listed.filter((page) => !exists(page)).map((page) => `${page} does not exist`),
  ...[...guides, ...readmes]
    .filter((page) => page.endsWith('.md') && exists(page) && !listed.includes(page))
    .map((page) => `${page} is not listed`),
]
if (problems.length > 0) throw new Error(`Update the sidebar in site/.vitepress/pages.ts: ${problems.join(', ')}.`)

export const PAGES: readonly string[] = listed

/** A README is the index page of its folder. */
export const routeOf = (page: string): string => page.replace(/README\.md$/, 'index.md')

export const sidebar = Object.entries(SECTIONS).map(([text, section]) => ({
  text,
  items: Object.entries(section).map(([text, page]) => ({ text, link: `/${page.replace(/(README)?\.md$/, '')}` })),
}))
