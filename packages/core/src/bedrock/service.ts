import type { Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";

export const bedrockService: Service = {
  name: "bedrock",
  operations: () => [],
  errors: () => ({}),
  route: () => ({
    operation: "Unknown",
    run() {
      throw new ServiceError("NotImplemented", 501, "Not implemented.");
    },
  }),
  errorResponse: (error) => ({ status: error.status, headers: {}, body: error.message }),
};
