# A workflow for a project that uses Bento. Copy it to .github/workflows/.
on: push
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    env:
      BENTO_CACHE_DIR: ${{ github.workspace }}/.bento/cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
      - uses: actions/cache@v4
        with:
          path: .bento/cache
          key: bento-${{ matrix.shard }}-${{ hashFiles('fixtures/**', 'package-lock.json') }}
      - run: npm ci
      - run: npm test -- --shard=${{ matrix.shard }}/${{ strategy.job-total }}
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: bento-failures-${{ matrix.shard }}
          path: .bento/failures
          include-hidden-files: true
