import type { Definition } from "../form.ts";

/** The id of a control, or of one of the parts around it. The slug keeps two forms on a page apart. */
export function idOf({ slug }: Definition, path: string, part?: string): string {
  return part ? `${slug}-${path}--${part}` : `${slug}-${path}`;
}

/** An option keeps its id when others come and go, so that an update never moves a tick. */
export function optionId(form: Definition, path: string, option: string): string {
  const safe = option.replace(/[^A-Za-z0-9-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
  return idOf(form, path, `o-${safe}`);
}
