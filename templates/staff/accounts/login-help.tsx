import type { Child } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { Translator } from "../../../src/i18n/translator.ts";

export function LoginHelp({
  t,
  form,
}: {
  readonly t: Translator["message"];
  readonly form: Child;
}): JSX.Element {
  return (
    <>
      {form}
      <p class="fw-staff-help">
        {t("staff.login.help")} <a href="/admin/setup">{t("staff.login.setup")}</a>
      </p>
    </>
  );
}
