import js from "@eslint/js";
import vue from "eslint-plugin-vue";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["dist", "target", "test-results", "www/generated", "examples/built"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...vue.configs["flat/essential"],
  {
    files: ["**/*.vue"],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // The component is named as the product is, and `ChromaCut` would stand for the element too.
    rules: { "vue/multi-word-component-names": "off" },
  },
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
];
