/** Teaches potsmith a language. Offsets index the text that `read` is given, whose lines end in LF. */
export interface Plugin {
  readonly name: string;
  /** Such as `.liquid`. */
  readonly extensions: readonly string[];
  /** It may depend on nothing but the text, as it runs on any thread, and for any revision. */
  read(text: string): {
    /** Stretches of the text that are code in a language which potsmith reads. */
    readonly regions?: readonly { readonly language: string; readonly start: number; readonly end: number }[];
    readonly messages?: readonly {
      readonly msgid: string;
      readonly offset: number;
      readonly plural?: string;
      readonly context?: string;
      readonly domain?: string;
      readonly note?: string;
    }[];
  };
}
