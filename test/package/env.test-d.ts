import { expectTypeOf, it } from "vitest";
import { downloadPdf } from "../../src/app.ts";
import { type ActionContext, defineForm, field, formRoutes, type Values } from "../../src/index.ts";

const form = defineForm({ slug: "a", title: "A", fields: { n: field.integer({ label: "N" }) } });
type Env = { Bindings: { NAME: string }; Variables: { user: number } };

it("gives submit the app's own environment, in a context that fits any action's", () => {
  formRoutes<Values<typeof form>, Env>(form, {
    submit(context) {
      expectTypeOf(context.c.env).toEqualTypeOf<{ NAME: string }>();
      expectTypeOf(context.c.var.user).toEqualTypeOf<number>();
      expectTypeOf(context).toExtend<ActionContext<{ n: number }>>();
      return downloadPdf(context, { filename: "a.pdf" });
    },
  });
});
