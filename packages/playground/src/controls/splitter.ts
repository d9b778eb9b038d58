const [LEAST, MOST] = [20, 80];
const STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -5,
  ArrowUp: -5,
  ArrowRight: 5,
  ArrowDown: 5,
  Home: -100,
  End: 100,
};

/** Lets a separator share out its parent between the parts on its two sides, by pointer or by arrow keys. */
export function makeSplitter(separator: HTMLElement): void {
  const parent = separator.parentElement!;
  const initial = Number(separator.ariaValueNow);

  function moveTo(percent: number): void {
    const share = Math.min(Math.max(percent, LEAST), MOST);
    parent.style.setProperty('--share', `${share}%`);
    separator.ariaValueNow = share.toFixed(0);
  }

  separator.tabIndex = 0;
  separator.ariaValueMin = String(LEAST);
  separator.ariaValueMax = String(MOST);
  separator.addEventListener('pointerdown', ({ pointerId }) => separator.setPointerCapture(pointerId));
  separator.addEventListener('pointermove', ({ pointerId, x, y }) => {
    if (!separator.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = parent.getBoundingClientRect();
    moveTo(100 * (separator.ariaOrientation === 'vertical' ? (x - left) / width : (y - top) / height));
  });
  separator.addEventListener('dblclick', () => moveTo(initial));
  separator.addEventListener('keydown', (event) => {
    const step = STEPS[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    moveTo(Number(separator.ariaValueNow) + step);
  });
}
