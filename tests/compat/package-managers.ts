// The package managers that `npm run test:compat` installs the tarballs with. Versions are exact, so that a
// release elsewhere changes nothing here.

const ALL = ["vitest", "jest", "playwright"];

/**
 * `from` is the npm package that has the `command`, and `node` is a major version. The three that make a flat
 * node_modules take one runner each.
 */
export const packageManagers = [
  { name: "npm", from: "npm", version: "11.19.1", command: "npm", node: 22, runners: ["playwright"] },
  { name: "pnpm", from: "pnpm", version: "12.30.1", command: "pnpm", node: 22, runners: ALL },
  { name: "Yarn 1", from: "yarn", version: "1.22.22", command: "yarn", node: 20, runners: ["vitest"] },
  // With Plug'n'Play, its default. There Playwright 1.66 loads no test file on Node 22, with or without Bento.
  { name: "Yarn 4", from: "@yarnpkg/cli-dist", version: "4.18.1", command: "yarn", node: 24, runners: ALL },
  { name: "bun", from: "bun", version: "1.5.0", command: "bun", node: 20, runners: ["jest"] },
];
