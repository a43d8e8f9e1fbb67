import main from "katex/dist/fonts/KaTeX_Main-Regular.woff2";
import italic from "katex/dist/fonts/KaTeX_Math-Italic.woff2";
import size1 from "katex/dist/fonts/KaTeX_Size1-Regular.woff2";
import size2 from "katex/dist/fonts/KaTeX_Size2-Regular.woff2";
import size3 from "katex/dist/fonts/KaTeX_Size3-Regular.woff2";
import size4 from "katex/dist/fonts/KaTeX_Size4-Regular.woff2";
import katex from "katex/dist/katex.min.css";

const FONTS = { Main: main, Math: italic, Size1: size1, Size2: size2, Size3: size3, Size4: size4 };

const faces = Object.entries(FONTS).map(
  ([name, address]) =>
    `@font-face{font-family:KaTeX_${name};font-style:${name === "Math" ? "italic" : "normal"};src:url(${address}) format("woff2")}`,
);

/** Everything that the typeset working needs, its fonts included. It takes its colours from the text around it. */
export const WORKING_STYLE = `${faces.join("")}${katex.replace(/@font-face\{[^}]*\}/g, "")}
.working .katex { font-size: 1.08em; }
.working .step { padding: 0.4em 0; border-top: 1px solid #8884; break-inside: avoid; }
.working .what { display: flex; flex-wrap: wrap; justify-content: space-between; column-gap: 1em; }
.working .what, .working .note, .working caption { font-size: 0.86em; line-height: 1.35; }
.working .clause, .working .note { opacity: 0.8; }
.working .equation { position: relative; overflow-x: auto; overflow-y: hidden; }
.working .part { display: inline-block; max-width: 100%; padding: 0.25em 0.28em 0.25em 0; overflow-wrap: normal; }
.working .flag { padding: 0 0.35em; border: 1px solid #C77700; border-radius: 3px; white-space: nowrap; }
.working .refusal { padding: 0.4em 0.6em; border-left: 3px solid #D13438; background: #D1343822; }
.working .grid { overflow-x: auto; margin: 0.3em 0; }
.working table { border-collapse: collapse; font-size: 0.86em; break-inside: avoid; }
@media print { .working .grid { overflow: visible; } }
.working caption { text-align: left; }
.working th, .working td { padding: 0.1em 0.5em; border: 1px solid #8884; text-align: right; white-space: nowrap; }
.working th { font-weight: 600; }
.working th small { display: block; font-weight: normal; }`;
