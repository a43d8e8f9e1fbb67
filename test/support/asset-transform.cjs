/** Gives jest a style sheet as text and a font as a data address, as webpack does. */
const { readFileSync } = require("node:fs");

module.exports = {
  process(source, path) {
    const text = path.endsWith(".css") ? source : `data:font/woff2;base64,${readFileSync(path, "base64")}`;
    return { code: `module.exports = ${JSON.stringify(text)};` };
  },
};
