export const HOST_KEY = "bento:host";

/** What the main process tells a project's workers. */
export interface ProvidedHost {
  address: string;
  root: string;
  /** Modules outlive a test file, and the clients in them stay bound to the first port that they use. */
  keepsModules: boolean;
}
