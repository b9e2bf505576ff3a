// The pages are written for GitHub, so their links name files in the repository. This checks each link, and points it
// at the site's own page where there is one.
import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { MarkdownRenderer } from 'vitepress'
import { PAGES, ROOT, routeOf } from './pages.js'

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env

/** Where the repository's other files can be read. Only a build in GitHub Actions knows this. */
const SOURCE_URL = GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}`

/** The anchor that GitHub gives a heading, so that one link works in both places. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')
}

function hasAnchor(page: string, anchor: string): boolean {
  const prose = readFileSync(join(ROOT, page), 'utf8').replace(/^```[\s\S]*?^```$/gm, '')
  return [...prose.matchAll(/^#+ (.*)$/gm)].some(([, heading = '']) => slugify(heading) === anchor)
}

/** The address that a link has on the site, or undefined if it has none. It throws if the link is broken. */
function addressOf(href: string, page: string): string | undefined {
  if (/^[a-z]+:/.test(href)) return href
  const [path = '', anchor] = decodeURI(href).split('#')
  const target = path ? posix.join(posix.dirname(page), path) : page
  const hash = anchor ? `#${anchor}` : ''
  if (!existsSync(join(ROOT, target))) throw new Error(`${page} links to ${href}, but there is no such file.`)

  const shown = [target, posix.join(target, 'README.md')].find((each) => PAGES.includes(each))
  if (!shown) return SOURCE_URL && `${SOURCE_URL}/${target}${hash}`
  if (anchor && !hasAnchor(shown, anchor)) throw new Error(`${page} links to ${href}, but there is no such heading.`)
  return path ? `/${routeOf(shown)}${hash}` : hash
}

export function repositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    const page = PAGES.find((each) => [each, routeOf(each)].includes(env.relativePath))
    if (!page) return
    const inline = tokens.flatMap((token) => token.children ?? [])
    for (const [index, token] of inline.entries()) {
      // A heading's link to itself has a class, and was not written in the page.
      if (token.type !== 'link_open' || token.attrGet('class')) continue
      const address = addressOf(token.attrGet('href') ?? '', page)
      if (address) {
        token.attrSet('href', address)
        continue
      }
      const close = inline.slice(index).find(({ type }) => type === 'link_close')
      for (const end of [token, close]) Object.assign(end ?? {}, { type: 'text', content: '' })
    }
  })
}
