import type * as Yaml from 'yaml';

/** The value of a YAML text as far as it can be read, and its first mistake. */
export function parseYaml(text: string): { value?: unknown; mistake?: string | undefined } {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Only a workspace of pnpm pays for loading it.
  const { parseDocument }: typeof Yaml = require('yaml');
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' });
  const mistake = document.errors[0]?.message.replace(/:?\n.*/s, '.');
  try {
    return { value: document.toJS(), mistake };
  } catch (error) {
    return { mistake: mistake ?? `${(error as Error).message}.` };
  }
}
