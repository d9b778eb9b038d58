import path from 'node:path';
import { Failure } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, countFlag, switchFlag } from '../arguments/flags.js';

/** `tsdoc-kit lsp`, which an editor starts. */
export const lsp = defineCommand({
  name: 'lsp',
  description: 'Runs the language server, which shows the reports of verify in an editor.',
  flags: {
    stdio: switchFlag('Talk over standard input and output, as it does without this flag.'),
    // The protocol recommends this name, and its library reads the value.
    clientProcessId: countFlag('End when this process does.', 1),
    config: configFlag,
  },
  async run({ config }, paths) {
    if (paths.length > 0)
      throw new Failure(`lsp gets its files from the editor, so leave out "${paths[0]}".`);
    // No other command pays for loading the protocol's library.
    const { serve } = await import('../lsp/serve.js');
    serve(config && path.resolve(config));
    return 0;
  },
});
