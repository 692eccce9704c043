declare module '*.po' {
  /** What `potsmith compile` would write. Its shape is that of the format, which the runtime's own types describe. */
  // biome-ignore lint/suspicious/noExplicitAny: each runtime has to accept it
  const data: any;
  export default data;
  /** The format `lingui` gives this instead. */
  // biome-ignore lint/suspicious/noExplicitAny: as above
  export const messages: Record<string, any>;
}
