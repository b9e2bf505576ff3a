import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { testExamples } from '@nexuskit/test-kit/programs'
import { expect, test } from 'vitest'

// These pages span packages, and the playground is the one place that has them all.
for (const page of ['README.md', 'docs/servers.md', 'docs/production.md']) {
  testExamples(`../../${page}`)
}

test('each link between pages leads to a file, and to a heading of it', () => {
  const inside = (folder, file = '') => readdirSync(`../../${folder}`).map((name) => join('../..', folder, name, file))
  const pages = [...inside('.'), ...inside('docs'), ...inside('packages', 'README.md'), 'README.md']
  const anchorsOf = (page) =>
    [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
        })
        .map(([link]) => `${page}: ${link}`),
    )
  expect(broken).toEqual([])
})
