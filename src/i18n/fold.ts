const ASCII = /^[ -~]*$/;

/**
 * The form in which texts are compared: the same whatever the letter case, the Unicode form, invisible
 * characters or the spacing. SQLite folds ASCII only, so store this beside the text and index it.
 *
 * @example
 * uniqueKey(" Öl ") === uniqueKey("öl") // true
 */
export function uniqueKey(text: string): string {
  // Stored keys depend on this function: a change needs a new claim id, so that they are rebuilt.
  const folded = ASCII.test(text)
    ? text.toLowerCase()
    : text
        .normalize("NFKC")
        .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
        // The round trip through capitals joins ß, ẞ and ss. Final sigma is only a letter form.
        .toLowerCase()
        .toUpperCase()
        .toLowerCase()
        .replaceAll("ς", "σ")
        .normalize("NFKC");
  return folded.replace(/\s+/g, " ").trim();
}
