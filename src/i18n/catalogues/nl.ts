import type { Catalogue } from "./en.ts";

// `zone` is a city’s English name.
const ZONE =
  "{zone, select, UTC {UTC} Amsterdam {Nederlandse tijd} Brussels {Belgische tijd} other {tijdzone {zone}}}";

// Model-written. A response is an “inzending”, which keeps it apart from its “antwoorden”.
export const nl: Catalogue = {
  required:
    "{kind, select, checkbox {Vink ‘{label}’ aan om door te gaan} choice {Kies een optie bij ‘{label}’} choices {Kies minstens één optie bij ‘{label}’} file {Voeg een bestand toe bij ‘{label}’} other {Vul ‘{label}’ in}}",
  invalid: "Controleer ‘{label}’: deze invoer is niet geldig",
  badCharacter: "‘{label}’ mag geen {space, select, true {spaties} other {‘{character}’}} bevatten",
  unreadableCharacter: "‘{label}’ bevat een onleesbaar teken. Typ de tekst opnieuw",
  format: "‘{label}’ heeft niet de juiste notatie",
  tooShort: "‘{label}’ moet minstens {min, plural, one {# teken} other {# tekens}} bevatten",
  tooLong:
    "‘{label}’ mag hoogstens {max, plural, one {# teken} other {# tekens}} bevatten. Verwijder er {over, number}",
  exactLength: "‘{label}’ moet precies {length, plural, one {# teken} other {# tekens}} bevatten",
  tooFew: "Kies er minstens {min, number} bij ‘{label}’",
  tooMany: "Kies er hoogstens {max, number} bij ‘{label}’",
  tooSmall: "‘{label}’ moet {min} of meer zijn",
  tooLarge: "‘{label}’ moet {max} of minder zijn",
  notAbove: "‘{label}’ moet meer dan {min} zijn",
  notBelow: "‘{label}’ moet minder dan {max} zijn",
  tooEarly: "‘{label}’ moet {min} of later zijn",
  tooLate: "‘{label}’ moet {max} of eerder zijn",
  notMultiple: "‘{label}’ moet een veelvoud van {step, number} zijn",
  notOffered: "Kies een van de beschikbare opties bij ‘{label}’",
  noMatch: "Niets gevonden voor ‘{text}’. Controleer de spelling of zoek op een deel ervan",
  pickMatch: "Kies een van de resultaten voor ‘{text}’",
  notComputed: "‘{label}’ kon niet uit deze antwoorden worden berekend",

  email: "Vul een e-mailadres in, zoals naam@example.com",
  url: "Vul een webadres in, zoals https://example.com",
  phone: "Vul een telefoonnummer in, zoals {sample}",
  pattern: "Vul ‘{label}’ in zoals in dit voorbeeld: {sample}",
  date: "Vul een datum in, zoals {sample}",
  dateMissing: "Die dag bestaat niet. Vul een datum in, zoals {sample}",
  dateYear: "Vul een jaar vanaf 1900 in, zoals in {sample}",
  dateNoYear: "Het jaar ontbreekt. Vul een datum in, zoals {sample}",
  dateWeekday: "Die datum valt op een andere dag van de week. Controleer de dag en de datum",
  time: "Vul een tijd in, zoals {sample}",
  dateTime: "Vul een datum en tijd in, zoals {sample}",
  timeSkipped: "De klok gaat dan vooruit, dus die tijd bestaat niet. Vul een eerdere of latere tijd in",
  timeRepeated: "De klok gaat dan terug, dus die tijd komt twee keer voor. Vul {first} of {second} in",
  integer: "Vul een heel getal in, zoals {sample}",
  integerRange: "‘{label}’ heeft te veel cijfers om precies te worden opgeslagen",
  number: "Vul een getal in, zoals {sample}",
  numberGrouping: "Controleer de punten en komma’s. Vul een getal in, zoals {sample}",
  decimals:
    "{max, plural, =0 {Gebruik geen decimalen} one {Gebruik hoogstens # decimaal} other {Gebruik hoogstens # decimalen}}, bijvoorbeeld {sample}",

  fileEmpty: "‘{name}’ is leeg. Kies een ander bestand",
  fileTooLarge: "‘{name}’ is te groot. Kies een bestand van hoogstens {max}",
  fileType: "Het bestandstype van ‘{name}’ is niet toegestaan. Kies {types}",
  fileAgain: "Voeg ‘{name}’ opnieuw toe: browsers bewaren een bestand niet als de pagina opnieuw laadt",
  fileChanged: "Voeg ‘{name}’ opnieuw toe: het is gewijzigd of verplaatst nadat u het koos",
  fileKept: "Toegevoegd: {name}. Kies alleen een bestand als u dit wilt vervangen",
  fileGone: "Voeg ‘{name}’ opnieuw toe: het wordt hier niet meer bewaard",
  fileNotKept: "Voeg ‘{name}’ opnieuw toe als u het formulier verstuurt: het kon nu niet worden bewaard",
  tooFewFiles: "Voeg minstens {min, plural, one {# bestand} other {# bestanden}} toe bij ‘{label}’",
  tooManyFiles:
    "‘{label}’ mag hoogstens {max, plural, one {# bestand} other {# bestanden}} bevatten, dus ‘{name}’ is niet toegevoegd",
  filesTooLarge:
    "De bestanden van dit formulier mogen samen {max} groot zijn. Verwijder er een, of kies een kleiner bestand dan ‘{name}’",
  ended: "Met deze antwoorden eindigt het formulier: {title}",
  tooFewRows: "‘{label}’ moet minstens {min, plural, one {# rij} other {# rijen}} hebben",
  tooManyRows: "‘{label}’ mag hoogstens {max, plural, one {# rij} other {# rijen}} hebben",

  ordered:
    "‘{later}’ moet {order, select, after {later zijn dan} notBefore {gelijk zijn aan of later zijn dan} above {meer zijn dan} other {minstens gelijk zijn aan}} ‘{earlier}’",
  within:
    "‘{later}’ mag hoogstens {unit, select, days {{count, plural, one {# dag} other {# dagen}} later} weeks {{count, plural, one {# week} other {# weken}} later} months {{count, plural, one {# maand} other {# maanden}} later} years {{count, number} jaar later} other {{count, number} meer}} zijn dan ‘{earlier}’: {max} of {unit, select, number {minder} other {eerder}}",
  equal: "{labels} moeten gelijk zijn",
  distinct: "{labels} moeten van elkaar verschillen",
  distinctRows: "‘{label}’ moet in elke rij anders zijn",
  all: "Vul {labels} in",
  allOrNone: "Vul {labels} in, of laat ze allemaal leeg",
  exactlyOne: "Vul precies één van deze velden in: {labels}",
  oneOrMore: "Vul minstens één van deze velden in: {labels}",
  oneOrNone: "Vul hoogstens één van deze velden in: {labels}",
  unique: "Dit is al in gebruik. Vul iets anders in bij ‘{label}’",
  uniqueTogether: "Deze combinatie van {labels} is al in gebruik",
  exists: "We konden dit niet vinden. Controleer ‘{label}’",
  optionFull: "‘{option}’ is vol. Kies een andere optie",
  formFull: "Alle plaatsen zijn bezet",
  fewLeft: "{count, plural, one {Er is nog maar # plaats} other {Er zijn nog maar # plaatsen}}",
  fewLeftOf:
    "{count, plural, one {Er is nog maar # plaats} other {Er zijn nog maar # plaatsen}} voor ‘{option}’",
  willWait:
    "{count, plural, =0 {Er zijn geen plaatsen meer} one {Er is nog maar # plaats} other {Er zijn nog maar # plaatsen}}, dus u komt op de wachtlijst",
  overlap: "Deze periode overlapt met een periode die al bezet is",
  invisibleCharacter:
    "‘{label}’ bevat een onzichtbaar teken ({character}) op positie {position, number}. Verwijder het of typ de tekst opnieuw",
  exclusive: "U kunt ‘{option}’ niet samen met andere opties kiezen",

  "form.quoted": "‘{label}’",
  "form.submit": "Versturen",
  "form.optional": "niet verplicht",
  "form.choose": "Kies…",
  "form.searchHint": "Begin met typen en kies dan uit de lijst",
  "form.search": "Zoeken",
  "form.matches": "{count, plural, =0 {Geen resultaten} one {# resultaat} other {# resultaten}}",
  "form.moreMatches": "Er zijn meer resultaten. Typ verder om de lijst korter te maken",
  "form.noAnswer": "Geen antwoord",
  "form.pick": "Kies ‘{label}’",
  "form.accepted": "In orde",
  "form.readAs": "Gelezen als {value}. {message}",
  "form.sample": "Bijvoorbeeld {sample}",
  "form.zonedSample": `Bijvoorbeeld {sample} (${ZONE})`,
  "form.fileLimits": "{types, select, any {Maximaal {max}} other {{types}, maximaal {max}}}",
  "form.fileCount":
    "{min, plural, =0 {Hoogstens {max, number} bestanden} other {{min, number} tot en met {max, number} bestanden}}. {limits} per bestand",
  "form.upload": "Uploaden",
  "form.uploading": "Bezig met uploaden",
  "form.placesLeft": "{count, plural, =0 {Vol} one {Nog # plaats} other {Nog # plaatsen}}",
  "form.placesThenWaiting":
    "{count, plural, =0 {Vol: wachtlijst} one {Nog # plaats, daarna een wachtlijst} other {Nog # plaatsen, daarna een wachtlijst}}",
  "form.waitingList":
    "{count, plural, =0 {Alle plaatsen zijn bezet. Verstuur dit formulier om op de wachtlijst te komen.} one {Er is nog maar # plaats. Hebt u er meer nodig, dan komt u op de wachtlijst.} other {Er zijn nog maar # plaatsen. Hebt u er meer nodig, dan komt u op de wachtlijst.}}",
  "form.unready": "U kunt dit formulier nu niet versturen. Probeer het later opnieuw.",
  "form.row": "{label} {number, number}",
  "form.rowLabel": "Rij",
  "form.addRow": "Nog een toevoegen",
  "form.removeRow": "Verwijderen",
  "form.update": "Formulier bijwerken",
  "form.restored": "We hebben uw eerdere antwoorden alvast ingevuld.",
  "form.clear": "Formulier leegmaken",
  "form.keptAfterChange":
    "We bewaren uw antwoorden tot {period} na de laatste wijziging. Daarna wissen we ze.",
  "form.keptAfterDate":
    "We bewaren uw antwoorden tot {period} na de datum bij ‘{label}’. Daarna wissen we ze.",
  "form.language": "Taal",
  "form.errorTitle": "Fout: {title}",
  "form.summary": "{count, plural, one {Er is een probleem} other {Er zijn # problemen}}",
  "form.summaryItem": "{label}: {message}",
  "form.notOpen": `Dit formulier gaat open op {when, date, long} om {when, time, short} (${ZONE}).`,
  "form.closed": `Dit formulier is gesloten op {when, date, long} om {when, time, short} (${ZONE}).`,
  "form.fileKind":
    "{kind, select, image {afbeelding} audio {audio} video {video} text {tekst} other {{kind}}}",
  "form.charactersLeft": "Tekens over: {count}",
  "form.charactersOver": "Tekens te veel: {count}",
  "form.stars": "{count, plural, one {# ster} other {# sterren}}",

  "notice.unchecked": "We konden dit nu niet controleren. U kunt het formulier wel versturen.",
  "notice.unsent":
    "We weten niet zeker of het versturen is gelukt. Uw antwoorden staan er nog: probeer het opnieuw.",
  "notice.unavailable": "We konden dit nu niet opslaan. Uw antwoorden staan er nog: probeer het zo opnieuw.",
  "notice.quota": `Deze site heeft de limiet voor vandaag bereikt. Uw antwoorden staan er nog: probeer het opnieuw op {when, date, long} na {when, time, short} (${ZONE}).`,
  "notice.busy": "Er zijn te veel verzoeken van uw netwerk gekomen. Wacht een minuut en probeer het opnieuw.",
  "notice.failed": "Er is bij ons iets misgegaan. Uw antwoorden staan er nog: probeer het opnieuw.",
  "notice.reference": "Kenmerk: {reference}",
  "notice.tooLarge":
    "Dit is te veel om op te slaan: de limiet is {max}. Kort antwoorden in of wijzig er minder tegelijk.",
  "notice.conflict":
    "Iemand anders heeft deze inzending intussen gewijzigd. Open de inzending opnieuw om de wijziging te zien.",
  "notice.quotaCause":
    "Het Cloudflare-account heeft de daglimiet voor {quota} bereikt. Wacht tot die is vernieuwd of stap over op Workers Paid.",

  "request.crossSite":
    "U kunt dit formulier alleen vanaf de eigen pagina versturen. Open het formulier en verstuur het daar.",
  "request.contentType":
    "Verstuur het formulier als application/x-www-form-urlencoded of multipart/form-data.",
  "request.unreadable": "Het formulier is niet volledig aangekomen. Ga terug en verstuur het opnieuw.",
  "request.tooLarge":
    "Dit is te veel om in één keer te versturen: de limiet is {max}. Ga terug en kort iets in of verwijder iets.",
  "request.tooManyKeys": "Het formulier heeft te veel velden: de limiet is {max, number}.",
  "request.rowIndex": "Een rijnummer is te hoog: de limiet is {max, number} rijen.",
  "request.unknownAction":
    "Dit formulier heeft die knop niet. Laad de pagina opnieuw en probeer het nog eens.",
  "request.unknownField":
    "Dit formulier heeft dat veld niet. Laad de pagina opnieuw en probeer het nog eens.",
  "request.refused": "Dat is niet gelukt",

  "draft.continue": "Volgende",
  "draft.back": "Vorige",
  "draft.progress": "Pagina {page, number} van {pages, number}",
  "draft.check": "Controleer uw antwoorden",
  "draft.change": "Wijzigen",
  "draft.moved":
    "Uw antwoorden zijn in een ander venster gewijzigd. Controleer ze opnieuw voordat u ze verstuurt.",
  "draft.unconfirmed": "Er verandert niets totdat u opslaat.",
  "draft.save": "Opslaan en later verdergaan",
  "draft.saved": "Uw antwoorden zijn opgeslagen",
  "draft.savedText":
    "Ze zijn nog niet verstuurd. Open deze link op een apparaat naar keuze om verder te gaan. Iedereen met de link kan uw antwoorden zien.",
  "draft.mailLabel": "Of ontvang de link op dit e-mailadres",
  "draft.mailButton": "Link versturen",
  "draft.mailed": "De link is onderweg naar {address}.",
  "draft.mailRefused": "We kunnen vandaag geen e-mail meer naar dit adres sturen. Kopieer de link.",
  "draft.mailText":
    "Iemand heeft deze link aangevraagd om later verder te gaan met ‘{title}’. Was u dat niet? Negeer dan deze e-mail.",
  "draft.resume": "Nu verdergaan",
  "draft.expires": "We bewaren uw niet-verstuurde antwoorden tot {when, date, long}.",
  "draft.discard": "Uw antwoorden verwijderen",
  "draft.discardWarning":
    "Hiermee wist u alles wat u hebt ingevuld en toegevoegd. U kunt dit niet ongedaan maken.",
  "draft.discardConfirm": "Ja, verwijderen",
  "draft.keep": "Nee, bewaren",
  "draft.discarded": "Uw antwoorden zijn verwijderd.",
  "draft.expired": "Deze antwoorden zijn verlopen of verwijderd en staan hier dus niet meer.",
  "draft.sent": "Deze antwoorden zijn al verstuurd.",
  "draft.startAgain": "Opnieuw beginnen",

  "page.forms": "Formulieren",
  "page.noForms": "Er zijn nu geen formulieren open.",
  "page.home": "Naar de formulieren",
  "page.notFound": "Pagina niet gevonden",
  "page.notFoundText":
    "Controleer het adres. Hebt u een persoonlijke link gevolgd? Dan is die misschien onvolledig of verwijderd.",
  "page.failed": "Er is iets misgegaan",
  "page.failedText": "De fout ligt bij ons. Probeer het zo opnieuw.",
  "page.quotaText": `Deze site heeft de limiet voor vandaag bereikt. Probeer het opnieuw op {when, date, long} na {when, time, short} (${ZONE}).`,
  "mail.footer": "Deze e-mail is automatisch verstuurd door {site}.",
  "spam.trap": "Laat dit veld leeg",
  "spam.trapped":
    "Het formulier is niet verstuurd, omdat een verborgen veld is ingevuld, misschien door uw browser. Uw antwoorden staan er nog: verstuur het opnieuw.",
  "spam.failed":
    "We konden niet vaststellen dat een mens dit verstuurt. Uw antwoorden staan er nog: doe de controle boven de knop en verstuur het formulier opnieuw.",
  "spam.unavailable": "De spamcontrole werkt nu niet. Uw antwoorden staan er nog: probeer het zo opnieuw.",
  "spam.needsScript":
    "Dit formulier heeft een spamcontrole die JavaScript nodig heeft. Zet JavaScript aan om het te versturen.",

  "status.active": "Deze inzending is bevestigd.",
  "status.unconfirmed": "Deze inzending is niet bevestigd: het e-mailadres moet nog worden bevestigd.",
  "status.waiting": "Deze inzending staat op de wachtlijst en heeft nog geen plaats.",
  "status.expired": "Deze inzending is verlopen, omdat het e-mailadres niet op tijd is bevestigd.",
  "status.mailed": "Open de link in de e-mail die we naar {address} hebben gestuurd.",
  "status.until": `Bevestig uiterlijk op {when, date, long} om {when, time, short} (${ZONE}), anders verloopt de inzending.`,
  "status.held": "Tot die tijd houden we uw plaats vrij.",
  "status.unplaced":
    "Er waren niet genoeg plaatsen meer. Na uw bevestiging komt u op de wachtlijst, tenzij er dan plaats is.",
  "status.late": "De link in de e-mail werkt nog als er plaats is.",
  "status.position": "U bent nummer {position, number} op de wachtlijst.",
  "status.willMail": "We mailen u als u een plaats krijgt.",
  "status.resend": "E-mail opnieuw versturen",
  "status.resent": "De e-mail is onderweg. Kijk ook in uw spammap.",
  "status.noMoreMail":
    "Dit adres heeft het maximale aantal e-mails voor vandaag gekregen. Gebruik de link in een van die e-mails of kom morgen terug.",
  "status.correct": "Adres aanpassen",

  "confirm.title": "Bevestig uw e-mailadres",
  "confirm.ask": "Bevestig dat {address} uw adres is en dat deze inzending van u komt.",
  "confirm.late": "De termijn is verstreken, maar u kunt nog bevestigen als er plaats is.",
  "confirm.button": "Bevestigen",
  "confirm.others": "Is dit niet uw inzending? Deze hebben hetzelfde adres:",
  "confirm.done": "Uw e-mailadres is bevestigd.",
  "confirm.already": "Uw e-mailadres is al bevestigd.",
  "confirm.gone":
    "Deze link werkt niet. Misschien is de link onvolledig, of is de inzending verwijderd of het adres gewijzigd.",
  "confirm.taken":
    "U kunt deze inzending niet bevestigen. Een andere inzending heeft al hetzelfde adres, of iets anders dat maar één keer mag voorkomen.",
  "confirm.full": "Deze inzending is verlopen en er is geen plaats meer.",
  "link.lost": "Al verstuurd? Vraag uw link opnieuw aan",
  "link.title": "Uw link opnieuw aanvragen",
  "link.label": "Het e-mailadres dat u hebt opgegeven",
  "link.button": "Stuur mij de link",
  "link.asked":
    "Als er een inzending met dat adres is, is de link onderweg. Een adres krijgt maar een paar van deze e-mails per dag.",

  "mail.confirm.subject": "Bevestig uw e-mailadres: {title}",
  "mail.confirm.text":
    "Dit adres is opgegeven in het formulier ‘{title}’. Was u dat? Open dan de link en bevestig het.",
  "mail.active.subject": "Uw inzending: {title}",
  "mail.active.text": "We hebben uw inzending voor ‘{title}’ ontvangen.",
  "mail.waiting.subject": "U staat op de wachtlijst: {title}",
  "mail.waiting.text":
    "Er zijn niet genoeg plaatsen meer, dus u staat op de wachtlijst voor ‘{title}’. We mailen u als dat verandert.",
  "mail.promoted.subject": "U hebt een plaats: {title}",
  "mail.promoted.text": "Goed nieuws: er zijn plaatsen vrijgekomen voor ‘{title}’ en u hebt nu een plaats.",
  "mail.changed.subject": "Uw inzending is gewijzigd: {title}",
  "mail.changed.text": "De wijzigingen in uw inzending voor ‘{title}’ zijn opgeslagen.",
  "mail.cancelled.subject": "Uw inzending is geannuleerd: {title}",
  "mail.cancelled.text": "Uw inzending voor ‘{title}’ is geannuleerd.",
  "mail.link.subject": "Uw link: {title}",
  "mail.link.text": "Iemand heeft de link naar uw inzending voor ‘{title}’ aangevraagd.",
  "mail.open": "Uw inzending openen",
  "mail.openOne": "Inzending {id} openen",
  "mail.private": "Stuur deze e-mail niet door. Iedereen met de link kan uw antwoorden zien.",
  "mail.ignore": "Was u dit niet? Dan kunt u deze e-mail negeren.",
  "mail.staff.new": "Nieuwe inzending {id}: {title}",
  "mail.staff.changed": "Inzending {id} is gewijzigd: {title}",
  "mail.staff.cancelled": "Inzending {id} is geannuleerd: {title}",
  "mail.staff.open": "Openen in de inbox",

  "response.received": "Bedankt. We hebben uw inzending ontvangen.",
  "response.sent": `Inzending {id}, verstuurd op {when, date, long} om {when, time, short} (${ZONE})`,
  "response.private":
    "Bewaar het adres van deze pagina om terug te komen. Iedereen met het adres kan deze antwoorden zien.",
  "response.keptUntil": "Deze inzending wordt na {when, date, long} gewist.",
  "response.receipt": "Ontvangstbewijs downloaden (pdf)",
  "response.receiptFile": "{slug}-ontvangstbewijs-{id}.pdf",
  "response.preview": "Voorbeeld: nog niet verstuurd",
  "response.page": "Pagina {page, number} van {pages, number}",
  "response.unprintable":
    "Sommige tekens konden niet worden afgedrukt en staan er als □. Op de persoonlijke pagina van deze inzending ziet u ze allemaal.",
  "response.unprintablePreview": "Sommige tekens konden niet worden afgedrukt en staan er als □.",
  "response.unanswered": "Niet beantwoord",
  "response.yes": "Ja",
  "response.no": "Nee",
  "response.change": "Uw antwoorden wijzigen",
  "response.save": "Wijzigingen opslaan",
  "response.changed": "Uw wijzigingen zijn opgeslagen.",
  "response.cancel": "Deze inzending annuleren",
  "response.cancelWarning":
    "Hiermee vervalt alles wat met deze inzending is gereserveerd. U kunt dit niet ongedaan maken.",
  "response.cancelConfirm": "Ja, annuleren",
  "response.keep": "Nee, behouden",
  "response.cancelDone": "U hebt uw inzending geannuleerd.",
  "response.cancelRefused": "U kunt deze inzending hier niet meer annuleren.",
  "response.cancelled": "Deze inzending is geannuleerd.",
  "label.line1": "Adresregel 1",
  "label.line2": "Adresregel 2",
  "label.town": "Plaats",
  "label.postcode": "Postcode",
  "label.country": "Land",
};
