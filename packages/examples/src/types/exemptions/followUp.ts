import { groupBy, linesOf } from '@tsdoc-kit/rules';
import type { Exemption } from './Exemption.js';

/** One wrong argument often gives an error for each call around it. The innermost is the one to fix. */
export const FOLLOW_UP: Exemption = {
  name: 'follow-up',
  reason: 'another error is reported in the same statement and on the same line',
  example: "weigh(String(weigh('1')));",
  upTo: 'usual',
  matcherFor({ source, remaining }) {
    const lines = linesOf(source);
    const groups = groupBy(remaining, ({ pos, statement }) => `${statement?.range[0]} ${lines.lineAt(pos)}`);
    const leading = new Set(
      Array.from(groups.values(), (group) => group.toSorted((a, b) => a.end - b.end)[0]),
    );
    return (error) => !leading.has(error);
  },
};
