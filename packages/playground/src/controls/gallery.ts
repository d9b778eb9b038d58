import { button, byId, element } from '../dom.js';
import { SAMPLES, type Sample } from '../samples/index.js';

/** Fills the gallery of samples. */
export function fillGallery(onChoose: (sample: Sample) => void): void {
  for (const sample of SAMPLES) {
    const choose = (): void => {
      byId('gallery').hidePopover();
      onChoose(sample);
    };
    const text = [element('strong', {}, sample.title), element('small', {}, sample.lesson)];
    byId('sample-list').append(element('li', {}, button('sample', choose, ...text)));
  }
}
