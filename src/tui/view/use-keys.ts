// Turns Ink's input into single keys. Fast typing arrives in runs, and a paste must not be taken for commands.
import { useInput, type Key } from 'ink';
import { useRef } from 'react';

const NAMES = {
  upArrow: 'up',
  downArrow: 'down',
  leftArrow: 'left',
  rightArrow: 'right',
  pageUp: 'pageup',
  pageDown: 'pagedown',
  home: 'home',
  end: 'end',
  escape: 'escape',
  backspace: 'backspace',
  // Ink's name for the byte that most terminals send for Backspace.
  delete: 'backspace',
} satisfies Partial<Record<keyof Key, string>>;

const CONTROLS: Record<string, string> = { '\r': 'enter', '\n': 'enter', '\t': 'tab', '\x7F': 'backspace' };
const MOUSE_PRESS = /^\[<(\d+);(\d+);(\d+)M$/;
const BUTTONS: Record<string, string> = { 0: 'click', 64: 'wheel-up', 65: 'wheel-down' };
const [PASTE_START, PASTE_END] = ['[200~', '[201~'];

export function useKeys(onKey: (key: string, isPasted: boolean) => void): void {
  const isPasting = useRef(false);
  useInput((input, key) => {
    if (input === PASTE_START || input === PASTE_END) isPasting.current = input === PASTE_START;
    else if (isPasting.current) for (const char of input.replace(/\p{Cc}/gu, '')) onKey(char, true);
    else for (const name of keysOf(input, key)) onKey(name, false);
  });
}

function keysOf(input: string, key: Key): string[] {
  const [, button = '', x, y] = MOUSE_PRESS.exec(input) ?? [];
  if (button in BUTTONS) return [`${BUTTONS[button]} ${x} ${y}`];
  const named = Object.entries(NAMES).find(([flag]) => key[flag as keyof Key]);
  if (named) return [named[1]];
  if (key.tab) return [key.shift ? 'shift+tab' : 'tab'];
  if (key.ctrl) return [`ctrl+${input}`];
  // Ink hands on a control sequence that it does not know without its escape character.
  if (key.meta || /^\[[\d;?<]+[ -/]*[@-~]$/.test(input)) return [];
  return [...input].map(
    (char) => CONTROLS[char] ?? (char < ' ' ? `ctrl+${String.fromCharCode(char.charCodeAt(0) + 96)}` : char),
  );
}
