import type { JSX } from "hono/jsx/jsx-runtime";
import type { Translated } from "./heading.tsx";

export interface PageLinks {
  readonly newest?: string | undefined;
  readonly newer?: string | undefined;
  readonly older?: string | undefined;
}

export function Pager({ t, newest, newer, older }: Translated & PageLinks): JSX.Element | null {
  if (!newest && !older) return null;
  return (
    <nav class="fw-pager" aria-label={t("staff.inbox.pages")}>
      {newest && (
        <a class="fw-button" href={newest}>
          {t("staff.inbox.newest")}
        </a>
      )}
      {newer && (
        <a class="fw-button" rel="prev" href={newer}>
          {t("staff.inbox.newer")}
        </a>
      )}
      {older && (
        <a class="fw-button" rel="next" href={older}>
          {t("staff.inbox.older")}
        </a>
      )}
    </nav>
  );
}
