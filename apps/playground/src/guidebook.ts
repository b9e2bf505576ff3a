import type { App } from '@nexuskit/app'

/** The API on Prisma, from the folder prisma/. It is imported by its built file, so that its types stay out of ours. */
export async function loadGuidebook(): Promise<App> {
  const built: { app: App } = await import(new URL('../dist/guidebook.js', import.meta.url).href)
  return built.app
}
