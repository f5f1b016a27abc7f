import { parseWithZod } from "@conform-to/zod/v4";
import * as z from "zod";
import { fragment, guarded, texts } from "./peer.tsx";

const schema = z.object({ ...texts, guests: z.number().int().min(1).max(6), terms: z.boolean() });

export default guarded().post("/check", async (c) => {
  const submission = parseWithZod(await c.req.formData(), { schema });
  return c.html(fragment(submission.error?.name?.[0]));
});
