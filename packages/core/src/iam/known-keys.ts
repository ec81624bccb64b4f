/**
 * The condition keys that AWS defines globally, for S3 and for S3 Vectors. A name that ends in a slash
 * takes a tag's key after it. Those that Bento gives no value are absent from every request.
 */
export const CONDITION_KEYS: readonly string[] = [
  ...prefixed(
    "aws",
    `AssumedRoot CalledVia CalledViaAWSMCP CalledViaFirst CalledViaLast ChatbotSourceArn CurrentTime
    Ec2InstanceSourcePrivateIPv4 Ec2InstanceSourceVpc EpochTime FederatedProvider IsMcpServiceAction
    MultiFactorAuthAge MultiFactorAuthPresent PrincipalAccount PrincipalArn PrincipalIsAWSService PrincipalOrgID
    PrincipalOrgPaths PrincipalServiceName PrincipalServiceNamesList PrincipalTag/ PrincipalType Referer
    RequestTag/ RequestedRegion ResourceAccount ResourceOrgID ResourceOrgPaths ResourceTag/ SecureTransport
    SignInSessionArn SourceAccount SourceArn SourceIdentity SourceIp SourceOrgID SourceOrgPaths SourceOwner
    SourceVpc SourceVpcArn SourceVpce TagKeys TokenIssueTime UserAgent ViaAWSMCPService ViaAWSService
    ViaCustomerDomain VpcSourceIp VpceAccount VpceOrgID VpceOrgPaths userid username`,
  ),
  ...prefixed(
    "s3",
    `AccessGrantScope AccessGrantsInstanceArn AccessGrantsLocationScope AccessPointNetworkOrigin AccessPointTag/
    BucketTag/ DataAccessPointAccount DataAccessPointArn ExistingJobOperation ExistingJobPriority
    ExistingObjectTag/ InventoryAccessibleOptionalFields JobSuspendedCause LocationConstraint
    ObjectCreationOperation RequestJobOperation RequestJobPriority RequestObjectTag/ RequestObjectTagKeys
    ResourceAccount TlsVersion VersionId annotation-prefix authType delimiter deliverySourceArn destinationRegion
    if-match if-none-match isReplicationPauseRequest logType max-annotation-results max-keys
    object-lock-event-hold object-lock-event-hold-duration-days object-lock-legal-hold object-lock-mode
    object-lock-remaining-retention-days object-lock-retain-until-date prefix resourceArnBeingAuthorized
    signatureAge signatureversion x-amz-acl x-amz-bucket-namespace x-amz-content-sha256 x-amz-copy-source
    x-amz-grant-full-control x-amz-grant-read x-amz-grant-read-acp x-amz-grant-write x-amz-grant-write-acp
    x-amz-metadata-directive x-amz-object-annotation-directive x-amz-object-if-match x-amz-object-ownership
    x-amz-server-side-encryption x-amz-server-side-encryption-aws-kms-key-id
    x-amz-server-side-encryption-customer-algorithm x-amz-storage-class x-amz-website-redirect-location`,
  ),
  ...prefixed("s3vectors", "VectorBucketTag/ kmsKeyArn sseType"),
];

function prefixed(service: string, names: string): string[] {
  return names.split(/\s+/).map((name) => `${service}:${name}`);
}

/** Whether a key has the form `service:name`, which is all that IAM asks of an identity policy's keys. */
export function isWellFormedKey(key: string): boolean {
  return /^[^:\s]+:./s.test(key);
}

/** S3 checks its own and the global keys. Those of other services and of identity providers are not listed here. */
export function isResourcePolicyKey(key: string): boolean {
  if (!/^(aws|s3|s3vectors):/i.test(key)) return isWellFormedKey(key);
  const name = key.toLowerCase().replace(/\/.+/s, "/");
  return !/^[^/]*\/$/.test(key) && CONDITION_KEYS.some((known) => known.toLowerCase() === name);
}

/** Whether a key tells of the caller's organization, tags, sign-in or network, which Bento cannot know. */
export function describesRealCaller(key: string): boolean {
  return /^aws:((Principal|Resource)Org|PrincipalTag\/|SourceVpc|Vpc|MultiFactorAuth|Ec2Instance)/i.test(key);
}
