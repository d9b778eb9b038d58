// What holds for every tsdoc.json. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import { TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { TSDocConfigFile } from '../src/index.js';

function applied(text) {
  const file = TSDocConfigFile.loadFromText(text);
  const configuration = new TSDocConfiguration();
  file.configureParser(configuration);
  const places = file.log.messages.map(({ messageId, textRange }) => {
    return { messageId, ...textRange.getLocation(textRange.pos) };
  });
  return { file, places, settings: TSDocConfigFile.loadFromParser(configuration).saveToObject() };
}

export const loaderPromises = {
  'nothing throws, and each error is one line with a place'(text) {
    const { file, places } = applied(text);
    assert.equal(file.hasErrors, places.length > 0);
    if (!file.hasErrors) return;
    const lines = file.getErrorSummary().trimEnd().split('\n');
    assert.equal(lines.length, places.length);
    for (const line of lines) assert.match(line, /^\d+:\d+: \S.*[.?]$/);
  },

  'a byte-order mark and CRLF make no difference'(text) {
    const [clean, saved] = [text, `\ufeff${text.replaceAll('\n', '\r\n')}`].map(applied);
    assert.deepEqual([saved.places, saved.settings], [clean.places, clean.settings]);
  },

  'the state that a file gives can be saved and loaded again'(text) {
    const { settings } = applied(text);
    const again = applied(JSON.stringify(settings));
    assert.deepEqual([again.places, again.settings], [[], settings]);
  },
};
