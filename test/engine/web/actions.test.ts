import { HTTPException } from "hono/http-exception";
import { describe, expect, it, vi } from "vitest";
import { download, field, loader, problem, setFlash } from "../../../src/index.ts";
import { mount } from "./support.ts";

const fields = { name: field.text({ label: "Name" }), note: field.text({ label: "Note", required: false }) };
const env = { SECRET: "a secret" };
const viaScript = { "hx-request": "true" };
const cookieOf = ({ headers }) => ({
  cookie: headers
    .getSetCookie()
    .map((one) => one.split(";")[0])
    .join("; "),
});

describe("an action", () => {
  const ran = [];
  const form = mount(
    {
      fields,
      actions: {
        save: { label: "Save", run: ({ redirect, values }) => redirect("/form", `Saved ${values.name}`) },
        copy: {
          label: "Copy",
          run: ({ values }) => download(values.name, { filename: "name.txt", type: "text/plain" }),
        },
        veto: {
          label: "Veto",
          run: ({ refuse, values }) => refuse(problem("No {who}", { who: values.name }), { on: "name" }),
        },
        halt: { label: "Halt", run: ({ refuse }) => refuse("Not today") },
        stay: { label: "Stay", immediate: true, run: ({ refuse }) => refuse("Cannot leave") },
        leave: { label: "Leave", immediate: true, run: () => void ran.push("leave") },
        own: {
          label: "Own",
          async run({ c }) {
            await setFlash(c, "Made by hand");
            return Response.redirect("https://own.example/form", 302);
          },
        },
      },
    },
    {},
    env,
  );

  it.each([
    ["save", "Saved <Zoë>"],
    ["own", "Made by hand"],
  ])("%s redirects with a flash", async (_action, text) => {
    const reply = await form.post({ name: "<Zoë>", _action });
    expect(reply.headers.getSetCookie()).toHaveLength(1);
    expect((await (await form.get("", cookieOf(reply))).one("[data-flash] p")).text).toBe(text);
    expect(form.submitted).toEqual([]);
  });

  it("returns a file, but only for valid input", async () => {
    const reply = await form.post({ name: "Zoë", _action: "copy" });
    expect([reply.html, reply.headers.get("content-disposition")]).toEqual([
      "Zoë",
      expect.stringContaining("name.txt"),
    ]);
    expect((await form.post({ _action: "copy" })).verdicts.name).toBe("error: Fill in “Name”");
  });

  it("refuses on a field or on the form, and keeps what was typed", async () => {
    const vetoed = await form.post({ name: "Zoë", _action: "veto" });
    expect([vetoed.status, vetoed.verdicts.name, (await vetoed.one("[name=name]")).value]).toEqual([
      422,
      "error: No Zoë",
      "Zoë",
    ]);
    const halted = await form.post({ name: "Zoë", _action: "halt" });
    expect([halted.verdicts._form, (await halted.one("[data-summary] a")).text]).toEqual([
      "error: Not today",
      "Not today",
    ]);
  });

  it("skips validation if it is immediate", async () => {
    const left = await form.post({ _action: "leave", _lang: "de" });
    expect([left.status, left.headers.get("location"), ran]).toEqual([303, "/form?lang=de", ["leave"]]);
    expect((await form.post({ _action: "stay" })).verdicts).toEqual({
      name: "idle",
      note: "idle",
      _form: "error: Cannot leave",
    });
  });

  it.each(["nope", "toString", "add:name", "lang:xx", "remove:"])("%s is no button", async (_action) => {
    const page = await form.post({ name: "Zoë", _action });
    expect([page.status, (await page.one("[name=name]")).value]).toEqual([400, "Zoë"]);
  });

  it("moves or redraws the page when the script sent the form", async () => {
    const moved = await form.post({ name: "Zoë", _action: "save" }, viaScript);
    expect([moved.status, moved.headers.get("hx-redirect"), moved.headers.get("location")]).toEqual([
      204,
      "/form",
      null,
    ]);
    expect(moved.headers.getSetCookie()).toHaveLength(1);
    const refused = await form.post({}, viaScript);
    expect([refused.status, refused.html]).toEqual([422, expect.stringMatching(/^<div id="test--form"/)]);
  });
});

describe("middleware", () => {
  it("wraps the validation and the action, and may answer instead", async () => {
    const seen = [];
    const watch = async (c, next) => {
      await next();
      seen.push(c.res.status);
      c.header("X-Seen", "yes");
    };
    const gate = (c, next) => (c.req.header("x-key") ? next() : c.text("Who is there?", 401));
    const form = mount({ fields }, { submitMiddleware: [gate, watch] });
    expect((await form.post({ name: "Zoë" })).html).toBe("Who is there?");
    await form.post({}, { "x-key": "1" });
    const { headers } = await form.post({ name: "Zoë" }, { "x-key": "1", ...viaScript });
    expect([seen, form.submitted.length]).toEqual([[422, 303], 1]);
    expect(["x-seen", "hx-redirect", "location"].map((name) => headers.get(name))).toEqual([
      "yes",
      "/done",
      null,
    ]);
  });

  it("belongs to its own action, and its exceptions to the app", async () => {
    const deny = () => {
      throw new HTTPException(401, { message: "Sign in" });
    };
    const form = mount({ fields, actions: { drop: { label: "Drop", immediate: true, middleware: [deny] } } });
    expect(await form.post({ _action: "drop" })).toMatchObject({ status: 401, html: "Sign in" });
    expect((await form.post({ name: "Zoë" })).status).toBe(303);
  });
});

describe("a failure", () => {
  const broken = loader(() => {
    throw new Error("The list is away");
  });

  it.each([
    ["in the action", { fields }, { submit: broken }],
    [
      "in a loader",
      {
        fields: {
          ...fields,
          kind: field.choice({ label: "Kind", options: broken }),
          day: field.date({ label: "Day", min: broken }),
        },
      },
      {},
    ],
  ])("%s brings the form back with a reference that is in the log", async (_, definition, options) => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const page = await mount(definition, options).post({ name: "Zoë", kind: "a", _id: "page-1" });
    const { id, error } = JSON.parse(logged.mock.calls[0][0]);
    logged.mockRestore();
    expect([page.status, error.message]).toEqual([500, "The list is away"]);
    expect((await page.all("[data-notice] p")).map(({ text }) => text)).toEqual([
      "Something went wrong on our side. Your answers are still here: try again.",
      `Reference: ${id}`,
    ]);
    expect([(await page.one("[name=name]")).value, (await page.one("[name=_id]")).value]).toEqual([
      "Zoë",
      "page-1",
    ]);
  });
});

describe("row buttons", () => {
  const row = { what: field.text({ label: "What" }), count: field.integer({ label: "Count", default: 1 }) };
  const form = mount({ fields: { items: field.rows({ label: "Items", min: 1, max: 3, fields: row }) } });
  const state = async (body) => {
    const page = await form.post(body);
    return {
      values: (await page.all("input[type=text]")).map(({ name, value }) => `${name}=${value}`).join(" "),
      buttons: (await page.all(".fw-field button")).map(({ value }) => value).join(" "),
      focus: (await page.one("[autofocus]")).name,
    };
  };

  it("add a row of defaults up to the maximum, and close gaps", async () => {
    const full = {
      values: "items.0.what=a items.0.count= items.1.what=b items.1.count= items.2.what= items.2.count=1",
    };
    expect(await state("items.0.what=a&items.7.what=b&_action=add:items")).toEqual({
      ...full,
      buttons: "remove:items.0 remove:items.1 remove:items.2",
      focus: "items.2.what",
    });
    expect(await state("items.0.what=a&items.1.what=b&items.2.count=1&_action=add:items")).toMatchObject(
      full,
    );
  });

  it("remove a row down to the minimum", async () => {
    const last = { values: "items.0.what=a items.0.count=", buttons: "add:items", focus: "items.0.what" };
    expect(await state("items.0.what=a&items.1.what=b&_action=remove:items.1")).toEqual(last);
    expect(await state("items.0.what=a&_action=remove:items.0")).toEqual(last);
  });
});
