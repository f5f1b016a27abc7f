/** @jsxImportSource hono/jsx */
import { describe, expect, it } from "vitest";
import { field } from "../../../src/index.ts";
import { mount } from "./support.ts";

const options = { a: "A", b: "B" };

describe("a fresh page", () => {
  const form = mount({
    fields: {
      name: field.text({ label: "Name", default: ({ c }) => c.req.header("x-name") }),
      day: field.date({ label: "Day", default: "2027-03-27" }),
      price: field.money({ label: "Price", currency: "EUR" }),
      news: field.checkbox({ label: "News", default: true }),
      tags: field.choices({ label: "Tags", options, required: false, default: ["b"] }),
      secret: field.password({ label: "Secret", default: "never shown" }),
    },
  });
  const valuesOf = async (page) =>
    (await page.all("input[type=text], input[type=password], input[checked]")).map(
      ({ name, value }) => `${name}=${value ?? "on"}`,
    );

  it("shows the defaults in the page's locale, and no verdict", async () => {
    const page = await form.get("?lang=de", { "x-name": "Zoe" });
    expect(await valuesOf(page)).toEqual([
      "name=Zoe",
      "day=27.03.2027",
      "price=",
      "news=on",
      "tags=b",
      "secret=",
    ]);
    expect(new Set(Object.values(page.verdicts))).toEqual(new Set(["idle"]));
  });

  it("is prefilled by machine values in any locale, or else by text as it is", async () => {
    const page = await form.get("?lang=de&name=%3Cb%3E&day=soon&price=12.50&news=no&tags=a&secret=x");
    expect(await valuesOf(page)).toEqual(["name=<b>", "day=soon", "price=12,50", "tags=a", "secret="]);
  });

  it("posts to its own address with the app's query, less the prefills", async () => {
    const page = await form.get("?next=%2Fhome&lang=fr&name=Zo");
    expect((await page.one("form")).action).toBe("/form?next=%2Fhome");
    expect((await page.one("[data-control=name]"))["hx-post"]).toBe("/form/check?next=%2Fhome");
  });

  it("takes an unticked box as false although it started ticked, and a group as a list", async () => {
    const given = "name=Z&day=2027-03-27&price=1&secret=+x+&stray=1";
    for (const tags of ["", "&tags=b", "&tags=b&tags=a"]) await form.post(given + tags);
    expect(form.submitted[0]).toEqual({
      name: "Z",
      day: "2027-03-27",
      price: "1.00",
      news: false,
      tags: [],
      secret: " x ",
    });
    expect(form.submitted.map(({ tags }) => tags)).toEqual([[], ["b"], ["a", "b"]]);
  });

  it("comes back without the password after a refusal", async () => {
    const page = await form.post({ secret: "hunter2 hunter2", price: "1.5" });
    expect(page.status).toBe(422);
    expect(page.html).not.toContain("hunter2");
    expect(page.verdicts).toMatchObject({
      secret: "idle",
      price: "ok: €1.50",
      name: "error: Fill in “Name”",
    });
    expect((await page.one("[data-message-for=price]"))["data-value"]).toBe("1.50");
  });

  it("serves its own script and stylesheet, cached for good", async () => {
    const page = await form.get();
    const addresses = [(await page.one("script")).src, (await page.one("link[rel=stylesheet]")).href];
    for (const address of addresses) {
      const asset = await form.get(address.replace("/form", ""));
      expect([asset.status, asset.headers.get("cache-control")]).toEqual([
        200,
        "public, max-age=31536000, immutable",
      ]);
    }
    expect(page.headers.get("content-security-policy")).toContain("default-src 'self'");
  });
});

describe("conditions", () => {
  it("are left to the stylesheet where a tick decides", async () => {
    const page = await mount({
      fields: {
        kind: field.choice({ label: "Kind", options }),
        first: field.text({ label: "First", section: "More", when: { kind: "b" } }),
        second: field.text({ label: "Second", when: { kind: "b" } }),
      },
    }).get();
    expect((await page.all("[data-reveals]")).map((one) => [one.value, one["data-reveals"]])).toEqual([
      ["b", "0"],
    ]);
    expect((await page.all("[data-revealed='0']")).map((one) => one.class)).toEqual([
      "fw-section",
      "fw-field",
      "fw-field",
    ]);
    expect(await page.all("noscript")).toEqual([]);
  });

  it("otherwise follow the live check, or the Update button", async () => {
    const form = mount({
      fields: {
        age: field.integer({ label: "Age" }),
        parent: field.text({ label: "Parent", when: { age: (age) => age < 18 } }),
      },
    });
    const isHidden = async (reply) => "data-hidden" in (await (await reply).one("[data-message-for=parent]"));
    expect((await form.get()).html).toContain(
      '<noscript><button type="submit" name="_action" value="update:"',
    );
    expect(await isHidden(form.get())).toBe(true);
    expect(await isHidden(form.check("age", { age: "17" }))).toBe(false);
    expect(await isHidden(form.check("age", { age: "18" }))).toBe(true);
    expect(await isHidden(form.post({ age: "17", _action: "update:" }))).toBe(false);
    expect(form.submitted).toEqual([]);
  });
});

describe("pickers", () => {
  it("get their limits on the clock of the field's zone", async () => {
    const page = await mount({
      fields: {
        at: field.dateTime({ label: "At", timeZone: "Asia/Tokyo", min: "2027-03-27T00:00:00Z" }),
        time: field.time({ label: "Time", max: "17:00" }),
      },
    }).get();
    expect((await page.all("[data-picker]")).map(({ type, min, max }) => [type, min, max])).toEqual([
      ["datetime-local", "2027-03-27T09:00", undefined],
      ["time", undefined, "17:00"],
    ]);
  });
});

describe("your own look", () => {
  const fields = {
    size: field.integer({ label: "Size", widget: "slider" }),
    kind: field.choice({ label: "Kind", options, widget: "select" }),
  };

  it("puts the form in your layout, with your widget, and leaves the headers to you", async () => {
    const page = await mount(
      { fields },
      {
        locales: ["fr"],
        widgets: { slider: ({ attributes, text }) => <input {...attributes} type="range" value={text} /> },
        layout: async ({ c, title, locale, head, children }) => (
          <html lang={locale}>
            <head>{head}</head>
            <body data-page={`${title} ${c.req.path}`}>{children}</body>
          </html>
        ),
      },
    ).get("?size=3&kind=b");
    expect(page.html).toMatch(/^<!doctype html><html lang="fr"><head><meta name="htmx-config"/);
    expect((await page.one("body"))["data-page"]).toBe("Test /form");
    expect(await page.one("[data-control=size] input")).toMatchObject({
      type: "range",
      value: "3",
      name: "size",
    });
    expect((await page.one("select option[selected]")).value).toBe("b");
    expect(await page.all(".fw-languages")).toEqual([]);
    expect(page.headers.has("content-security-policy")).toBe(false);
  });

  it("names a widget that does not exist", () => {
    expect(() => mount({ fields }, { widgets: { sliders: () => "" } })).toThrow(
      'Form "test", field "size": there is no widget "slider". Did you mean "sliders"?',
    );
  });
});

describe("mounting", () => {
  const fields = { name: field.text({ label: "Name" }) };

  it.each([
    [{ fields }, { submit: undefined }, "formRoutes: it has no `submit`. Give it a function."],
    [{ fields }, { locales: [] }, "locales: the list is empty"],
    [
      { fields, rules: (rule) => [rule.unique("name")] },
      {},
      "rule.unique(name): it needs the responses that createApp stores",
    ],
  ])("fails early on a mistake (%#)", (definition, settings, message) => {
    expect(() => mount(definition, settings)).toThrow(message);
  });
});
