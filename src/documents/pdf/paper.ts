/** A page's measures, in points. */
export interface Paper {
  width: number;
  height: number;
  textWidth: number;
  textHeight: number;
}

export const MARGIN = { top: 60, side: 56, bottom: 72 };

/** Letter for American English, A4 for any other locale. */
export function paperFor(locale: string): Paper {
  const [width, height] = /-(?:US|CA)(?:-|$)/i.test(locale) ? [612, 792] : [595.28, 841.89];
  return {
    width,
    height,
    textWidth: width - 2 * MARGIN.side,
    textHeight: height - MARGIN.top - MARGIN.bottom,
  };
}
