# What exists in AWS before the app first runs.
seed:
  buckets:
    photos:
      cors:
        - { AllowedOrigins: ["*"], AllowedMethods: [POST] }
  indexes:
    gallery/captions: { dimension: 1024 }
