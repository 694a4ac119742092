import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import ts from 'typescript-eslint';

export default ts.config({ ignores: ['target', 'src/api/generated.ts'] }, js.configs.recommended, {
  files: ['**/*.{ts,tsx}'],
  extends: [ts.configs.strictTypeChecked, hooks.configs['recommended-latest']],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    'max-lines': ['error', 400],
    'react-hooks/exhaustive-deps': 'error',
  },
});
