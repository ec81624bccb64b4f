seed:
  buckets:
    files: {}
env:
  S3_ENDPOINT: "{endpoint}"
