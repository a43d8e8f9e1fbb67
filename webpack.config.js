const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const { BannerPlugin } = require("webpack");

/** What every bundle shares. */
function bundle(folder, entry, more = {}) {
  return {
    name: folder,
    mode: "production",
    entry,
    output: { path: path.resolve(__dirname, folder), filename: "[name].js", chunkFilename: "[id].[contenthash:8].js" },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } },
        { test: /\.css$/, type: "asset/source" },
        { test: /\.woff2$/, type: "asset/inline" },
      ],
    },
    optimization: { minimizer: [new EsbuildPlugin({ target: "es2022", legalComments: "eof" })] },
    performance: false,
    stats: "errors-warnings",
    ...more,
  };
}

module.exports = [
  bundle("dist/addin", { functions: "./src/addin/main.ts" }),
  bundle("dist/workbench", { workbench: "./src/workbench/main.tsx" }),
  bundle(
    "dist/cli",
    { loadpath: "./src/cli/main.ts" },
    { target: "node20", plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })] },
  ),
  bundle(
    "dist/tasks",
    { generate: "./src/tasks/generate.ts", excel: "./src/tasks/excel.ts" },
    { target: "node20", externalsType: "commonjs", externals: [/^(@microsoft\/)?office-addin-/] },
  ),
];
