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
