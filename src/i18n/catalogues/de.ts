import type { Catalogue } from "./en.ts";

// Model-written. A label can have any gender, so no article or adjective stands before one.
export const de: Catalogue = {
  required:
    "{kind, select, checkbox {Wählen Sie „{label}“ aus, um fortzufahren} choice {Wählen Sie eine Option für „{label}“} choices {Wählen Sie mindestens eine Option für „{label}“} file {Hängen Sie eine Datei für „{label}“ an} other {Füllen Sie „{label}“ aus}}",
  invalid: "Prüfen Sie „{label}“: Diese Eingabe ist ungültig",
  badCharacter:
    "„{label}“ darf {space, select, true {keine Leerzeichen} other {das Zeichen „{character}“ nicht}} enthalten",
  unreadableCharacter: "„{label}“ enthält ein unlesbares Zeichen. Geben Sie den Text erneut ein",
  format: "„{label}“ hat nicht das erwartete Format",
  tooShort: "„{label}“ muss mindestens {min, number} Zeichen lang sein",
  tooLong: "„{label}“ darf höchstens {max, number} Zeichen lang sein. Entfernen Sie {over, number} Zeichen",
  exactLength: "„{label}“ muss genau {length, number} Zeichen lang sein",
  tooFew: "Wählen Sie mindestens {min, plural, one {# Option} other {# Optionen}} für „{label}“",
  tooMany: "Wählen Sie höchstens {max, plural, one {# Option} other {# Optionen}} für „{label}“",
  tooSmall: "„{label}“ muss mindestens {min} sein",
  tooLarge: "„{label}“ darf höchstens {max} sein",
  notAbove: "„{label}“ muss größer als {min} sein",
  notBelow: "„{label}“ muss kleiner als {max} sein",
  tooEarly: "„{label}“ darf nicht früher sein als {min}",
  tooLate: "„{label}“ darf nicht später sein als {max}",
  notMultiple: "„{label}“ muss ein Vielfaches von {step, number} sein",
  notOffered: "Wählen Sie eine der angebotenen Optionen für „{label}“",
  noMatch: "Nichts passt zu „{text}“. Prüfen Sie die Schreibweise oder suchen Sie nach einem Teil davon",
  pickMatch: "Wählen Sie einen der Treffer für „{text}“",
  notComputed: "„{label}“ ließ sich aus diesen Angaben nicht berechnen",

  email: "Geben Sie eine E-Mail-Adresse wie name@example.com ein",
  url: "Geben Sie eine Webadresse wie https://example.com ein",
  phone: "Geben Sie eine Telefonnummer wie {sample} ein",
  pattern: "Geben Sie „{label}“ in der Form {sample} ein",
  date: "Geben Sie ein Datum wie {sample} ein",
  dateMissing: "Diesen Tag gibt es nicht. Geben Sie ein Datum wie {sample} ein",
  dateYear: "Geben Sie ein Jahr ab 1900 ein, etwa {sample}",
  dateNoYear: "Das Jahr fehlt. Geben Sie ein Datum wie {sample} ein",
  dateWeekday: "Dieses Datum fällt auf einen anderen Wochentag. Prüfen Sie Tag und Datum",
  time: "Geben Sie eine Uhrzeit wie {sample} ein",
  dateTime: "Geben Sie Datum und Uhrzeit ein, etwa {sample}",
  timeSkipped:
    "Wegen der Zeitumstellung gibt es diese Uhrzeit nicht. Geben Sie eine frühere oder spätere ein",
  timeRepeated: "Wegen der Zeitumstellung gibt es diese Uhrzeit zweimal. Geben Sie {first} oder {second} ein",
  integer: "Geben Sie eine ganze Zahl wie {sample} ein",
  integerRange: "„{label}“ hat zu viele Stellen, um exakt gespeichert zu werden",
  number: "Geben Sie eine Zahl wie {sample} ein",
  numberGrouping: "Prüfen Sie die Trennzeichen. Geben Sie eine Zahl wie {sample} ein",
  decimals:
    "Verwenden Sie {max, plural, =0 {keine Nachkommastellen} one {höchstens # Nachkommastelle} other {höchstens # Nachkommastellen}}, etwa {sample}",

  fileEmpty: "„{name}“ ist leer. Wählen Sie eine andere Datei",
  fileTooLarge: "„{name}“ ist zu groß. Wählen Sie eine Datei mit höchstens {max}",
  fileType: "Der Dateityp von „{name}“ ist nicht zulässig. Wählen Sie {types}",
  fileAgain: "Hängen Sie „{name}“ erneut an: Browser behalten Dateien beim Neuladen der Seite nicht",
  fileChanged: "Hängen Sie „{name}“ erneut an: Die Datei wurde nach der Auswahl geändert oder verschoben",
  fileKept: "Angehängt: {name}. Wählen Sie nur dann eine Datei, wenn Sie diese ersetzen möchten",
  fileGone: "Hängen Sie „{name}“ erneut an: Die Datei ist hier nicht mehr gespeichert",
  fileNotKept:
    "Hängen Sie „{name}“ beim Absenden erneut an: Die Datei konnte gerade nicht gespeichert werden",
  tooFewFiles: "Hängen Sie für „{label}“ mindestens {min, plural, one {# Datei} other {# Dateien}} an",
  tooManyFiles:
    "„{label}“ kann höchstens {max, plural, one {# Datei} other {# Dateien}} haben, daher wurde „{name}“ weggelassen",
  filesTooLarge:
    "Die Dateien dieses Formulars dürfen zusammen {max} groß sein. Entfernen Sie eine oder wählen Sie eine kleinere als „{name}“",
  ended: "Mit diesen Antworten endet das Formular: {title}",
  tooFewRows: "Die Liste „{label}“ braucht mindestens {min, plural, one {# Zeile} other {# Zeilen}}",
  tooManyRows: "Die Liste „{label}“ darf höchstens {max, plural, one {# Zeile} other {# Zeilen}} haben",

  ordered:
    "„{later}“ {order, select, after {muss nach „{earlier}“ liegen} notBefore {darf nicht vor „{earlier}“ liegen} above {muss größer als „{earlier}“ sein} other {darf nicht kleiner als „{earlier}“ sein}}",
  within:
    "„{later}“ darf höchstens {unit, select, days {{count, plural, one {# Tag} other {# Tage}} nach} weeks {{count, plural, one {# Woche} other {# Wochen}} nach} months {{count, plural, one {# Monat} other {# Monate}} nach} years {{count, plural, one {# Jahr} other {# Jahre}} nach} other {{count, number} über}} „{earlier}“ liegen: {max} oder {unit, select, number {weniger} other {früher}}",
  equal: "{labels} müssen übereinstimmen",
  distinct: "{labels} müssen sich unterscheiden",
  distinctRows: "„{label}“ muss in jeder Zeile anders sein",
  all: "Füllen Sie {labels} aus",
  allOrNone: "Füllen Sie {labels} aus oder lassen Sie alle leer",
  exactlyOne: "Füllen Sie genau eines der Felder {labels} aus",
  oneOrMore: "Füllen Sie mindestens eines der Felder {labels} aus",
  oneOrNone: "Füllen Sie höchstens eines der Felder {labels} aus",
  unique: "Das ist bereits vergeben. Geben Sie für „{label}“ etwas anderes ein",
  uniqueTogether: "Diese Kombination aus {labels} ist bereits vergeben",
  exists: "Dazu haben wir nichts gefunden. Prüfen Sie „{label}“",
  optionFull: "„{option}“ ist ausgebucht. Wählen Sie eine andere Option",
  formFull: "Alle Plätze sind vergeben",
  fewLeft: "{count, plural, one {Es ist nur noch # Platz frei} other {Es sind nur noch # Plätze frei}}",
  fewLeftOf: "Für „{option}“ {count, plural, one {ist nur noch # Platz} other {sind nur noch # Plätze}} frei",
  willWait:
    "{count, plural, =0 {Es ist kein Platz mehr frei} one {Es ist nur noch # Platz frei} other {Es sind nur noch # Plätze frei}}, daher kommen Sie auf die Warteliste",
  overlap: "Dieser Zeitraum überschneidet sich mit einem bereits belegten",
  invisibleCharacter:
    "„{label}“ enthält an Stelle {position, number} ein unsichtbares Zeichen ({character}). Löschen Sie es oder geben Sie den Text erneut ein",
  exclusive: "„{option}“ kann nicht zusammen mit anderen Optionen gewählt werden",

  "form.quoted": "„{label}“",
  "form.submit": "Absenden",
  "form.optional": "optional",
  "form.choose": "Bitte wählen …",
  "form.searchHint": "Tippen Sie los und wählen Sie dann aus der Liste",
  "form.search": "Suchen",
  "form.matches": "{count, plural, =0 {Keine Treffer} one {# Treffer} other {# Treffer}}",
  "form.moreMatches": "Es gibt weitere. Tippen Sie weiter, um die Liste einzugrenzen",
  "form.noAnswer": "Keine Angabe",
  "form.pick": "„{label}“ auswählen",
  "form.accepted": "In Ordnung",
  "form.readAs": "Als {value} gelesen. {message}",
  "form.sample": "Zum Beispiel {sample}",
  "form.zonedSample": "Zum Beispiel {sample} ({zone, select, UTC {UTC} other {Zeitzone {zone}}})",
  "form.fileLimits": "{types, select, any {Bis zu {max}} other {{types}, bis zu {max}}}",
  "form.fileCount":
    "{min, plural, =0 {Höchstens {max, number} Dateien} other {{min, number} bis {max, number} Dateien}}. {limits} pro Datei",
  "form.upload": "Hochladen",
  "form.uploading": "Wird hochgeladen",
  "form.placesLeft": "{count, plural, =0 {Ausgebucht} one {Noch # Platz} other {Noch # Plätze}}",
  "form.placesThenWaiting":
    "{count, plural, =0 {Ausgebucht: Warteliste} one {Noch # Platz, danach Warteliste} other {Noch # Plätze, danach Warteliste}}",
  "form.waitingList":
    "{count, plural, =0 {Alle Plätze sind vergeben. Senden Sie dieses Formular, um auf die Warteliste zu kommen.} one {Es ist nur noch # Platz frei. Wenn Sie mehr brauchen, kommen Sie auf die Warteliste.} other {Es sind nur noch # Plätze frei. Wenn Sie mehr brauchen, kommen Sie auf die Warteliste.}}",
  "form.unready": "Dieses Formular kann zurzeit keine Antworten annehmen. Versuchen Sie es später erneut.",
  "form.row": "{label} {number, number}",
  "form.rowLabel": "Zeile",
  "form.addRow": "Zeile hinzufügen",
  "form.removeRow": "Entfernen",
  "form.update": "Formular aktualisieren",
  "form.restored": "Wir haben Ihre bisherigen Eingaben wiederhergestellt.",
  "form.clear": "Formular leeren",
  "form.keptAfterChange":
    "Wir bewahren Ihre Antworten nach der letzten Änderung {period} lang auf und löschen sie dann.",
  "form.keptAfterDate":
    "Wir bewahren Ihre Antworten nach dem Datum in „{label}“ {period} lang auf und löschen sie dann.",
  "form.language": "Sprache",
  "form.errorTitle": "Fehler: {title}",
  "form.summary": "{count, plural, one {Es gibt ein Problem} other {Es gibt # Probleme}}",
  "form.summaryItem": "{label}: {message}",
  "form.notOpen":
    "Dieses Formular wird am {when, date, long} um {when, time, short} ({zone, select, UTC {UTC} other {Zeitzone {zone}}}) geöffnet.",
  "form.closed":
    "Dieses Formular wurde am {when, date, long} um {when, time, short} ({zone, select, UTC {UTC} other {Zeitzone {zone}}}) geschlossen.",
  "form.fileKind": "{kind, select, image {Bild} audio {Audio} video {Video} text {Text} other {{kind}}}",
  "form.charactersLeft": "Verbleibende Zeichen: {count}",
  "form.charactersOver": "Zeichen zu viel: {count}",
  "form.stars": "{count, plural, one {# Stern} other {# Sterne}}",

  "notice.unchecked": "Die Prüfung ist gerade nicht möglich. Sie können das Formular trotzdem absenden.",
  "notice.unsent":
    "Wir konnten den Versand nicht bestätigen. Ihre Angaben sind noch da: Versuchen Sie es erneut.",
  "notice.unavailable":
    "Das Speichern ist gerade nicht möglich. Ihre Angaben sind noch da: Versuchen Sie es gleich noch einmal.",
  "notice.quota":
    "Diese Website hat ihr Tageskontingent aufgebraucht. Ihre Angaben sind noch da: Versuchen Sie es am {when, date, long} nach {when, time, short} erneut ({zone, select, UTC {UTC} other {Ortszeit {zone}}}).",
  "notice.busy":
    "Aus Ihrem Netzwerk kamen zu viele Anfragen. Warten Sie eine Minute und versuchen Sie es dann erneut.",
  "notice.failed": "Bei uns ist ein Fehler aufgetreten. Ihre Angaben sind noch da: Versuchen Sie es erneut.",
  "notice.reference": "Referenz: {reference}",
  "notice.tooLarge":
    "Das ist zu viel zum Speichern: Die Grenze liegt bei {max}. Kürzen Sie Antworten oder ändern Sie weniger auf einmal.",
  "notice.conflict":
    "Jemand anderes hat diese Antwort inzwischen geändert. Öffnen Sie sie erneut, um die Änderung zu sehen.",
  "notice.quotaCause":
    "Das Cloudflare-Konto hat sein Tageslimit für {quota} erreicht. Warten Sie, bis es erneuert wird, oder wechseln Sie zum Tarif Workers Paid.",

  "request.crossSite":
    "Dieses Formular kann nur von seiner eigenen Seite gesendet werden. Öffnen Sie es und senden Sie es von dort.",
  "request.contentType":
    "Senden Sie das Formular als application/x-www-form-urlencoded oder multipart/form-data.",
  "request.unreadable":
    "Das Formular ist nicht vollständig angekommen. Gehen Sie zurück und senden Sie es erneut.",
  "request.tooLarge":
    "Das ist zu viel auf einmal: Die Grenze liegt bei {max}. Gehen Sie zurück und kürzen oder entfernen Sie etwas.",
  "request.tooManyKeys": "Das Formular hat zu viele Einträge: Die Grenze liegt bei {max, number}.",
  "request.rowIndex": "Eine Zeilennummer ist zu hoch: Die Grenze liegt bei {max, number} Zeilen.",
  "request.unknownAction":
    "Diese Schaltfläche gibt es in diesem Formular nicht. Laden Sie die Seite neu und versuchen Sie es erneut.",
  "request.unknownField":
    "Dieses Feld gibt es in diesem Formular nicht. Laden Sie die Seite neu und versuchen Sie es erneut.",
  "request.refused": "Das war nicht möglich",

  "draft.continue": "Weiter",
  "draft.back": "Zurück",
  "draft.progress": "Seite {page, number} von {pages, number}",
  "draft.check": "Prüfen Sie Ihre Antworten",
  "draft.change": "Ändern",
  "draft.moved":
    "Ihre Antworten wurden in einem anderen Fenster geändert. Prüfen Sie sie vor dem Absenden noch einmal.",
  "draft.unconfirmed": "Erst mit dem Speichern ändert sich etwas.",
  "draft.save": "Speichern und später fortsetzen",
  "draft.saved": "Ihre Antworten sind gespeichert",
  "draft.savedText":
    "Sie sind noch nicht abgeschickt. Öffnen Sie diesen Link auf einem beliebigen Gerät, um fortzufahren. Wer ihn hat, kann Ihre Antworten sehen.",
  "draft.mailLabel": "Oder den Link an diese E-Mail-Adresse senden lassen",
  "draft.mailButton": "Link senden",
  "draft.mailed": "Der Link ist unterwegs an {address}.",
  "draft.mailRefused":
    "An diese Adresse kann heute keine weitere E-Mail gehen. Kopieren Sie stattdessen den Link.",
  "draft.mailText":
    "Jemand hat diesen Link angefordert, um „{title}“ später fortzusetzen. Falls Sie das nicht waren, ignorieren Sie diese E-Mail.",
  "draft.resume": "Jetzt fortfahren",
  "draft.expires": "Wir bewahren Ihre nicht abgeschickten Antworten bis zum {when, date, long} auf.",
  "draft.discard": "Ihre Antworten löschen",
  "draft.discardWarning": "Alles, was Sie eingegeben und angehängt haben, wird unwiderruflich gelöscht.",
  "draft.discardConfirm": "Ja, löschen",
  "draft.keep": "Nein, behalten",
  "draft.discarded": "Ihre Antworten wurden gelöscht.",
  "draft.expired": "Diese Antworten sind abgelaufen oder wurden gelöscht und sind daher nicht mehr hier.",
  "draft.sent": "Diese Antworten wurden bereits abgeschickt.",
  "draft.startAgain": "Neu beginnen",
  "page.forms": "Formulare",
  "page.noForms": "Zurzeit sind keine Formulare geöffnet.",
  "page.home": "Zu den Formularen",
  "page.notFound": "Seite nicht gefunden",
  "page.notFoundText":
    "Prüfen Sie die Adresse. Falls Sie einem privaten Link gefolgt sind, ist er vielleicht unvollständig oder wurde gelöscht.",
  "page.failed": "Ein Fehler ist aufgetreten",
  "page.failedText": "Der Fehler liegt bei uns. Versuchen Sie es gleich noch einmal.",
  "page.quotaText":
    "Diese Website hat ihr Kontingent für heute aufgebraucht. Versuchen Sie es am {when, date, long} nach {when, time, short} erneut ({zone, select, UTC {UTC} other {Ortszeit {zone}}}).",
  "mail.footer": "Diese E-Mail wurde automatisch von {site} gesendet.",
  "spam.trap": "Lassen Sie dieses Feld leer",
  "spam.trapped":
    "Das Formular wurde nicht gesendet, weil ein verborgenes Feld ausgefüllt war, vielleicht durch Ihren Browser. Ihre Angaben sind noch da: Senden Sie es erneut.",
  "spam.failed":
    "Wir konnten nicht feststellen, dass ein Mensch dieses Formular sendet. Ihre Angaben sind noch da: Schließen Sie die Prüfung über der Schaltfläche ab und senden Sie es erneut.",
  "spam.unavailable":
    "Die Spam-Prüfung funktioniert gerade nicht. Ihre Angaben sind noch da: Versuchen Sie es gleich noch einmal.",
  "spam.needsScript":
    "Dieses Formular hat eine Spam-Prüfung, die JavaScript braucht. Schalten Sie es ein, um das Formular zu senden.",
  "status.active": "Diese Antwort ist bestätigt.",
  "status.unconfirmed": "Diese Antwort ist unbestätigt: Ihre E-Mail-Adresse muss noch bestätigt werden.",
  "status.waiting": "Diese Antwort steht auf der Warteliste und hat noch keinen Platz.",
  "status.expired":
    "Diese Antwort ist abgelaufen, weil ihre E-Mail-Adresse nicht rechtzeitig bestätigt wurde.",
  "status.mailed": "Öffnen Sie den Link in der E-Mail, die wir an {address} gesendet haben.",
  "status.until":
    "Bestätigen Sie bis zum {when, date, long} um {when, time, short} ({zone, select, UTC {UTC} other {Zeitzone {zone}}}), sonst läuft die Antwort ab.",
  "status.held": "Ihr Platz bleibt so lange reserviert.",
  "status.unplaced":
    "Es waren nicht mehr genug Plätze frei. Nach der Bestätigung stehen Sie auf der Warteliste, falls bis dahin nichts frei wird.",
  "status.late": "Der Link in der E-Mail funktioniert weiterhin, wenn noch Platz ist.",
  "status.position": "Sie stehen auf Position {position, number} der Warteliste.",
  "status.willMail": "Wir schreiben Ihnen, wenn Sie einen Platz bekommen.",
  "status.resend": "E-Mail erneut senden",
  "status.resent": "Die E-Mail ist unterwegs. Sehen Sie auch im Spam-Ordner nach.",
  "status.noMoreMail":
    "Diese Adresse hat alle E-Mails erhalten, die wir ihr an einem Tag senden. Nutzen Sie den Link in einer davon, oder kommen Sie morgen wieder.",
  "status.correct": "Adresse korrigieren",
  "confirm.title": "Bestätigen Sie Ihre E-Mail-Adresse",
  "confirm.ask": "Bestätigen Sie, dass {address} Ihre Adresse ist und Sie diese Antwort gesendet haben.",
  "confirm.late": "Die Frist ist abgelaufen, aber Sie können noch bestätigen, wenn Platz ist.",
  "confirm.button": "Bestätigen",
  "confirm.others": "Ist das nicht die, die Sie gesendet haben? Diese nennen dieselbe Adresse:",
  "confirm.done": "Ihre E-Mail-Adresse ist bestätigt.",
  "confirm.already": "Ihre E-Mail-Adresse ist bereits bestätigt.",
  "confirm.gone":
    "Dieser Link funktioniert nicht. Vielleicht ist er unvollständig, oder die Antwort wurde gelöscht oder hat eine andere Adresse.",
  "confirm.taken":
    "Diese Antwort kann nicht bestätigt werden, weil eine andere bereits ihre Adresse hat oder etwas anderes, das es nur einmal geben darf.",
  "confirm.full": "Diese Antwort ist abgelaufen, und es ist kein Platz mehr für sie frei.",
  "link.lost": "Schon gesendet? Link erneut anfordern",
  "link.title": "Link erneut anfordern",
  "link.label": "Die E-Mail-Adresse, die Sie angegeben haben",
  "link.button": "Link senden",
  "link.asked":
    "Wenn eine Antwort diese Adresse nennt, ist ihr Link dorthin unterwegs. Eine Adresse erhält nur wenige solche E-Mails am Tag.",
  "mail.confirm.subject": "Bestätigen Sie Ihre E-Mail-Adresse: {title}",
  "mail.confirm.text":
    "Diese Adresse wurde im Formular „{title}“ angegeben. Wenn Sie das waren, öffnen Sie den Link und bestätigen Sie sie.",
  "mail.active.subject": "Ihre Antwort: {title}",
  "mail.active.text": "Wir haben Ihre Antwort zu „{title}“ erhalten.",
  "mail.waiting.subject": "Sie stehen auf der Warteliste: {title}",
  "mail.waiting.text":
    "Es sind nicht mehr genug Plätze frei, daher stehen Sie auf der Warteliste für „{title}“. Wir schreiben Ihnen, wenn sich das ändert.",
  "mail.promoted.subject": "Sie haben einen Platz: {title}",
  "mail.promoted.text": "Gute Nachricht: Für „{title}“ sind Plätze frei geworden, und Sie haben jetzt Ihren.",
  "mail.changed.subject": "Ihre Antwort wurde geändert: {title}",
  "mail.changed.text": "Die Änderungen an Ihrer Antwort zu „{title}“ wurden gespeichert.",
  "mail.cancelled.subject": "Ihre Antwort wurde storniert: {title}",
  "mail.cancelled.text": "Ihre Antwort zu „{title}“ wurde storniert.",
  "mail.link.subject": "Ihr Link: {title}",
  "mail.link.text": "Jemand hat den Link zu Ihrer Antwort zu „{title}“ angefordert.",
  "mail.open": "Antwort öffnen",
  "mail.openOne": "Antwort {id} öffnen",
  "mail.private": "Geben Sie diese E-Mail nicht weiter. Wer den Link hat, kann Ihre Angaben sehen.",
  "mail.ignore": "Wenn Sie das nicht waren, können Sie diese E-Mail ignorieren.",
  "mail.staff.new": "Neue Antwort {id}: {title}",
  "mail.staff.changed": "Antwort {id} hat sich geändert: {title}",
  "mail.staff.cancelled": "Antwort {id} wurde storniert: {title}",
  "mail.staff.open": "Im Posteingang öffnen",

  "response.received": "Vielen Dank. Wir haben Ihre Antwort erhalten.",
  "response.sent":
    "Antwort {id}, gesendet am {when, date, long} um {when, time, short} ({zone, select, UTC {UTC} other {Zeitzone {zone}}})",
  "response.private":
    "Bewahren Sie die Adresse dieser Seite auf, um zurückzukehren. Wer sie kennt, kann diese Angaben sehen.",
  "response.keptUntil": "Diese Antwort wird nach dem {when, date, long} gelöscht.",
  "response.receipt": "Bestätigung herunterladen (PDF)",
  "response.receiptFile": "{slug}-Bestätigung-{id}.pdf",
  "response.preview": "Vorschau: noch nicht gesendet",
  "response.page": "Seite {page, number} von {pages, number}",
  "response.unprintable":
    "Einige Zeichen konnten nicht gedruckt werden und erscheinen als □. Die private Seite dieser Antwort zeigt sie alle.",
  "response.unprintablePreview": "Einige Zeichen konnten nicht gedruckt werden und erscheinen als □.",
  "response.unanswered": "Keine Angabe",
  "response.yes": "Ja",
  "response.no": "Nein",
  "response.change": "Angaben ändern",
  "response.save": "Änderungen speichern",
  "response.changed": "Ihre Änderungen wurden gespeichert.",
  "response.cancel": "Diese Antwort stornieren",
  "response.cancelWarning":
    "Damit geben Sie alles frei, was mit dieser Antwort reserviert ist. Das lässt sich nicht rückgängig machen.",
  "response.cancelConfirm": "Ja, stornieren",
  "response.keep": "Nein, behalten",
  "response.cancelDone": "Sie haben Ihre Antwort storniert.",
  "response.cancelRefused": "Diese Antwort kann hier nicht mehr storniert werden.",
  "response.cancelled": "Diese Antwort wurde storniert.",
  "label.line1": "Straße und Hausnummer",
  "label.line2": "Adresszusatz",
  "label.town": "Ort",
  "label.postcode": "Postleitzahl",
  "label.country": "Land",
};
