// What holds for every tsdoc.json. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import { TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { TSDocConfigFile } from '../src/index.js';

function applied(text) {
  const file = TSDocConfigFile.loadFromText(text);
  const configuration = new TSDocConfiguration();
  file.configureParser(configuration);
  const errors = file.hasErrors ? file.getErrorSummary().trimEnd().split('\n') : [];
  return {
    errors,
    messageCount: file.log.messages.length,
    settings: TSDocConfigFile.loadFromParser(configuration).saveToObject(),
  };
}

export const loaderPromises = {
  'nothing throws, and each error is one line with a place'(text) {
    const { errors, messageCount } = applied(text);
    assert.equal(errors.length, messageCount);
    for (const line of errors) assert.match(line, /^\d+:\d+: \S.*[.?]$/);
  },

  'a byte-order mark and CRLF make no difference'(text) {
    const [clean, saved] = [text, `\ufeff${text.replaceAll('\n', '\r\n')}`].map(applied);
    assert.deepEqual(saved, clean);
  },

  'the state that a file gives can be saved and loaded again'(text) {
    const { settings } = applied(text);
    const again = applied(JSON.stringify(settings));
    assert.deepEqual([again.errors, again.settings], [[], settings]);
  },
};
