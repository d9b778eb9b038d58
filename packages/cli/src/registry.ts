import { DECLARATION_RULES } from '@tsdoc-kit/declarations';
import { RuleRegistry } from '@tsdoc-kit/engine';

/** The rules of all commands. They share `tsdoc-kit.json`, so each has to accept the others' rules there. */
export const registry = new RuleRegistry(DECLARATION_RULES);
