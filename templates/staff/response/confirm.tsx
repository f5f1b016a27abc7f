import type { JSX } from "hono/jsx/jsx-runtime";

interface ConfirmProps {
  readonly title: string;
  readonly subject: string;
  readonly warning: string;
  readonly confirm: string;
  readonly back: { readonly href: string; readonly label: string };
}

export function ConfirmPage({ title, subject, warning, confirm, back }: ConfirmProps): JSX.Element {
  return (
    <>
      <h1>{title}</h1>
      <p class="fw-lead">{subject}</p>
      <p>{warning}</p>
      <form method="post" class="fw-buttons">
        <button type="submit" class="fw-main fw-irreversible">
          {confirm}
        </button>
        <a class="fw-button" href={back.href}>
          {back.label}
        </a>
      </form>
    </>
  );
}
