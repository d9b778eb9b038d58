// The sources are `.txt` files because they hold mistakes on purpose, which no tool should mend.
import type { Session } from '../session/Session.js';
import basics from './basics.txt?raw';
import customTags from './custom-tags.txt?raw';
import dialects from './dialects.txt?raw';
import jsdoc from './jsdoc.txt?raw';
import links from './links.txt?raw';

/** A session that teaches one thing. */
export interface Sample {
  readonly title: string;
  readonly lesson: string;
  readonly session: Session;
}

const PLAIN_CONFIG = `{
  // Define your own tags here, or extend a preset:
  //   "@tsdoc-kit/tsdoc-config/presets/jsdoc.json"
  //   "@tsdoc-kit/tsdoc-config/presets/typedoc.json"
  //   "@tsdoc-kit/tsdoc-config/presets/api-extractor.json"
  "extends": [],
  "tagDefinitions": []
}
`;

const JSDOC_CONFIG = `{
  // Keeps JSDoc's own tags, such as @since.
  "extends": ["@tsdoc-kit/tsdoc-config/presets/jsdoc.json"]
}
`;

const CUSTOM_CONFIG = `{
  // Brings @category and the other tags that TypeDoc reads.
  "extends": ["@tsdoc-kit/tsdoc-config/presets/typedoc.json"],
  "tagDefinitions": [
    { "tagName": "@owner", "syntaxKind": "block" },
    { "tagName": "@audited", "syntaxKind": "modifier" },
    { "tagName": "@ticket", "syntaxKind": "inline" }
  ]
}
`;

function sample(title: string, lesson: string, source: string, config = PLAIN_CONFIG): Sample {
  return { title, lesson, session: { source, config, dialect: 'strict', rules: 'recommended' } };
}

/** The gallery. The first sample is what the page opens with. */
export const SAMPLES: readonly Sample[] = [
  sample('Basics', 'A summary, blocks and a modifier, with slips to fix.', basics),
  sample('Links', 'Links to declarations and pages, and inherited text.', links),
  sample('Custom tags', 'Tags of your own, and a preset, in tsdoc.json.', customTags, CUSTOM_CONFIG),
  sample('Moving from JSDoc', 'Types, brackets and synonyms, converted in one step.', jsdoc, JSDOC_CONFIG),
  sample('Strict beside lenient', 'The same words with and without escapes.', dialects),
];
