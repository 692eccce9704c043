/** Thrown when only a real parser can tell. It is made once, as nobody reads its stack. */
export const UNCERTAIN = new Error('the skim is not certain');
