// Turns the bytes of the terminal into keys.
import { emitKeypressEvents, type Interface, type Key as Keypress } from 'node:readline';

export type Key =
  /** `text` is typed, and `paste` comes all at once. */
  | { readonly name: 'text' | 'paste'; readonly text: string }
  /** Such as `return`, `left`, `ctrl-a`, `alt-b` or `shift-tab`. */
  | { readonly name: string; readonly text?: undefined };

/** How long a lone Escape might still be the start of a longer sequence, in milliseconds. */
const ESCAPE_TIMEOUT = 25;

const WITH_ALT = new Set(['b', 'f', 'd', 'backspace', 'left', 'right', 'up', 'down']);

function keysOf({ name = '', sequence = '', ctrl, meta, shift }: Keypress): Key[] {
  if (/^\P{Cc}+$/u.test(sequence)) return [{ name: 'text', text: sequence }];
  if (name === 'escape') return [{ name }];
  // Escape and then, at once, an ordinary key.
  if (meta && sequence.length === 2 && !WITH_ALT.has(name))
    return [{ name: 'escape' }, ...keysOf({ name, sequence: sequence.slice(1) })];
  if (name === 'enter') return [{ name: 'return' }];
  return [{ name: (ctrl ? 'ctrl-' : meta ? 'alt-' : shift ? 'shift-' : '') + name }];
}

export function listenForKeys(input: NodeJS.ReadableStream, press: (key: Key) => void): void {
  let pasted: string | undefined;
  let previous: string | undefined;
  emitKeypressEvents(input, { escapeCodeTimeout: ESCAPE_TIMEOUT } as unknown as Interface);
  input.on('keypress', (_: unknown, keypress: Keypress) => {
    const { name, sequence = '' } = keypress;
    const endsSameLine = previous === '\r' && sequence === '\n';
    previous = sequence;
    if (name === 'paste-start') pasted = '';
    else if (name === 'paste-end') {
      press({ name: 'paste', text: (pasted ?? '').replace(/\r\n?/g, '\n') });
      pasted = undefined;
    } else if (pasted !== undefined) pasted += sequence;
    else if (!endsSameLine) keysOf(keypress).forEach(press);
  });
}
