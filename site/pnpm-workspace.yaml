# A workspace of its own, so that `pnpm start` and `pnpm test` do not install VitePress.
engineStrict: true

# Its binary comes as an optional dependency.
ignoredBuiltDependencies:
  - esbuild
