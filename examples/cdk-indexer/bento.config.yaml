seed:
  stacks: cdk.out
actAs: Indexer
