import { describe, expect, it } from "vitest";
import {
  control,
  expectVerdict,
  fillIn,
  focusedName,
  holdReplies,
  message,
  registrant,
  submit,
  useSite,
} from "./support.ts";

const site = useSite();
const selectionOf = (input) => [
  input.value,
  input.selectionStart,
  input.selectionEnd,
  input === document.activeElement,
];

describe("while typing", () => {
  it("says that a username is taken before the field is left", async () => {
    await site.post("registration", registrant({ username: "Öl-1" }));
    const page = await site.open("/f/registration");
    await control(page, "username").pressSequentially("öl-1");
    await expectVerdict(page, "username", "error: This username is already taken");
    expect(await control(page, "username").getAttribute("aria-invalid")).toBe("true");
    await page.keyboard.type("2");
    await expectVerdict(page, "username", "ok: Looks good");
    expect(await control(page, "username").getAttribute("aria-invalid")).toBeNull();
    expect(await focusedName(page)).toBe("username");
  });

  it.each([
    ["email", "zoe@example.com", "ok: Looks good"],
    ["born", "010202", "ok: 1 February 2002"],
    ["notes", "one\ntwo", "ok: Looks good"],
  ])("leaves the text, caret and selection of %s alone", async (name, text, verdict) => {
    const page = await site.open("/f/registration");
    const next = await holdReplies(page);
    await control(page, name).fill(text);
    await control(page, name).evaluate((input) => input.setSelectionRange(1, 3));
    await (await next()).deliver();
    await expectVerdict(page, name, verdict);
    expect(await control(page, name).evaluate(selectionOf)).toEqual([text, 1, 3, true]);
    await page.keyboard.type("9");
    expect(await control(page, name).inputValue()).toBe(`${text[0]}9${text.slice(3)}`);
  });

  it("gives a field its verdict while the next is being typed in", async () => {
    const page = await site.open("/f/registration");
    const next = await holdReplies(page);
    await control(page, "name").fill("Z");
    await page.keyboard.press("Tab");
    await page.keyboard.type("zoe@exa");
    let held = await next();
    while (held.body.has("_typing")) held = await next();
    await held.deliver();
    await expectVerdict(page, "name", "error: “Full name” needs at least 2 characters");
    expect(await control(page, "email").evaluate(selectionOf)).toEqual(["zoe@exa", 7, 7, true]);
  });

  it("ends with the verdict for the last text, whichever reply comes last", async () => {
    const page = await site.open("/f/registration");
    const next = await holdReplies(page);
    await control(page, "username").fill("a b");
    const older = await next();
    await control(page, "username").fill("abc");
    await (await next()).deliver();
    await older.deliver();
    await expectVerdict(page, "username", "ok: Looks good");
  });

  it("drops an older reply about a field that two checks share", async () => {
    const page = await site.open("/f/booking?site=north&room=n1&guests=3");
    const next = await holdReplies(page);
    await control(page, "guests").fill("4");
    const older = await next();
    await page.locator("[value=n2]").evaluate((radio) => radio.click());
    await (await next()).deliver();
    await expectVerdict(page, "guests", "ok: 4");
    await older.deliver();
    await expectVerdict(page, "guests", "ok: 4");
  });

  it("checks text that comes without keys: pasted, dictated or autofilled", async () => {
    const page = await site.open("/f/registration");
    await control(page, "username").focus();
    await page.keyboard.insertText("a b c");
    await expectVerdict(page, "username", "error: “Username” cannot contain spaces");
    await control(page, "email").evaluate((input) => {
      input.value = "half@";
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await expectVerdict(page, "email", "error: Enter an email address like name@example.com");
  });

  it("answers during an IME composition without ending it", async () => {
    const page = await site.open("/f/registration");
    const session = await page.context().newCDPSession(page);
    const compose = (text) =>
      session.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await control(page, "username").focus();
    await compose("にほ");
    await expectVerdict(page, "username", "incomplete: “Username” needs at least 3 characters");
    await compose("にほんご");
    await expectVerdict(page, "username", "ok: Looks good");
    await session.send("Input.insertText", { text: "日本語" });
    expect(await control(page, "username").inputValue()).toBe("日本語");
  });

  it("keeps untouched fields quiet, also those that are tabbed through", async () => {
    const page = await site.open("/f/booking");
    await control(page, "name").focus();
    await page.keyboard.press("Tab");
    await control(page, "arrival").fill("1/3/2099");
    await page.keyboard.press("Tab");
    expect(await focusedName(page)).toBe("departure");
    await expect.poll(() => control(page, "arrival").inputValue()).toBe("01/03/2099");
    for (const name of ["name", "email", "room", "departure"]) await expectVerdict(page, name, "idle");
  });

  it("clears a rule's error when the other field is corrected", async () => {
    const page = await site.open("/f/booking");
    await fillIn(page, { arrival: "10/3/2099", departure: "5/3/2099", name: "Zoë" });
    await expectVerdict(page, "departure", "error: “Departure” must be after “Arrival”");
    await control(page, "arrival").fill("1/3/2099");
    await expectVerdict(page, "departure", "ok: 5 March 2099");
    expect(await control(page, "departure").getAttribute("aria-invalid")).toBeNull();
  });

  it("takes half a date as incomplete until the field is left", async () => {
    const page = await site.open("/f/registration");
    // A date of birth cannot be in the future, and nor can its example.
    const today = new Date().toISOString().slice(0, 10);
    const refusal = `Enter a date like 27/03/${today < "2027-03-27" ? 2026 : 2027}`;
    await control(page, "born").fill("01/0");
    await expectVerdict(page, "born", `incomplete: ${refusal}`);
    expect(await control(page, "born").getAttribute("aria-invalid")).toBeNull();
    await page.keyboard.press("Tab");
    await expectVerdict(page, "born", `error: ${refusal}`);
  });

  it("sends only what the check reads", async () => {
    const page = await site.open("/f/booking?name=Zoe&email=z@example.com&site=north&room=n1");
    const next = await holdReplies(page);
    await control(page, "guests").fill("2");
    expect(String((await next()).body)).toBe(
      "_lang=en-GB&site=north&room=n1&guests=2&_field=guests&_typing=",
    );
  });

  it.each([
    ["a 429", (route) => route.fulfill({ status: 429, body: "<h1>Slow down</h1>" })],
    ["a 500", (route) => route.fulfill({ status: 500, contentType: "text/html", body: "<h1>Oops</h1>" })],
    ["a dropped connection", (route) => route.abort()],
    ["no answer", () => {}],
  ])("shows a short notice after %s, and still submits", async (_, fail) => {
    const page = await site.open("/f/registration");
    await page.clock.install();
    await page.route(/\/check/, fail);
    const person = registrant();
    await fillIn(page, person);
    await page.clock.runFor(11_000);
    await expectVerdict(page, "username", "idle: Could not check this just now. You can still submit.");
    expect(await page.locator("h1").count()).toBe(1);
    expect(await control(page, "username").inputValue()).toBe(person.username);
    await submit(page);
    await page.waitForURL(/\/r\//);
  });

  it("checks what was typed before the script came", async () => {
    const page = await site.open("/");
    const script = Promise.withResolvers();
    await page.route(/\.js$/, (route) => script.promise.then(() => route.fallback()));
    await page.goto(site.url("/f/registration"), { waitUntil: "commit" });
    await control(page, "born").fill("010202");
    script.resolve();
    await expectVerdict(page, "born", "ok: 1 February 2002");
    await expectVerdict(page, "name", "idle");
    await expectVerdict(page, "track", "idle");
  });
});

describe("the date picker", () => {
  it("puts the picked day in the box, in the page's format", async () => {
    const page = await site.open("/f/registration?lang=de");
    await page.locator("[data-pick]").click();
    await page.locator("[data-picker]").evaluate((picker) => {
      picker.value = "2002-02-01";
      for (const type of ["input", "change"]) picker.dispatchEvent(new Event(type, { bubbles: true }));
    });
    await expect.poll(() => control(page, "born").inputValue()).toBe("01.02.2002");
    expect(await message(page, "born").getAttribute("data-value")).toBe("2002-02-01");
  });

  it("takes its limits from the start date", async () => {
    const page = await site.open("/f/booking");
    const limits = () =>
      page
        .locator("[data-picker]")
        .last()
        .evaluate(({ min, max }) => [min, max]);
    const [today] = await limits();
    await control(page, "arrival").fill("31/01/2099");
    await expect.poll(limits).toEqual(["2099-02-01", "2099-02-28"]);
    await control(page, "arrival").fill("");
    await expect.poll(limits).toEqual([today, ""]);
  });
});
