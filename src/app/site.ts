import type { MailLook } from "../../templates/mail.tsx";
import type { Refuse } from "../engine/graph/mistakes.ts";
import type { Asset } from "../http/assets.ts";

/** One `#rrggbb` colour, or one for each scheme. */
type Colour = string | { readonly light: string; readonly dark: string };

/** Whose forms these are. */
export interface Site {
  /** In the masthead, page titles and PDFs. Defaults to "Formwright". */
  readonly name?: string;
  /** An `https:` or `data:` address, or a path on this site. */
  readonly logo?: string;
  /** A single accent is lightened for the dark scheme. Any other single colour is for the light one only. */
  readonly colors?: { readonly [Name in "accent" | "background" | "surface" | "text"]?: Colour };
  /** More CSS, which comes after ours. */
  readonly css?: string;
}

const DARK_DEFAULTS: Readonly<Record<string, string>> = {
  background: "#10131a",
  surface: "#1a1e28",
  text: "#e9ebf1",
};
const HEX = /^#[0-9a-f]{6}$/i;

export function checkSite({ logo, colors = {} }: Site, refuse: Refuse): void {
  if (
    logo !== undefined &&
    !(/^(data:image\/|\/[^/])/.test(logo) || (logo.startsWith("https://") && URL.canParse(logo)))
  )
    refuse("site.logo", "give an https: or data: address, or a path that starts with /");
  for (const [name, colour] of Object.entries(colors)) {
    if (name !== "accent" && !(name in DARK_DEFAULTS))
      refuse(`site.colors.${name}`, "there is no such colour. Use accent, background, surface or text");
    const given = typeof colour === "string" ? [colour] : [colour?.light, colour?.dark];
    if (!given.every((one) => HEX.test(one))) refuse(`site.colors.${name}`, 'write a colour like "#2b50c8"');
  }
}

export function lightOf(colour: Colour | undefined): string | undefined {
  return typeof colour === "object" ? colour.light : colour;
}

function channels(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

/** WCAG's relative luminance. */
function luminance(hex: string): number {
  const linear = channels(hex).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return [0.2126, 0.7152, 0.0722].reduce((total, weight, index) => total + weight * (linear[index] ?? 0), 0);
}

/** Mixes in white until the colour can be read on the dark surface. */
function lightened(hex: string): string {
  if (luminance(hex) > 0.4) return hex;
  const paler = channels(hex).map((channel) => Math.ceil(channel + (255 - channel) * 0.1));
  return lightened(`#${paler.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`);
}

function legibleOn(hex: string): string {
  return luminance(hex) > 0.18 ? "#000" : "#fff";
}

export function mailLookOf({ logo, colors = {} }: Site, name: string): MailLook {
  const accent = lightOf(colors.accent);
  return {
    name,
    // Most mail programs do not show a `data:` image.
    logo: logo?.startsWith("data:") ? undefined : logo,
    accent: accent ?? "#2b50c8",
    onAccent: accent ? legibleOn(accent) : "#fff",
    background: lightOf(colors.background) ?? "#f3f4f7",
    surface: lightOf(colors.surface) ?? "#ffffff",
    text: lightOf(colors.text) ?? "#171a21",
  };
}

function declarations(name: string, colour: Colour): string {
  const { light, dark } =
    typeof colour === "object" ? colour : { light: colour, dark: DARK_DEFAULTS[name] ?? lightened(colour) };
  const onAccent =
    name === "accent" ? `--fw-on-accent:light-dark(${legibleOn(light)},${legibleOn(dark)});` : "";
  return `--fw-${name}:light-dark(${light},${dark});${onAccent}`;
}

/** The site's own stylesheet. It is a file because the Content-Security-Policy allows no inline style. */
export function themeOf({ colors = {}, css = "" }: Site): Asset[] {
  const variables = Object.entries(colors).map(([name, colour]) => declarations(name, colour));
  const body = (variables.length ? `:root{${variables.join("")}}` : "") + css;
  // FNV-1a, since Web Crypto cannot be awaited at start-up.
  const hash = [...body].reduce(
    (sum, character) => Math.imul(sum ^ (character.codePointAt(0) ?? 0), 16777619),
    2166136261,
  );
  return body
    ? [
        {
          name: `theme.${(hash >>> 0).toString(16)}.css`,
          type: "text/css; charset=utf-8",
          body: async () => body,
        },
      ]
    : [];
}
