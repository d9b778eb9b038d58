export { detectTsdocSupport, type TsdocSupport } from './detectTsdocSupport.js';
export { TSDocConfigFile } from './TSDocConfigFile.js';
