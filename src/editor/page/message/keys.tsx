export type Action = 'saveAndNext' | 'save' | 'review' | 'copy' | 'next' | 'previous';

const MODIFIER = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';

const SHORTCUTS = [
  [[MODIFIER, 'Enter'], 'Save and go to the next'],
  [[MODIFIER, 'S'], 'Save'],
  [[MODIFIER, 'U'], 'Save for review'],
  [[MODIFIER, 'B'], 'Copy the source'],
  [['Ctrl', '1…9'], 'Insert a placeholder'],
  [['Alt', '↓ ↑'], 'Next or previous'],
  [[MODIFIER, 'K'], 'Search'],
] as const;

/** An action, or the index of a placeholder. Ctrl with Alt is how some keyboards type letters. */
export function actionOf({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  isComposing,
}: KeyboardEvent): Action | number | undefined {
  if (isComposing || shiftKey || altKey === (ctrlKey || metaKey)) return undefined;
  if (altKey) return ({ ArrowDown: 'next', ArrowUp: 'previous' } as const)[key];
  if (/^Digit[1-9]$/.test(code)) return ctrlKey ? Number(code.at(-1)) - 1 : undefined;
  // On a keyboard with another alphabet, the key's place counts.
  const name = /^(?:[a-z]|Enter)$/i.test(key) ? key.toLowerCase() : code.replace('Key', '').toLowerCase();
  return ({ enter: 'saveAndNext', s: 'save', u: 'review', b: 'copy' } as const)[name];
}

export function Keys() {
  return (
    <dl class="keys">
      {SHORTCUTS.map(([keys, meaning]) => (
        <div key={meaning}>
          <dt>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
