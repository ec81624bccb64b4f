AWSTemplateFormatVersion: 2010-09-09
Transform: AWS::Serverless-2016-10-31
Parameters:
  Stage: { Type: String, Default: dev, AllowedValues: [dev, test, prod] }
  Origins: { Type: CommaDelimitedList, Default: "https://a.example, https://b.example" }
  DatabasePassword: { Type: String, NoEcho: true }
Mappings:
  Stages:
    dev: { Dimension: 4 }
    test: { Dimension: 3 }
    prod: { Dimension: 1024 }
Conditions:
  IsProd: !Equals [!Ref Stage, prod]
  IsNotProd: !Not [!Condition IsProd]
Globals:
  Function:
    Environment:
      Variables: { STAGE: !Ref Stage, LEVEL: info }
Resources:
  Scans:
    Type: AWS::S3::Bucket
    Properties:
      VersioningConfiguration: !If [IsProd, { Status: Enabled }, !Ref AWS::NoValue]
      CorsConfiguration:
        CorsRules:
          - { AllowedOrigins: !Ref Origins, AllowedMethods: [PUT], ExposedHeaders: [ETag], MaxAge: 60 }
  Archive:
    Type: AWS::S3::Bucket
    Condition: IsProd
  Thumbnails:
    Type: AWS::S3::Bucket
    Properties:
      BucketName: !Sub thumbnails-${Stage}-${AWS::AccountId}
  ThumbnailsPolicy:
    Type: AWS::S3::BucketPolicy
    Properties:
      Bucket: !Ref Thumbnails
      PolicyDocument:
        Statement:
          - Sid: KeepCovers
            Effect: Deny
            Principal: "*"
            Action: s3:DeleteObject
            Resource: !Sub ${Thumbnails.Arn}/covers/*
  Vectors:
    Type: AWS::S3Vectors::VectorBucket
  Pages:
    Type: AWS::S3Vectors::Index
    Properties:
      VectorBucketArn: !Ref Vectors
      DataType: float32
      Dimension: !FindInMap [Stages, !Ref Stage, Dimension]
      DistanceMetric: euclidean
      MetadataConfiguration: { NonFilterableMetadataKeys: [text] }
  Loans:
    Type: AWS::DynamoDB::Table
    Properties: { TableName: !Sub "loans-${Stage}" }
  Database:
    Type: AWS::RDS::DBInstance
    Properties: { MasterUserPassword: !Ref DatabasePassword }
  Reader:
    Type: AWS::Serverless::Function
    Properties:
      AutoPublishAlias: live
      Environment:
        Variables:
          LEVEL: debug
          SCANS: !Ref Scans
          PAGES: !GetAtt Pages.IndexArn
          LOANS: !Ref Loans
          RETRIES: 3
          ARCHIVE: !If [IsProd, !Ref Archive, !Ref AWS::NoValue]
      Policies:
        - AWSLambdaBasicExecutionRole
        - S3ReadPolicy: { BucketName: !Ref Scans }
        - DynamoDBCrudPolicy: { TableName: !Ref Loans }
        - !If [IsNotProd, { S3WritePolicy: { BucketName: !Ref Thumbnails } }, !Ref AWS::NoValue]
        - Statement:
            - { Effect: Allow, Action: s3vectors:PutVectors, Resource: !Ref Pages }
            - { Effect: Allow, Action: rds-db:connect, Resource: !GetAtt Database.DbiResourceId }
      Events:
        Upload:
          Type: S3
          Properties:
            Bucket: !Ref Scans
            Events: s3:ObjectCreated:*
            Filter: { S3Key: { Rules: [{ Name: suffix, Value: .pdf }] } }
  Cleaner:
    Type: AWS::Serverless::Function
    Connectors:
      Files:
        Properties:
          Destination: [{ Id: Thumbnails }, { Id: Loans }]
          Permissions: [Write]
    Properties:
      Environment:
        Variables:
          HOST: !GetAtt Database.Endpoint.Address
      Policies: AmazonS3ReadOnlyAccess
Outputs:
  BucketName:
    Value: !Ref Scans
    Export: { Name: !Sub "${AWS::StackName}-Scans" }
  ArchiveName: { Condition: IsProd, Value: !Ref Archive }
  Host: { Value: !GetAtt Database.Endpoint.Address }
