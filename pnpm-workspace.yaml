packages:
  - packages/*
  - examples/*
  - tests
  - tests/typescript-5
  - bench

# The manifests name plain versions and paths, so that npm can install them from git.
overrides:
  "@bento/cli": workspace:*
  "@bento/core": workspace:*
  "@bento/jest": workspace:*
  "@bento/playwright": workspace:*
  "@bento/vitest": workspace:*
  # 18 MB that the example with mem0 does not load.
  "mem0ai>@cloudflare/workers-types": "-"
  "mem0ai>compromise": "-"
