import type { JSX } from "hono/jsx/jsx-runtime";
import type { LanguageLink } from "../src/i18n/names.ts";
import type { Translator } from "../src/i18n/translator.ts";
import { LanguageLinks } from "./language-links.tsx";

export interface ListedForm {
  readonly href: string;
  readonly title: string;
  readonly description: string | undefined;
}

interface HomeProps {
  readonly t: Translator["message"];
  readonly forms: readonly ListedForm[];
  readonly languages: readonly LanguageLink[];
}

export function HomePage({ t, forms, languages }: HomeProps): JSX.Element {
  return (
    <div class="fw">
      <h1>{t("page.forms")}</h1>
      {forms.length ? (
        <ul class="fw-list">
          {forms.map(({ href, title, description }) => (
            <li>
              <a href={href}>
                {title} {description && <small>{description}</small>}
              </a>
            </li>
          ))}
        </ul>
      ) : (
        <p>{t("page.noForms")}</p>
      )}
      <LanguageLinks label={t("form.language")} links={languages} />
    </div>
  );
}
