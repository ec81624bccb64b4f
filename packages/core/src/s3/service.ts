import type { Service } from "../service/service.js";
import { ServiceError } from "../service/service-error.js";

export const s3Service: Service = {
  name: "s3",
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
