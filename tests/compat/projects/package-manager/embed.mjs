// As an embedder imports its model, this imports one of the project's packages.
import { ChecksumMode } from "@aws-sdk/client-s3";

export default (texts, { dimension }) =>
  texts.map(() => new Array(dimension).fill(ChecksumMode.ENABLED.length));
