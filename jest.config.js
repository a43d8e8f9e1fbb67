const ESM_ONLY = "kdbush|franc-min|trigram-utils|n-gram|collapse-white-space|hucre|d3-[a-z-]+|internmap";

/** `npm run test:long`: the package, sweeps of all templates or functions, and browser journeys but for the main one. */
const LONG = [
  "addin/(addin|site)",
  "check/(pane|sound)",
  "cli/share",
  "hosts/(excel|excel-faults|odd-files|replace)",
  "package/package",
  "promises/promises",
  "templates/(annexes|pasted|precast|resize|slips-of-unit|tutorial|upgrade)",
  "workbench/!(workbench)",
  "working/(report|steps)",
].map((name) => `**/test/${name}.test.ts`);

const shared = {
  roots: ["<rootDir>/test"],
  cacheDirectory: "<rootDir>/.cache/jest",
  testEnvironment: "<rootDir>/test/support/environment.cjs",
  testEnvironmentOptions: { globalsCleanup: "off" },
  transform: {
    "\\.(css|woff2)$": "<rootDir>/test/support/asset-transform.cjs",
    "\\.(tsx?|m?js)$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ESM_ONLY})/|.*\\.(css|woff2)$)`],
  moduleNameMapper: { "^lodash-es$": "lodash", "^@zip.js/zip.js/": "@zip.js/zip.js" },
};

module.exports = {
  projects: [
    { ...shared, displayName: "quick", testMatch: ["**/*.test.ts", ...LONG.map((pattern) => `!${pattern}`)] },
    { ...shared, displayName: "long", testMatch: LONG },
    { ...shared, displayName: "crosscheck", testMatch: ["**/*.crosscheck.ts"] },
  ],
  maxWorkers: 2,
  workerIdleMemoryLimit: "1500MB",
  testSequencer: "<rootDir>/test/support/sequencer.cjs",
  // Only a test that hangs should meet this, however busy the machine is.
  testTimeout: 600_000,
};
