// The script of the HTML report runs in a browser, after uPlot's.
const globals = {
  document: "readonly",
  devicePixelRatio: "readonly",
  ResizeObserver: "readonly",
  uPlot: "readonly",
};
const rules = [
  "no-undef",
  "no-unused-vars",
  "no-shadow",
  "no-var",
  "prefer-const",
  "eqeqeq",
  "curly",
  "no-eval",
];

export default [
  {
    files: ["**/report.js"],
    languageOptions: { sourceType: "script", globals },
    rules: Object.fromEntries(rules.map((rule) => [rule, "error"])),
  },
];
