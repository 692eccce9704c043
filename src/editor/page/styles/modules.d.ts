/** The build gives a `.shadow.css` file as text, and bundles any other. */
declare module '*.css' {
  const text: string;
  export default text;
}
