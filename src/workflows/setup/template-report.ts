/** What a trial of the configuration gives for one template. */
export interface TemplateReport {
  readonly template: string;
  readonly messageCount: number;
  /** Only if the project has a template or a translation to compare with. */
  readonly comparison?: {
    readonly file: string;
    readonly total: number;
    readonly found: number;
    /** A few of the messages that are not found, and of those that are new. */
    readonly missing: readonly Example[];
    readonly added: readonly Example[];
  };
}

export interface Example {
  readonly msgid: string;
  readonly reason: string;
}
