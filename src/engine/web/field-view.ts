import type { Cell } from "../lifecycle/cell.ts";
import type { Run } from "../lifecycle/run.ts";
import { previousOf } from "./changes.ts";
import { type Canvas, controlOf, hasHint, isGroup, requiredOf } from "./control-view.ts";
import { idOf } from "./ids.ts";
import { PICKER_TYPES, pickerLimits } from "./picker.ts";
import { messageOf, type Voice } from "./verdict.ts";
import type { FieldView, MessageView } from "./views.ts";
import { wiringOf } from "./wiring.ts";

/** What the fields of one page are drawn from. */
export interface Scene extends Canvas {
  readonly voice: Voice;
  /** Absent on a page that has no live checks. */
  readonly checkUrl?: string;
  /** The value-change listeners know of the values in this run. */
  readonly announced: boolean;
  /** The name of the control that gets the focus. */
  readonly focus?: string | undefined;
}

/** The page that reports a failing loader must not fail on the same loader. */
export async function unlessFailing<T>(run: Run, work: () => T | PromiseLike<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (run.cells.mode.tolerant) return undefined;
    throw error;
  }
}

/** A field's message, which also carries what other answers decide: whether it is required, and its picker's limits. */
export async function fullMessageOf(run: Run, cell: Cell, voice: Voice): Promise<MessageView> {
  const { required } = cell.node;
  let message = messageOf(run, cell, voice);
  if (typeof required !== "boolean")
    message = { ...message, required: (await run.cells.holds(required, cell.row)) ? "true" : "false" };
  if (!PICKER_TYPES[cell.node.type.kind] || cell.node.compute) return message;
  return { ...message, ...(await unlessFailing(run, () => pickerLimits(run, cell))) };
}

export async function hintOf(run: Run, cell: Cell): Promise<FieldView["hint"]> {
  if (!hasHint(cell)) return undefined;
  const { request } = run;
  const { type, settings } = cell.node;
  const usual = settings.hint
    ? request.translator.text(settings.hint)
    : await unlessFailing(run, () => type.hint?.(request));
  const stored = type.kind === "file" && cell.status === "opaque" && (cell.answer as { name?: string })?.name;
  const lines = [usual, stored && request.t("fileKept", { name: stored })];
  return { id: idOf(run.form, cell.path, "hint"), text: lines.filter(Boolean).join("\n") };
}

export async function fieldView(scene: Scene, cell: Cell): Promise<FieldView> {
  const { run } = scene;
  const { node, path } = cell;
  const message = await fullMessageOf(run, cell, scene.voice);
  const control = await controlOf(scene, cell, message);
  const attributes = { ...control.props.attributes, autofocus: path === scene.focus };
  const hint = await hintOf(run, cell);
  const tick = node.type.kind === "checkbox" && !node.compute;
  const radios = node.type.kind === "choice";
  return {
    id: idOf(run.form, path),
    frame: isGroup(node) ? "group" : tick ? "tick" : "single",
    label: control.props.label,
    optional: node.required !== true && !tick && !node.compute ? run.request.t("form.optional") : undefined,
    hint,
    groupAttributes: {
      "aria-describedby": hint?.id,
      role: radios ? "radiogroup" : undefined,
      "aria-required": radios ? requiredOf(node, message) : undefined,
    },
    wiring: scene.checkUrl ? wiringOf(run.form, cell, scene.checkUrl) : {},
    control: { ...control, props: { ...control.props, attributes } },
    previous: previousOf(run, cell, scene.announced),
    message,
    revealed: scene.reveals.slotOf(node),
  };
}
