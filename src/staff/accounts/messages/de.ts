import type { en } from "./en.ts";

export const de: typeof en = {
  "staff.nav.label": "Teamseiten",
  "staff.nav.forms": "Formulare",
  "staff.nav.deliveries": "Zustellungen",
  "staff.nav.people": "Team",
  "staff.nav.account": "{username}: Passwort ändern",
  "staff.nav.signOut": "Abmelden",
  "staff.nav.home": "Zu den Teamseiten",
  "staff.nav.notFound": "Prüfen Sie die Adresse. Der Inhalt wurde vielleicht gelöscht.",

  "staff.guard.viewer":
    "Mit Ihrer Rolle können Sie lesen, aber nichts ändern. Wenden Sie sich bei Bedarf an einen Inhaber.",
  "staff.guard.owner": "Nur Inhaber können das Team verwalten.",
  "staff.guard.wait":
    "Zu viele Fehlversuche. Versuchen Sie es in {minutes, plural, one {einer Minute} other {# Minuten}} erneut.",

  "staff.field.username": "Benutzername",
  "staff.field.usernameHint": "2 bis 40 Buchstaben oder Ziffern. Erlaubt sind auch . - _ @",
  "staff.field.password": "Passwort",
  "staff.field.newPassword": "Neues Passwort",
  "staff.field.passwordHint": "Mindestens 10 Zeichen, zum Beispiel einige zufällige Wörter",
  "staff.field.confirm": "Passwort wiederholen",
  "staff.field.mismatch": "Die beiden Passwörter müssen gleich sein",
  "staff.field.role": "Rolle",

  "staff.role.owner": "Inhaber",
  "staff.role.editor": "Bearbeiter",
  "staff.role.viewer": "Leser",
  "staff.role.ownerMay": "Inhaber: darf alles und verwaltet das Team",
  "staff.role.editorMay": "Bearbeiter: liest, exportiert, ändert und löscht Antworten",
  "staff.role.viewerMay": "Leser: liest und exportiert Antworten",

  "staff.setup.title": "Inhaber einrichten",
  "staff.setup.description":
    "Legen Sie ein Inhaberkonto an. Wenn Sie Ihr Passwort vergessen haben, geben Sie Ihren Benutzernamen ein und wählen Sie ein neues.",
  "staff.setup.token": "Einrichtungstoken",
  "staff.setup.tokenHint":
    "Das Secret SETUP_TOKEN, das beim Start oder bei der ersten Bereitstellung angezeigt wurde",
  "staff.setup.wrongToken": "Das ist nicht das Einrichtungstoken. Kopieren Sie das Secret SETUP_TOKEN erneut",
  "staff.setup.submit": "Speichern und anmelden",
  "staff.setup.done": "Sie sind als {username} angemeldet und Inhaber dieser Website.",

  "staff.login.title": "Anmeldung",
  "staff.login.submit": "Anmelden",
  "staff.login.remember": "Benutzernamen merken",
  "staff.login.wrong": "Der Benutzername oder das Passwort ist falsch",
  "staff.login.help": "Kein Konto oder Passwort vergessen? Bitten Sie einen Inhaber um eine Einladung.",
  "staff.login.setup": "Wenn Sie diese Website betreiben, nutzen Sie das Einrichtungstoken.",
  "staff.login.haveAccount": "Sie haben schon ein Konto?",
  "staff.login.signedOut": "Sie sind abgemeldet.",

  "staff.join.title": "Konto anlegen",
  "staff.join.description":
    "Sie sind als {role, select, owner {Inhaber} editor {Bearbeiter} other {Leser}} eingeladen.",
  "staff.join.submit": "Konto anlegen",
  "staff.join.taken": "Dieser Benutzername ist vergeben. Wählen Sie einen anderen",
  "staff.join.gone":
    "Diese Einladung wurde benutzt, ist abgelaufen oder wurde widerrufen. Bitten Sie um einen neuen Link.",
  "staff.join.done": "Willkommen, {username}. Ihr Konto ist bereit.",

  "staff.password.title": "Passwort ändern",
  "staff.password.description": "Dadurch werden Sie überall sonst abgemeldet.",
  "staff.password.current": "Aktuelles Passwort",
  "staff.password.wrong": "Das ist nicht Ihr aktuelles Passwort",
  "staff.password.submit": "Passwort speichern",
  "staff.password.done": "Ihr Passwort wurde geändert.",

  "staff.people.you": "Sie",
  "staff.people.onlyOwner": "Einziger Inhaber",
  "staff.people.changeRole": "Rolle ändern",
  "staff.people.roleOf": "Wählen Sie, was {username} tun darf. Das gilt sofort.",
  "staff.people.saveRole": "Rolle speichern",
  "staff.people.roleSaved": "Die Rolle wurde gespeichert.",
  "staff.people.remove": "Entfernen",
  "staff.people.lastOwner": "Die Website braucht einen Inhaber. Ernennen Sie zuerst einen weiteren",
  "staff.people.back": "Abbrechen",

  "staff.remove.title": "Konto entfernen",
  "staff.remove.description":
    "{username} wird sofort abgemeldet und kann nur mit einer neuen Einladung zurückkehren. Die bisherigen Änderungen bleiben im Verlauf.",
  "staff.remove.sure": "Ja, dieses Konto entfernen",
  "staff.remove.done": "Das Konto wurde entfernt.",

  "staff.invite.title": "Jemanden einladen",
  "staff.invite.description": "Sie erhalten einen Link zum Weitergeben, der einmal gilt.",
  "staff.invite.invitee": "Für wen?",
  "staff.invite.inviteeHint": "Eine Notiz, die nur Inhaber sehen",
  "staff.invite.submit": "Link erstellen",
  "staff.invite.done": "Die Einladung ist bereit. Sie gilt einmal, innerhalb von {days, number} Tagen.",
  "staff.invite.link":
    "Kopieren Sie diesen Link jetzt und senden Sie ihn. Er wird nicht noch einmal angezeigt.",
  "staff.invite.open": "Offene Einladungen",
  "staff.invite.none": "Es gibt keine offenen Einladungen.",
  "staff.invite.unnamed": "Einladung {id, number}",
  "staff.invite.expires": "Läuft am {when, date, long} ab",
  "staff.invite.revoke": "Widerrufen",
  "staff.invite.revoked": "Die Einladung wurde widerrufen.",
  "staff.invite.notRevoked": "Diese Einladung war schon benutzt oder widerrufen. Prüfen Sie die Teamliste.",
};
