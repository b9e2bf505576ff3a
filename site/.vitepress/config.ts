import { join } from 'node:path'
import { defineConfig, type MarkdownRenderer, type Plugin } from 'vitepress'
import { repositoryLinks, slugify } from './links.js'
import { PAGES, ROOT, routeOf, sidebar } from './pages.js'

/** Keeps Vue from reading `{{ … }}` in inline code as a template. */
function literalCode(md: MarkdownRenderer): void {
  md.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${md.utils.escapeHtml(tokens[index]?.content ?? '')}</code>`
}

/** Labels a block such as `json output` as output, where VitePress would show only its language. */
function outputLabels(md: MarkdownRenderer): void {
  const render = md.renderer.rules.fence
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const isOutput = tokens[index]?.info.endsWith(' output')
    const html = render?.(tokens, index, ...rest) ?? ''
    return isOutput ? html.replace(/(?<=<span class="lang">)\w*/, 'output') : html
  }
}

/** A compiled page imports Vue, which is installed only in this folder, and not beside the page. */
const vueFromSite: Plugin = {
  name: 'vue-from-site',
  resolveId(id, importer, options) {
    if (!/^vue(\/|$)/.test(id) || !importer?.includes('.md')) return undefined
    return this.resolve(id, join(ROOT, 'site/package.json'), options)
  },
}

export default defineConfig({
  title: 'Nexuskit',
  description: 'Typed plugins for GraphQL Nexus',
  base: `${process.env.SITE_BASE_PATH ?? ''}/`,
  head: [['link', { rel: 'icon', href: 'data:,' }]],

  // The pages are read where they are, so that each text exists only once.
  srcDir: ROOT,
  srcExclude: ['{packages,apps}/*/*/**/*.md', '**/CHANGELOG.md', 'tools/**', 'site/**'],
  rewrites: Object.fromEntries(PAGES.filter((page) => page !== routeOf(page)).map((page) => [page, routeOf(page)])),
  outDir: 'dist',
  cacheDir: 'node_modules/.cache',
  // The guides link to the server that the reader has just started.
  ignoreDeadLinks: 'localhostLinks',

  vite: { plugins: [vueFromSite] },
  markdown: {
    anchor: { slugify },
    // On GitHub, text in braces is only text.
    attrs: { disable: true },
    config: (md) => md.use(repositoryLinks).use(literalCode).use(outputLabels),
  },

  themeConfig: {
    nav: [
      { text: 'Getting started', link: '/docs/getting-started' },
      { text: 'Troubleshooting', link: '/docs/troubleshooting' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
})
