Resources:
  Jobs:
    Type: AWS::SQS::Queue
  Uploads:
    Type: AWS::S3::Bucket
    Properties:
      NotificationConfiguration:
        QueueConfigurations:
          - Event: s3:ObjectCreated:*
            Queue: !GetAtt Jobs.Arn
Outputs:
  BucketName:
    Value: !Ref Uploads
  QueueName:
    Value: !GetAtt Jobs.QueueName
