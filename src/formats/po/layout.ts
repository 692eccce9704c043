/** How long the lines of a PO file may be. */
export interface LayoutOptions {
  readonly width?: number;
  readonly wrap?: boolean;
}
