import { create } from "content-disposition";

/** How `download` names and offers a file. */
export interface DownloadOptions {
  readonly filename: string;
  /** The media type. Defaults to a `Blob`'s own, else `application/octet-stream`. */
  readonly type?: string;
  /** Asks the browser to show the file instead of saving it. */
  readonly inline?: boolean;
}

/**
 * A reply that hands over a file, under any name, and that no cache keeps.
 *
 * @example
 * run: ({ values }) => download(JSON.stringify(values), { filename: "draft.json", type: "application/json" })
 */
export function download(
  body: string | Uint8Array | ArrayBuffer | Blob | ReadableStream,
  { filename, type, inline = false }: DownloadOptions,
): Response {
  const name = safeName(filename);
  const fallback = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]|["%/\\]/gu, "_");
  return new Response(body as BodyInit, {
    headers: {
      "Content-Type": type || (body instanceof Blob && body.type) || "application/octet-stream",
      "Content-Disposition": create(name, { type: inline ? "inline" : "attachment", fallback }),
      "Cache-Control": "private, no-store",
      "X-Content-Type-Options": "nosniff",
    },
  });
}

/** Without path separators, control characters, or the direction marks that can disguise an extension. */
export function safeName(filename: string): string {
  return (
    filename
      .toWellFormed()
      .replace(/[\p{Cc}\p{Bidi_Control}/\\]/gu, "_")
      .trim() || "download"
  );
}
