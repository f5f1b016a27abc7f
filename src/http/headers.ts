export type HeaderSet = Readonly<Record<string, string>>;

/** What every page is sent with. `imageOrigin` admits a logo that is hosted elsewhere. */
export function securityHeaders(imageOrigin?: string): HeaderSet {
  return {
    "Content-Security-Policy": [
      "default-src 'self'",
      `img-src 'self' data:${imageOrigin ? ` ${imageOrigin}` : ""}`,
      "object-src 'none'",
      "base-uri 'none'",
      "frame-ancestors 'none'",
    ].join("; "),
    // Not `no-referrer`: browsers then send `Origin: null` with our own posts.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Opener-Policy": "same-origin",
  };
}

/** A fragment is never a document, so should one be opened as such it may do nothing at all. */
export const FRAGMENT_HEADERS: HeaderSet = {
  "Content-Type": "text/html; charset=utf-8",
  "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};
