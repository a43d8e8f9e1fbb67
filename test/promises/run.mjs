import { runProgram } from "../support/run.mjs";

if (!(await runProgram("test/promises/record.ts", process.argv.slice(2)))) process.exitCode = 1;
