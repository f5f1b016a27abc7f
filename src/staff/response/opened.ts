import type { Definition } from "../../engine/form.ts";
import type { RequestScope } from "../../engine/request.ts";
import type { Sitting, Visit } from "../../engine/web/host.ts";
import type { StoredResponse } from "../../responses/store.ts";
import type { Desk } from "../desk.ts";
import type { Filter } from "../inbox/filter.ts";
import { inboxPath } from "../inbox/inbox.ts";

/** One request about one response. */
export interface Opened {
  readonly desk: Desk;
  readonly stored: StoredResponse;
  readonly request: RequestScope;
  /** The inbox's filter, which every link keeps. */
  readonly filter: Filter;
}

export interface Editing extends Opened {
  readonly form: Definition;
}

export function responsePath(stored: StoredResponse): string {
  return `${inboxPath(stored.form)}/${stored.id}`;
}

/** The same, with its form, unless the response can only be read. */
export function asEditing(opened: Opened): Editing | undefined {
  const { desk, stored } = opened;
  const form = desk.hosting.forms.get(stored.form);
  return form && desk.mayEdit && stored.cancelledAt === null ? { ...opened, form } : undefined;
}

/** The edit as the engine sees it. It has no main button, since fields are saved as they change. */
export function sittingOf({ desk, form, stored, request }: Editing): Sitting & { readonly visit: Visit } {
  const { hosting, store } = desk;
  const visit: Visit = {
    stores: { db: () => store.db, ledger: () => store.ledger(form, stored.id) },
    record: stored,
    submit: () => undefined,
  };
  const host = { form, look: hosting.look, languages: hosting.languages(form.slug), visit: () => visit };
  return { host, request, visit, id: undefined };
}
