import type { Handler } from "hono";

/** A script or stylesheet whose name holds a hash of its content. */
export interface Asset {
  readonly name: string;
  readonly type: string;
  /** A page needs only the name, so the text is loaded when it is asked for. */
  body(): Promise<string>;
}

/** Serves the asset named by the route's `:asset` parameter. */
export function serveAssets(assets: readonly Asset[]): Handler {
  return async function asset(c) {
    const found = assets.find(({ name }) => name === c.req.param("asset"));
    if (!found) return c.notFound();
    return c.body(await found.body(), 200, {
      "Content-Type": found.type,
      "Cache-Control": "public, max-age=31536000, immutable",
      "X-Content-Type-Options": "nosniff",
    });
  };
}
