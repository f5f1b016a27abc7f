import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  answer,
  control,
  expectVerdict,
  fillIn,
  focusedName,
  message,
  registrant,
  submit,
  useSite,
} from "./support.ts";

const site = useSite();

describe.each([
  { scripts: "on", javaScriptEnabled: true },
  { scripts: "off", javaScriptEnabled: false },
])("with JavaScript $scripts", ({ javaScriptEnabled }) => {
  it("registers, confirms once and hands over the receipt", async () => {
    const page = await site.open("/f/registration", { javaScriptEnabled, timezoneId: "Asia/Tokyo" });
    expect(await control(page, "company").isVisible()).toBe(false);
    await fillIn(page, registrant({ born: "010202", diet: "vegan", invoice: "on", company: "Ωmega" }));
    await submit(page);
    await page.waitForURL(/\/r\//);
    expect(await page.locator("[data-flash]").innerText()).toBe("Thank you. You are registered.");
    expect([await answer(page, "born"), await answer(page, "company")]).toEqual(["1 February 2002", "Ωmega"]);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("Download the receipt").click(),
    ]);
    expect(readFileSync(await download.path(), "latin1")).toMatch(/^%PDF-.*%%EOF\s*$/s);
    await page.reload();
    expect(await page.locator("[data-flash]").count()).toBe(0);
  });

  it("shows every error under a focused summary whose links lead to the fields", async () => {
    const page = await site.open("/f/registration", { javaScriptEnabled });
    await fillIn(page, { name: " Zoë ", email: "zoe@", invoice: "on", notes: "\nsecond line" });
    await submit(page);
    await page.locator("[data-summary]:focus").waitFor();
    expect(await page.locator("[data-summary] a").allInnerTexts()).toEqual([
      "Enter an email address like name@example.com",
      "Fill in “Username”",
      "Choose an option for “Track”",
      "Fill in “Company”",
      "Accept the terms to register",
    ]);
    expect(await page.title()).toBe("Error: Workshop registration – Formwright");
    expect([await control(page, "name").inputValue(), await control(page, "notes").inputValue()]).toEqual([
      " Zoë ",
      "\nsecond line",
    ]);
    await page.locator("[data-summary] a").nth(2).click();
    expect(await focusedName(page)).toBe("track");
  });

  it("forgets the company when the invoice is unticked", async () => {
    const page = await site.open("/f/registration?invoice=on&company=Acme", { javaScriptEnabled });
    await fillIn(page, registrant());
    await control(page, "invoice").uncheck();
    expect(await control(page, "company").isVisible()).toBe(false);
    await submit(page);
    await page.waitForURL(/\/r\//);
    expect(await answer(page, "invoice")).toBe("No");
    expect(await page.locator("[data-field=company]").count()).toBe(0);
  });

  it("keeps what was typed, and its meaning, when the language is switched", async () => {
    const page = await site.open("/f/registration?lang=en-US", { javaScriptEnabled });
    await fillIn(page, { name: "Zoë", born: "1/2/2002", diet: "halal" });
    await page.getByRole("button", { name: "Deutsch" }).click();
    await page.locator("html[lang=de]").waitFor();
    expect([await control(page, "name").inputValue(), await control(page, "born").inputValue()]).toEqual([
      "Zoë",
      "02.01.2002",
    ]);
    expect(await page.locator("[value=halal]").isChecked()).toBe(true);
    await expectVerdict(page, "email", "idle");
  });

  it("reads a post in its page's language, whatever another tab has chosen", async () => {
    const page = await site.open("/f/registration?lang=fr", { javaScriptEnabled });
    await (await page.context().newPage()).goto(site.url("/f/registration?lang=en-US"));
    await fillIn(page, registrant({ born: "01/02/2002" }));
    await control(page, "name").press("Enter");
    await page.waitForURL(/\/r\//);
    expect(await answer(page, "born")).toBe("February 1, 2002");
  });

  it("stores changed answers after Back as a new response", async () => {
    const page = await site.open("/f/registration", { javaScriptEnabled });
    await fillIn(page, registrant());
    await submit(page);
    await page.waitForURL(/\/r\//);
    const first = page.url();
    await page.goBack();
    const other = registrant();
    await fillIn(page, other);
    await submit(page);
    await page.waitForURL(/\/r\//);
    expect(page.url()).not.toBe(first);
    expect(await answer(page, "username")).toBe(other.username);
    await page.goBack();
    await page.goForward();
    expect(await page.locator("[data-flash]").count()).toBe(0);
  });

  it("lets a respondent change and then cancel their response", async () => {
    const page = await site.open("/f/registration", { javaScriptEnabled });
    await fillIn(page, registrant());
    await submit(page);
    await page.getByText("Change your answers").click();
    await control(page, "name").fill("Zoë Two");
    await submit(page);
    await page.getByText("Your changes are saved.").waitFor();
    expect(await answer(page, "name")).toBe("Zoë Two");
    await page.getByText("Cancel this response").click();
    await submit(page);
    await page.getByText("This response is cancelled.").waitFor();
  });
});

describe("submitting", () => {
  it("moves nothing under the pointer while Submit is pressed", async () => {
    const page = await site.open("/f/registration", { viewport: { width: 360, height: 2000 } });
    await fillIn(page, registrant());
    await expectVerdict(page, "terms", "ok");
    // Its message takes two lines, and comes only after the field is left.
    await control(page, "notes").evaluate((box) => {
      box.focus();
      box.value = "x".repeat(501);
    });
    const button = page.locator("button.fw-main");
    const before = await button.boundingBox();
    await page.mouse.move(before.x + 5, before.y + 2);
    await page.keyboard.type("x");
    const checked = page.waitForResponse((reply) => !reply.request().postData()?.includes("_typing"));
    await page.mouse.down();
    await checked;
    await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
    expect(await button.boundingBox()).toEqual(before);
    await page.mouse.up();
    await page.locator("[data-summary]").waitFor();
    await expectVerdict(page, "notes", "error: “Notes” can have at most 500 characters. Remove 2");
  });

  it("sends a double click once", async () => {
    const page = await site.open("/f/registration");
    await fillIn(page, registrant());
    let posts = 0;
    await page.route(/registration$/, async (route) => {
      posts++;
      await new Promise((done) => setTimeout(done, 300));
      await route.fallback();
    });
    await page.locator("button.fw-main").evaluate((button) => {
      button.click();
      setTimeout(() => button.click(), 100);
    });
    await page.locator("[data-flash]").waitFor();
    expect(posts).toBe(1);
  });

  it("shows the flash although a live check comes between the redirect and its page", async () => {
    const page = await site.open("/f/registration");
    const headers = { origin: site.url() };
    const post = (path, form) => page.request.post(site.url(path), { form, headers, maxRedirects: 0 });
    const redirect = await post("/f/registration", registrant());
    await post("/f/registration/check", { _field: "name", name: "Zoë" });
    await page.reload();
    expect(await page.locator("[data-flash]").count()).toBe(0);
    await page.goto(site.url(redirect.headers().location));
    expect(await page.locator("[data-flash]").count()).toBe(1);
  });

  it("counts a line break at the limit as one character, live and on submit", async () => {
    const page = await site.open("/f/registration");
    await fillIn(page, registrant({ notes: `${"x".repeat(498)}\ny` }));
    await expectVerdict(page, "notes", "ok: Looks good");
    await submit(page);
    await page.waitForURL(/\/r\//);
  });

  it("says that an option has filled up since the page was opened, and then disables it", async () => {
    const page = await site.open("/f/registration");
    const lab = page.locator("label:has([value=lab])");
    expect(await lab.innerText()).toBe("Hands-on lab 5 places left");
    for (let place = 0; place < 5; place++) await site.post("registration", registrant({ track: "lab" }));
    await lab.click();
    await expectVerdict(page, "track", "error: “Hands-on lab” is full. Choose another option");
    expect([await lab.innerText(), await focusedName(page)]).toEqual(["Hands-on lab Full", "track"]);
    await page.locator("[value=hall]").check();
    await expectVerdict(page, "track", "ok");
    await page.goto(site.url("/f/registration"));
    expect(await page.locator("[value=lab]").isDisabled()).toBe(true);
    expect(await message(page, "track").getAttribute("data-state")).toBe("idle");
  });
});
