// Where Excel's separator is the semicolon, it starts a new cell at one even inside our quotes.
const BEFORE_FORMULA = /(^|;)(?='*[=+\-@＝＋－＠\t\r])/g;
const GUARD = /(^|;)'(?='*[=+\-@＝＋－＠\t\r])/g;

/** Puts an apostrophe before whatever a spreadsheet would run as a formula. */
export function guardCell(text: string): string {
  return text.replace(BEFORE_FORMULA, "$1'");
}

/** The exact inverse of `guardCell`. */
export function unguardCell(text: string): string {
  return text.replace(GUARD, '$1');
}
