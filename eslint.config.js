import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'test/**'];
const ASSEMBLY_SCRIPT = 'runtime/graphics/kernels/assembly/**';
const DOM_GLOBALS = [
  'window',
  'document',
  'navigator',
  'location',
  'localStorage',
  'requestAnimationFrame',
  'ImageData',
];
const NODE_GLOBALS = ['process', 'Buffer'];

export default defineConfig(
  globalIgnores(['dist', 'release', 'projects/*/generated']),
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    // It only tells where React's compiler would give up, and that compiler is not used.
    rules: { 'react-hooks/incompatible-library': 'off' },
  },
  {
    files: ['{cli,codegen,electron,runtime,schema}/**'],
    ignores: ['runtime/platform/browser/**', ...TESTS],
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] },
  },
  {
    files: ['{codegen,runtime,schema}/**'],
    ignores: ['*/**/disk/**', 'codegen/tasks/**', 'runtime/platform/{browser,linux}/**', ...TESTS],
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS, ...NODE_GLOBALS] },
  },
  // Tests carry no type annotations, and AssemblyScript has types of its own, which its compiler checks.
  { files: [...TESTS, ASSEMBLY_SCRIPT], extends: [typescript.configs.disableTypeChecked] },
  { files: [ASSEMBLY_SCRIPT], rules: { eqeqeq: 'off' } },
);
