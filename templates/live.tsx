import { html } from "hono/html";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { ControlView, MessageView, PreviousView } from "../src/engine/web/views.ts";
import { Message, Previous } from "./field.tsx";

/** What a live check changes about one field. */
export interface LiveUpdate {
  readonly message: MessageView;
  readonly control?: ControlView | undefined;
  readonly previous?: PreviousView | undefined;
}

// Morphing keeps each element, and with it the focus and a screen reader's hold on the live region.
export function LiveReply(updates: readonly LiveUpdate[]): JSX.Element {
  const parts = updates.map(({ message, control, previous }) => [
    control && (
      <div id={control.id} hx-swap-oob="innerMorph">
        {control.widget(control.props)}
      </div>
    ),
    previous && Previous({ view: previous, swap: "outerMorph" }),
    Message({ view: message, swap: "outerMorph" }),
  ]);
  return html`${parts}`;
}
