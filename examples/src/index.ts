export * from './mistakes.js';
export * from './postage.js';
