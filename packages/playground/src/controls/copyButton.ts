import { byId } from '../dom.js';

const FEEDBACK_MS = 1600;

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is served over plain HTTP has no clipboard, and a visitor can deny it.
    return false;
  }
}

/** Makes a button copy a text, and say for a moment how that went. */
export function copyOnClick(
  button: HTMLElement,
  read: () => Promise<string | undefined> | string | undefined,
): void {
  const label = button.querySelector('span') ?? button;
  const idleText = label.textContent;
  let timer = 0;
  button.addEventListener('click', async () => {
    const text = await read();
    const outcome = text !== undefined && (await copy(text)) ? 'Copied' : 'Not copied';
    label.textContent = byId('announcer').textContent = outcome;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      label.textContent = idleText;
      byId('announcer').textContent = '';
    }, FEEDBACK_MS);
  });
}
