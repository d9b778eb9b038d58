import tsdoc from '@tsdoc-kit/eslint-plugin-tsdoc';
import parser from '@typescript-eslint/parser';

export default [{ files: ['**/*.ts'], languageOptions: { parser } }, tsdoc.configs.recommended];
