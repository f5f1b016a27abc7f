/**
 * Shares `total` among columns that want the given widths. Narrow columns, such as dates and amounts, get all
 * they want; the wide ones split the rest and wrap. Gives nothing if one would have to wrap below `narrowest`.
 */
export function shareWidth(
  wanted: readonly number[],
  total: number,
  narrowest: number,
): number[] | undefined {
  let left = total;
  for (const [index, width] of wanted.toSorted((a, b) => a - b).entries()) {
    const share = left / (wanted.length - index);
    if (width > share) return share < narrowest ? undefined : wanted.map((each) => Math.min(each, share));
    left -= width;
  }
  return wanted.map((width) => width + left / wanted.length);
}
