/** What is typed between "save and next" and the next message's arrival is meant for that one. */

/** By then it is not coming, and the text goes where it was typed. */
const LONGEST_MS = 5000;

let held: { text: string; timer: number } | undefined;

export const isHolding = () => held !== undefined;

export function hold(giveUp: (text: string) => void): void {
  held ??= { text: '', timer: setTimeout(() => giveUp(release()), LONGEST_MS) };
}

export function release(): string {
  const { text = '', timer } = held ?? {};
  clearTimeout(timer);
  held = undefined;
  return text;
}

addEventListener('beforeinput', (event) => {
  if (!held || !event.cancelable || !(event.target instanceof HTMLTextAreaElement)) return;
  event.preventDefault();
  if (event.inputType === 'deleteContentBackward') held.text = [...held.text].slice(0, -1).join('');
  else held.text += event.inputType === 'insertLineBreak' ? '\n' : (event.data ?? '');
});
