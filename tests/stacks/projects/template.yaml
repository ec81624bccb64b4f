Transform: AWS::Serverless-2016-10-31
Resources:
  Scans:
    Type: AWS::S3::Bucket
  Reader:
    Type: AWS::Serverless::Function
    Properties:
      Environment:
        Variables:
          BUCKET: !Ref Scans
          NODE_OPTIONS: --require /opt/only-on-lambda.js
      Policies:
        - S3ReadPolicy: { BucketName: !Ref Scans }
        - Statement: { Effect: Allow, Action: sts:AssumeRole, Resource: "*" }
  Writer:
    Type: AWS::Serverless::Function
    Properties:
      Policies:
        - S3WritePolicy: { BucketName: !Ref Scans }
