import type { WireRequest } from "../service/wire.js";
import { once } from "../support/lazy.js";

const AGENT = "/agents/{agentId}/agentAliases/{agentAliasId}";
const DATA_SOURCE = "/knowledgebases/{knowledgeBaseId}/datasources/{dataSourceId}";
const FLOW = "/flows/{flowIdentifier}/aliases/{flowAliasIdentifier}";
const EXECUTION = `${FLOW}/executions/{executionIdentifier}`;
const SESSION = "/sessions/{sessionIdentifier}";

/** Every operation that Bento can name, served or not. A `+` marks a parameter that may hold slashes. */
const PATHS = {
  // Bedrock's runtime.
  InvokeModel: "POST /model/{modelId+}/invoke",
  Converse: "POST /model/{modelId+}/converse",
  ConverseStream: "POST /model/{modelId+}/converse-stream",
  InvokeModelWithResponseStream: "POST /model/{modelId+}/invoke-with-response-stream",
  InvokeModelWithBidirectionalStream: "POST /model/{modelId+}/invoke-with-bidirectional-stream",
  CountTokens: "POST /model/{modelId+}/count-tokens",
  ApplyGuardrail: "POST /guardrail/{guardrailIdentifier+}/version/{guardrailVersion}/apply",
  InvokeGuardrailChecks: "POST /guardrail-checks/invoke",
  StartAsyncInvoke: "POST /async-invoke",
  ListAsyncInvokes: "GET /async-invoke",
  GetAsyncInvoke: "GET /async-invoke/{invocationArn+}",
  // OpenAI's API, by the ids in its OpenAPI document. Bedrock has the same paths under /openai.
  CreateEmbedding: "POST /v1/embeddings",
  CreateChatCompletion: "POST (?:/openai)?/v1/chat/completions",
  CreateResponse: "POST (?:/openai)?/v1/responses",
  // Bedrock's agent runtime.
  Rerank: "POST /rerank",
  Retrieve: "POST /knowledgebases/{knowledgeBaseId}/retrieve",
  RetrieveAndGenerate: "POST /retrieveAndGenerate",
  RetrieveAndGenerateStream: "POST /retrieveAndGenerateStream",
  AgenticRetrieveStream: "POST /agenticRetrieveStream",
  GenerateQuery: "POST /generateQuery",
  OptimizePrompt: "POST /optimize-prompt",
  GetDocumentContent: `POST ${DATA_SOURCE}/documents/{documentId}/content`,
  CheckIngestedDocumentAcl: `POST ${DATA_SOURCE}/check-ingested-document-acl`,
  GetIngestedDocumentAcl: `POST ${DATA_SOURCE}/get-ingested-document-acl`,
  InvokeAgent: `POST ${AGENT}/sessions/{sessionId}/text`,
  InvokeInlineAgent: "POST /agents/{sessionId}",
  GetAgentMemory: `GET ${AGENT}/memories`,
  DeleteAgentMemory: `DELETE ${AGENT}/memories`,
  InvokeFlow: `POST ${FLOW}`,
  StartFlowExecution: `POST ${FLOW}/executions`,
  GetFlowExecution: `GET ${EXECUTION}`,
  StopFlowExecution: `POST ${EXECUTION}/stop`,
  GetExecutionFlowSnapshot: `GET ${EXECUTION}/flowsnapshot`,
  ListFlowExecutionEvents: `GET ${EXECUTION}/events`,
  ListFlowExecutions: "GET /flows/{flowIdentifier}/executions",
  CreateSession: "PUT /sessions",
  ListSessions: "POST /sessions",
  GetSession: `GET ${SESSION}`,
  UpdateSession: `PUT ${SESSION}`,
  EndSession: `PATCH ${SESSION}`,
  DeleteSession: `DELETE ${SESSION}`,
  CreateInvocation: `PUT ${SESSION}/invocations`,
  ListInvocations: `POST ${SESSION}/invocations`,
  PutInvocationStep: `PUT ${SESSION}/invocationSteps`,
  ListInvocationSteps: `POST ${SESSION}/invocationSteps`,
  GetInvocationStep: `POST ${SESSION}/invocationSteps/{invocationStepId}`,
};

export type Operation = keyof typeof PATHS;

export const OPERATIONS = Object.keys(PATHS) as readonly Operation[];

export interface Route {
  operation: Operation | "Unknown";
  /** The members of the input that the path holds, decoded. */
  parameters: Record<string, string>;
}

const patterns = once(() =>
  OPERATIONS.map((operation) => {
    const source = PATHS[operation]
      .replace(/\{(\w+)\+\}/g, "(?<$1>.+)")
      .replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
    return { operation, pattern: new RegExp(`^${source}/?$`) };
  }),
);

export function findRoute({ method, path }: WireRequest): Route {
  for (const { operation, pattern } of patterns()) {
    const found = pattern.exec(`${method} ${path}`);
    if (!found) continue;
    const parameters = Object.entries(found.groups ?? {}).map(([name, value]) => [name, decoded(value)]);
    return { operation, parameters: Object.fromEntries(parameters) };
  }
  return { operation: "Unknown", parameters: {} };
}

/** Whether the client expects errors in OpenAI's shape. */
export function isOpenAiRequest({ path }: WireRequest): boolean {
  return path.startsWith("/v1/") || path.startsWith("/openai/v1/") || lacksVersion(path);
}

/** The path of an OpenAI client whose base URL lacks "/v1". */
export function lacksVersion(path: string): boolean {
  return /^\/(?:chat\/completions|embeddings|responses)$/.test(path);
}

/** Which member of the `forward` option takes this request. */
export function forwardTarget({ path }: WireRequest): "bedrock" | "openai" {
  return path.startsWith("/v1/") ? "openai" : "bedrock";
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
