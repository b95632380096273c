// Compiles every schema under ajv's strict mode, and tries the problem and trace schemas on the
// shipped files and on junk. .ci/lint calls it with the directory in which ajv is installed.
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const Ajv = createRequire(resolve(process.argv[2], "index.js"))("ajv/dist/2020");
const FIXTURES = "src/test/resources/fixtures";
const read = (path) => readFileSync(path, "utf8");
const lines = (path) => read(path).trim().split("\n").map(JSON.parse);

function complain(message) {
  console.error(message);
  process.exitCode = 1;
}

function files(directory, ending) {
  const names = readdirSync(directory).filter((name) => name.endsWith(ending));
  if (names.length === 0) {
    complain(`${directory} has no ${ending} file`);
  }
  return names.map((name) => `${directory}/${name}`);
}

const validators = new Map();
for (const path of files("specs/schemas", ".schema.json")) {
  try {
    validators.set(path, new Ajv({ strict: true }).compile(JSON.parse(read(path))));
  } catch (error) {
    complain(`${path}: ${error.message}`);
  }
}

function expect(valid, schema, name, value) {
  const validate = validators.get(`specs/schemas/${schema}.schema.json`);
  if (!validate) {
    throw new Error(`there is no ${schema} schema that compiles`);
  }
  // Writing the value out drops the fields that are undefined.
  if (validate(JSON.parse(JSON.stringify(value))) !== valid) {
    const cause = valid ? `refuses it: ${JSON.stringify(validate.errors)}` : "accepts it";
    complain(`${name}: the ${schema} schema ${cause}`);
  }
}

function expectOfChanges(valid, schema, original, changes) {
  for (const change of changes) {
    const name = JSON.stringify(change, (_, value) => value ?? "(left out)");
    expect(valid, schema, name, { ...original, ...change });
  }
}

const problems = [...files("test-vectors/examples", ".json"), ...files(FIXTURES, ".problem.json")];
for (const path of problems) {
  expect(true, "problem", path, JSON.parse(read(path)));
}
for (const path of files(FIXTURES, ".jsonl")) {
  lines(path).forEach((line, i) => expect(true, "trace", `${path}: line ${i + 1}`, line));
}

const problem = JSON.parse(read("test-vectors/examples/bowl.json"));
expectOfChanges(false, "problem", problem, [
  { loss: { type: "junk" } },
  { body: { type: "ball", radios: 2 } },
  { body: { type: "lp-ball", p: 0.5 } },
  { tuning: { ...problem.tuning, eta: "fast" } },
  { rounds: undefined },
]);

const [header, round] = lines(`${FIXTURES}/ellipse-swing.binary64.jsonl`);
expectOfChanges(true, "trace", header, [
  { draws: "chosen" },
  { body: { type: "lp-ball", p: 1, radius: 2 } },
  { body: { type: "lp-ball", p: "inf" } },
]);
expectOfChanges(false, "trace", header, [
  { body: { type: "lp-ball" } },
  { body: { type: "lp-ball", p: 0.5 } },
]);
expectOfChanges(true, "trace", round, [{ precision: undefined, covariance: round.precision }]);
expectOfChanges(false, "trace", round, [
  { precision: undefined },
  { precision: undefined, covariance: round.mu },
]);
const breakdown = { t: 3, breakdown: true };
expect(true, "trace", "a breakdown", breakdown);
expectOfChanges(false, "trace", breakdown, [{ breakdown: false }, { t: undefined }, { mu: [0] }]);
