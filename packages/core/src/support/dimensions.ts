/** That of Titan v2. */
export const DEFAULT_DIMENSION = 1024;
/** The most that S3 Vectors takes. */
export const MAX_DIMENSION = 4096;
