import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'

// ESLint is started in the repository's root, so the paths start there.
const runtime = 'api-snapshot-core/src/main/resources/**/{runtime,toolchains}/**'
const page = 'api-snapshot-core/src/main/resources/**/report/page/*.js'

export default defineConfig(
  globalIgnores(['**/target/', '**/*.snapshot.js', '**/src/test/resources/', '**/src/it/']),
  js.configs.recommended,
  {
    plugins: { '@stylistic': stylistic },
    rules: {
      '@stylistic/indent': ['error', 2, { SwitchCase: 1, flatTernaryExpressions: true }],
      '@stylistic/quotes': ['error', 'single', { avoidEscape: true }],
      '@stylistic/semi': ['error', 'never'],
      'no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    ignores: [runtime, page],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    files: [page],
    languageOptions: { globals: globals.browser },
  },
  {
    // GraalJS runs each of these as a strict function (exports, require, module, host).
    files: [`${runtime}/*.js`],
    languageOptions: {
      sourceType: 'commonjs',
      parserOptions: { ecmaFeatures: { impliedStrict: true } },
      globals: { host: 'readonly' },
    },
  },
)
