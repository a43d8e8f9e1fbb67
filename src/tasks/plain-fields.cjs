// A webpack loader for Univer's formula engine. It sets each private field of a class through one shared helper, which
// JavaScript engines cannot optimise. None of those fields has an accessor, so a plain assignment does the same.

/** @type {(source: string) => string} */
const plainFields = (source) => source.replace(/\b_defineProperty\(this, "(_[\w$]*)", /g, "(this.$1 = ");

module.exports = Object.assign(plainFields, { FILES: /@univerjs[\\/]engine-formula[\\/]lib[\\/]es[\\/].*\.js$/ });
