import { type DefaultTreeAdapterMap, InsertionMode, Parser, type Token } from 'parse5';

type Tree = DefaultTreeAdapterMap;

/** A start or end tag as it was written. */
export interface Tag {
  readonly token: Token.TagToken;
  /** Only for a start tag that made no element: the node that it stood in. */
  readonly droppedIn?: Tree['parentNode'] | undefined;
}

export interface DroppedText {
  value: string;
  location: Token.Location;
}

/** Among columns and frames, HTML has no place for text. */
const TEXTLESS = new Set([
  InsertionMode.IN_COLUMN_GROUP,
  InsertionMode.IN_FRAMESET,
  InsertionMode.AFTER_FRAMESET,
  InsertionMode.AFTER_AFTER_FRAMESET,
]);

/** Builds the browser's tree, and notes what finds no place in it. parse5 reports no error for that. */
export class RecordingParser extends Parser<Tree> {
  readonly tags: Tag[] = [];
  readonly droppedTexts: DroppedText[] = [];
  #lastPlaced: Token.Location | null = null;

  override _attachElementToTree(...args: Parameters<Parser<Tree>['_attachElementToTree']>): void {
    this.#lastPlaced = args[1];
    super._attachElementToTree(...args);
  }

  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    const isPlaced = this.#lastPlaced === token.location;
    this.tags.push({ token, droppedIn: isPlaced ? undefined : (this.openElements.current ?? this.document) });
  }

  override onEndTag(token: Token.TagToken): void {
    // The parser handles some end tags twice.
    if (this.tags.at(-1)?.token !== token) this.tags.push({ token });
    super.onEndTag(token);
  }

  override onCharacter(token: Token.CharacterToken): void {
    super.onCharacter(token);
    this.#watchText(token);
  }

  override onWhitespaceCharacter(token: Token.CharacterToken): void {
    super.onWhitespaceCharacter(token);
    this.#watchText(token);
  }

  /** Text comes a word at a time. */
  #watchText({ chars, location }: Token.CharacterToken): void {
    if (!location || !TEXTLESS.has(this.insertionMode)) return;
    const last = this.droppedTexts.at(-1);
    if (last?.location.endOffset === location.startOffset) {
      last.value += chars;
      last.location = { ...last.location, endOffset: location.endOffset };
    } else this.droppedTexts.push({ value: chars, location });
  }
}
