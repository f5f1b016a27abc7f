import { messageMarkup, Previous } from "./field.tsx";
import type { ControlView, MessageView, PreviousView } from "./views.ts";

/** What a live check changes about one field. */
export interface LiveUpdate {
  readonly message: MessageView;
  readonly control?: ControlView | undefined;
  readonly previous?: PreviousView | undefined;
}

// Morphing keeps each element, and with it the focus and a screen reader's hold on the live region.
export function liveMessage(view: MessageView): string {
  return messageMarkup({ view, swap: "outerMorph" });
}

export async function liveReply(updates: readonly LiveUpdate[]): Promise<string> {
  let markup = "";
  for (const { message, control, previous } of updates) {
    if (control) {
      // An author's widget may hold an async component, and then its text is a promise.
      markup += await (
        <div id={control.id} hx-swap-oob="innerMorph">
          {control.widget(control.props)}
        </div>
      ).toString();
    }
    if (previous) markup += String(Previous({ view: previous, swap: "outerMorph" }));
    markup += liveMessage(message);
  }
  return markup;
}
