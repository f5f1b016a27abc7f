import type { Cell } from "../lifecycle/cell.ts";
import { ROW_MARKER } from "../lifecycle/input.ts";
import { resolve } from "../request.ts";
import { redrawButton } from "./buttons.ts";
import { fieldView, hintOf, type Scene, unlessFailing } from "./field-view.ts";
import { idOf } from "./ids.ts";
import { messageOf } from "./verdict.ts";
import type { RowsView, RowView } from "./views.ts";

export async function rowsView(scene: Scene, cell: Cell): Promise<RowsView> {
  const { run } = scene;
  const { node, path } = cell;
  const { t, translator } = run.request;
  const numbers = run.cells.input.rows.get(node.name) ?? [];
  const bound = async (name: "min" | "max"): Promise<number> =>
    Number(await unlessFailing(run, () => resolve(run.request, node.settings[name])));
  const mayRemove = numbers.length > (await bound("min"));
  const mayAdd = numbers.length < (await bound("max"));
  const rowLabel = node.settings.rowLabel ? translator.text(node.settings.rowLabel) : t("form.rowLabel");

  async function rowView(row: number): Promise<RowView> {
    const legend = t("form.row", { label: rowLabel, number: row + 1 });
    const cells = await Promise.all(node.columns.map((column) => run.cells.get(column, row)));
    const label = t("form.removeRow");
    const named = { "aria-label": t("form.summaryItem", { label, message: legend }) };
    return {
      legend,
      marker: `${path}.${row}.${ROW_MARKER}`,
      fields: await Promise.all(cells.map((one) => fieldView(scene, one))),
      remove: mayRemove ? redrawButton(label, `remove:${path}.${row}`, named) : undefined,
    };
  }

  return {
    id: idOf(run.form, path),
    frame: "rows",
    label: translator.text(node.settings.label),
    hint: await hintOf(run, cell),
    rows: await Promise.all(numbers.map(rowView)),
    add: mayAdd
      ? redrawButton(t("form.addRow"), `add:${path}`, { autofocus: scene.focus === path })
      : undefined,
    message: messageOf(run, cell, scene.voice),
    revealed: scene.reveals.slotOf(node),
  };
}
