// A webpack loader for the script that Excel waits for. It empties the texts that only help, search and the checker read.
const ts = require("typescript");

/**
 * What is emptied in a function's definition and in a quantity, under a property by which each is known.
 * @type {Record<string, Record<string, string>>}
 */
const EMPTIED = {
  summary: { summary: '""', keywords: '""', notes: "[]", example: "[]" },
  symbol: { fi: '""', spellings: "[]" },
};

/** @type {(source: string) => string} */
module.exports = function withoutHelp(source) {
  const file = ts.createSourceFile("module.ts", source, ts.ScriptTarget.Latest);
  let [kept, done] = ["", 0];
  /** @type {(node: import("typescript").Node) => void} */
  function visit(node) {
    if (!ts.isObjectLiteralExpression(node)) return ts.forEachChild(node, visit);
    const names = node.properties.map(({ name }) => name?.getText(file) ?? "");
    const emptied = names.map((name) => (Object.hasOwn(EMPTIED, name) ? EMPTIED[name] : undefined)).find(Boolean) ?? {};
    node.properties.forEach((property, index) => {
      const name = names[index] ?? "";
      if (!ts.isPropertyAssignment(property) || !Object.hasOwn(emptied, name)) return visit(property);
      kept += source.slice(done, property.initializer.getStart(file)) + emptied[name];
      done = property.initializer.end;
    });
  }
  visit(file);
  return kept + source.slice(done);
};
