import { readdirSync } from "node:fs";
import eslint from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import typescript from "typescript-eslint";

const folders = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
  .map(({ name }) => name);

/** Each folder may import only from itself, from packages and from the kit's entry points. */
const zones = folders.map((folder) => ({
  target: folders.filter((other) => other !== folder),
  from: folder,
  except: folder === "console-kit" ? ["src/index.ts", "src/testing/index.ts"] : [],
  message: "Extensions share code only through @lintel/console-kit.",
}));

export default defineConfig(
  globalIgnores(["target/", "*/target/"]),
  {
    files: ["**/*.{ts,tsx}"],
    extends: [eslint.configs.recommended, typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones }],
      eqeqeq: "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  // The fixtures of end-to-end tests are linted, but are not part of the type-checked project.
  { files: ["*/src/test/**/*.{ts,tsx}"], extends: [typescript.configs.disableTypeChecked] },
);
