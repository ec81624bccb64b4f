urls: aws
region: eu-west-1
seed:
  buckets:
    closed: {}
    photos:
      publicAccessBlock: false
      policy:
        Version: "2012-10-17"
        Statement:
          [{ Effect: Allow, Principal: "*", Action: "s3:GetObject", Resource: "arn:aws:s3:::photos/*" }]
      cors: [{ AllowedOrigins: ["*"], AllowedMethods: [PUT], AllowedHeaders: ["*"] }]
