import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig({ ignores: ["build/", "b2-v?.ts", "b2-client/"] }, js.configs.recommended, ts.configs.strict, {
  files: ["*.mjs"],
  languageOptions: { globals: { btoa: "readonly", fetch: "readonly" } },
});
