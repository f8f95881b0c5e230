import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "A program's text must stay text.",
        })),
      ],
    },
  },
  { files: ["**/tests/*.js", "**/build.js"], languageOptions: { globals: globals.node } },
];
