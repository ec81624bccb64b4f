// What `npm run test:compat` runs. Versions are exact, so that a release elsewhere changes nothing here.

/** The major versions of Node. */
export const nodeVersions = [20, 22, 24];
