/** A cast such as `<string>a`, and a later `'</string>'`, would make an element of all between them. */
export const CLOSES_TYPE = /<\/(?:any|boolean|number|string|unknown)>/;
