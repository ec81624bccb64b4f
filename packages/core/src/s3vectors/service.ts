import type { Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";

export const s3vectorsService: Service = {
  name: "s3vectors",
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
