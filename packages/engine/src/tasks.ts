// How two commands set a workspace up. The language server does the work of both.
import type { WorkspaceOptions } from '@tsdoc-kit/workspace';

/** What `verify` puts over the configuration. */
export const AS_VERIFY: Partial<WorkspaceOptions> = { defaultPreset: 'essential', acceptsJsdoc: true };

/** The one rule of `format`, with what holds where neither a flag nor the configuration says otherwise. */
export const FORMAT_RULE = { ruleId: 'tsdoc/format', defaults: { width: 80, reflow: true }, options: {} };
