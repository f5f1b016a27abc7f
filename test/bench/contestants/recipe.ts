import { zValidator } from "@hono/zod-validator";
import * as z from "zod";
import { fragment, guarded, texts } from "./peer.tsx";

const schema = z.object({ ...texts, guests: z.coerce.number().int().min(1).max(6), terms: z.literal("on") });

export default guarded().post(
  "/check",
  zValidator("form", schema, (result, c) =>
    c.html(fragment(result.error?.issues.find(({ path }) => path[0] === "name")?.message)),
  ),
);
