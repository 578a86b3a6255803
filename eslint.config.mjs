import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import only from those after it. */
const LAYERS = [
  ["runtimes"],
  ["cli"],
  ["lsp", "init"],
  ["threads", "git"],
  ["config"],
  ["files"],
  ["editing", "failure", "highlight"],
  ["format"],
  ["styles", "layout"],
  ["transforms", "print"],
  ["verify", "indent"],
  ["namespace"],
  ["syntax"],
];
const FIRST_PURE_LAYER = LAYERS.findIndex((layer) => layer.includes("editing"));

const layering = LAYERS.slice(1).flatMap((layer, at) =>
  [true, false].map((isFolder) => ({
    files: layer.map((name) => (isFolder ? `src/${name}/**` : `src/${name}.ts`)),
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^${isFolder ? "(?:\\.\\./)+" : "\\./"}(?:${LAYERS.slice(0, at + 1)
                .flat()
                .join("|")})(?:/|$)`,
              message: "Imports run one way.",
            },
            ...(at + 1 >= FIRST_PURE_LAYER
              ? [{ regex: "^node:", message: "The pipeline doesn't use Node's APIs." }]
              : []),
          ],
        },
      ],
    },
  })),
);

export default defineConfig(
  { ignores: ["**/dist/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreVoidReturningFunctions: true, ignoreArrowShorthand: true },
      ],
      // Character codes and flags are enums, and are compared with plain numbers throughout.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
      "@typescript-eslint/prefer-literal-enum-member": ["error", { allowBitwiseExpressions: true }],
      curly: ["error", "multi-line"],
    },
  },
  { files: ["native/compile.mjs"], languageOptions: { globals: { Bun: "readonly" } } },
  // Without types, which would need the page's own dependencies: `npm run test:playground` checks those.
  {
    files: ["playground/src/*.ts"],
    extends: [typescript.configs.strict],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["**/test/**/*.ts"], extends: [typescript.configs.recommended] },
  layering,
);
