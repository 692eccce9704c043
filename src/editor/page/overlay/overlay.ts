/** Runs in a development page. It holds no token and calls no route: it only makes links to the editor. */
import styles from './panel.shadow.css';
import { ATTRIBUTES, type MarkedText, markedIn } from './texts';

const EDITOR = new URL((document.currentScript as HTMLScriptElement).src).origin;
const OUTLINE =
  '[data-potsmith] { outline: 2px dashed #c2552a !important; outline-offset: 2px; cursor: pointer !important; }';
const WINDOW = 'potsmith-editor';

const hrefOf = (name: string) => `${EDITOR}/?mark=${name}`;

function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
) {
  const element = document.createElement(name);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** Made by script, as the page's content security policy may forbid a style element. */
function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

function start(): void {
  const [summary, list] = [make('summary', {}), make('ul', {})];
  const outlines = make('input', { type: 'checkbox', checked: true });
  const panel = make(
    'details',
    { open: true },
    summary,
    make('label', {}, outlines, 'Outline them, and edit on a click'),
    list,
  );
  const host = make('aside', { id: 'potsmith-overlay', ariaLabel: 'Translations on this page' });
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheetOf(styles)];
  shadow.append(panel);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheetOf(OUTLINE)];

  let found: MarkedText[] = [];
  const scan = () => {
    // An application may replace all that the body has.
    if (!host.isConnected) document.body.append(host);
    for (const { element } of found) element.removeAttribute('data-potsmith');
    found = markedIn(document.body);
    if (outlines.checked) for (const { element, name } of found) element.setAttribute('data-potsmith', name);
    const texts = [...new Map(found.map(({ name, text }) => [name, text]))];
    summary.textContent = `${texts.length} ${texts.length === 1 ? 'text' : 'texts'} on this page`;
    if (list.textContent === texts.map(([, text]) => text).join('')) return;
    list.replaceChildren(
      ...texts.map(([name, text]) =>
        make('li', {}, make('a', { href: hrefOf(name), target: WINDOW, dir: 'auto' }, text)),
      ),
    );
  };
  let isDue = false;
  const soon = () => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      scan();
    }, 200);
  };
  new MutationObserver(soon).observe(document.documentElement, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ATTRIBUTES,
  });
  outlines.addEventListener('change', scan);
  addEventListener('click', onClick, true);
  scan();
}

function onClick(event: MouseEvent): void {
  const name = event
    .composedPath()
    .map((target) => target instanceof Element && target.getAttribute('data-potsmith'))
    .find(Boolean);
  if (!name) return;
  event.preventDefault();
  event.stopPropagation();
  open(hrefOf(name), WINDOW);
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
