// What `npm run test:compat` runs. Versions are exact, so that a release elsewhere changes nothing here.

/** The major versions of Node. */
export const nodeVersions = [20, 22, 24];

/**
 * The runners' versions. Each plugin's oldest and newest are here, and between them the last or first
 * version on either side of a change that the plugin handles. `npm test` adds the workspace's own.
 */
export const runnerSets = {
  oldest: {
    node: 20,
    runners: { vitest: "3.2.0", jest: "29.7.0", "@playwright/test": "1.50.0" },
    // Vitest 3.2.0 came before Vite 7.
    others: { vite: "6.4.1", "@types/jest": "29.5.14", "@types/node": "20.19.43" },
  },
  middle: {
    node: 22,
    runners: { vitest: "4.0.18", jest: "30.0.0", "@playwright/test": "1.57.0" },
    others: { "@types/jest": "30.0.0", "@types/node": "22.19.0" },
  },
  newest: {
    node: 24,
    runners: { vitest: "5.1.2", jest: "30.5.2", "@playwright/test": "1.66.1" },
    others: { "@types/jest": "30.0.0", "@types/node": "24.10.0" },
  },
};
