// Compiles every JSON Schema of an export with Ajv, and judges the samples on standard input.
// Usage: node validate.js FOLDER < samples.json

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";

import { Ajv2020 } from "ajv/dist/2020.js";

interface Sample {
  /** A path such as `v2/error.json`. */
  schema: string;
  message: unknown;
}

const folder = process.argv[2] ?? ".";
const ajv = new Ajv2020({ strict: true });

const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
const validators = new Map(
  names
    .filter((name) => /^v\d\/(?!openapi)[^/]*\.json$/.test(name))
    .map((name) => [name, ajv.compile(JSON.parse(readFileSync(join(folder, name), "utf8")))]),
);

const samples = (await json(process.stdin)) as Sample[];
const verdicts = samples.map((sample) => validators.get(sample.schema)?.(sample.message));
console.log(JSON.stringify({ compiled: validators.size, verdicts }));
