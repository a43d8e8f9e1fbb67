/** webpack gives a style sheet as its text. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** And a font as a data address. */
declare module "*.woff2" {
  const address: string;
  export default address;
}
