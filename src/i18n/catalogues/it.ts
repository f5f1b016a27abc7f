import type { Catalogue } from "./en.ts";

// `zone` is a city’s English name.
const ZONE = "{zone, select, UTC {UTC} Rome {ora italiana} other {fuso orario: {zone}}}";

// Model-written. Nothing agrees with a label, and no article stands before a date (“il 7”, but “l’8”).
export const it: Catalogue = {
  required:
    "{kind, select, checkbox {Seleziona «{label}» per continuare} choice {Scegli un’opzione per «{label}»} choices {Scegli almeno un’opzione per «{label}»} file {Allega un file per «{label}»} other {Compila il campo «{label}»}}",
  invalid: "Controlla il campo «{label}»: il valore non è valido",
  badCharacter: "Il campo «{label}» non può contenere {space, select, true {spazi} other {«{character}»}}",
  unreadableCharacter: "Il campo «{label}» contiene un carattere illeggibile. Riscrivilo",
  format: "Il campo «{label}» non è nel formato previsto",
  tooShort: "Il campo «{label}» deve contenere almeno {min, plural, one {# carattere} other {# caratteri}}",
  tooLong:
    "Il campo «{label}» può contenere al massimo {max, plural, one {# carattere} other {# caratteri}}. Eliminane {over, number}",
  exactLength:
    "Il campo «{label}» deve contenere esattamente {length, plural, one {# carattere} other {# caratteri}}",
  tooFew: "Scegli almeno {min, plural, one {# opzione} other {# opzioni}} per «{label}»",
  tooMany: "Scegli al massimo {max, plural, one {# opzione} other {# opzioni}} per «{label}»",
  tooSmall: "Il valore di «{label}» deve essere almeno {min}",
  tooLarge: "Il valore di «{label}» può essere al massimo {max}",
  notAbove: "Il valore di «{label}» deve essere maggiore di {min}",
  notBelow: "Il valore di «{label}» deve essere minore di {max}",
  tooEarly: "Il valore di «{label}» deve essere {min} o successivo",
  tooLate: "Il valore di «{label}» deve essere {max} o precedente",
  notMultiple: "Il valore di «{label}» deve essere un multiplo di {step, number}",
  notOffered: "Scegli una delle opzioni disponibili per «{label}»",
  noMatch: "Nessun risultato per «{text}». Controlla l’ortografia o cercane solo una parte",
  pickMatch: "Scegli uno dei risultati per «{text}»",
  notComputed: "Non è stato possibile calcolare «{label}» da queste risposte",

  email: "Inserisci un indirizzo email, ad esempio nome@example.com",
  url: "Inserisci un indirizzo web, ad esempio https://example.com",
  phone: "Inserisci un numero di telefono, ad esempio {sample}",
  pattern: "Compila «{label}» come in questo esempio: {sample}",
  date: "Inserisci una data, ad esempio {sample}",
  dateMissing: "Questo giorno non esiste. Inserisci una data, ad esempio {sample}",
  dateYear: "Inserisci un anno dal 1900 in poi, ad esempio {sample}",
  dateNoYear: "Manca l’anno. Inserisci una data, ad esempio {sample}",
  dateWeekday: "Questa data cade in un altro giorno della settimana. Controlla il giorno e la data",
  time: "Inserisci un orario, ad esempio {sample}",
  dateTime: "Inserisci data e ora, ad esempio {sample}",
  timeSkipped:
    "Questo orario non esiste, perché gli orologi vengono spostati avanti. Inseriscine uno precedente o successivo",
  timeRepeated:
    "Questo orario ricorre due volte, perché gli orologi vengono spostati indietro. Inserisci {first} o {second}",
  integer: "Inserisci un numero intero, ad esempio {sample}",
  integerRange: "Il valore di «{label}» ha troppe cifre per essere salvato con esattezza",
  number: "Inserisci un numero, ad esempio {sample}",
  numberGrouping: "Controlla i separatori. Inserisci un numero, ad esempio {sample}",
  decimals:
    "{max, plural, =0 {Non usare decimali} one {Usa al massimo # decimale} other {Usa al massimo # decimali}}. Esempio: {sample}",

  fileEmpty: "Il file «{name}» è vuoto. Scegline un altro",
  fileTooLarge: "Il file «{name}» è troppo grande. Scegline uno che non superi {max}",
  fileType: "Il file «{name}» non è di un tipo ammesso. Scegli {types}",
  fileAgain: "Allega di nuovo «{name}»: il browser non conserva i file quando la pagina si ricarica",
  fileChanged: "Allega di nuovo «{name}»: il file è stato modificato o spostato dopo che l’hai scelto",
  fileKept: "Allegato: {name}. Scegli un file solo per sostituirlo",
  fileGone: "Allega di nuovo «{name}»: il file non è più conservato qui",
  fileNotKept:
    "Allega di nuovo «{name}» quando invii il modulo: al momento non è stato possibile conservarlo",
  tooFewFiles: "Allega almeno {min, number} file per «{label}»",
  tooManyFiles:
    "Il campo «{label}» accetta al massimo {max, number} file, quindi «{name}» non è stato allegato",
  filesTooLarge:
    "I file di questo modulo non possono superare {max} in totale. Rimuovine uno o scegline uno più piccolo di «{name}»",
  ended: "Con queste risposte il modulo termina: {title}",
  tooFewRows: "Il campo «{label}» deve avere almeno {min, plural, one {# riga} other {# righe}}",
  tooManyRows: "Il campo «{label}» può avere al massimo {max, plural, one {# riga} other {# righe}}",

  ordered:
    "Il valore di «{later}» deve essere {order, select, after {successivo} notBefore {uguale o successivo} above {superiore} other {uguale o superiore}} a quello di «{earlier}»",
  within:
    "Il valore di «{later}» può essere al massimo {unit, select, days {{count, plural, one {# giorno} other {# giorni}} dopo} weeks {{count, plural, one {# settimana} other {# settimane}} dopo} months {{count, plural, one {# mese} other {# mesi}} dopo} years {{count, plural, one {# anno} other {# anni}} dopo} other {{count, number} in più di}} «{earlier}»: {max} o {unit, select, number {meno} other {prima}}",
  equal: "I campi {labels} devono essere uguali",
  distinct: "I campi {labels} devono essere diversi",
  distinctRows: "Il valore di «{label}» deve essere diverso in ogni riga",
  all: "Compila {labels}",
  allOrNone: "Compila {labels}, oppure lasciali tutti vuoti",
  exactlyOne: "Compila uno e uno solo dei campi {labels}",
  oneOrMore: "Compila almeno uno dei campi {labels}",
  oneOrNone: "Compila al massimo uno dei campi {labels}",
  unique: "Questo valore è già in uso. Inseriscine un altro per «{label}»",
  uniqueTogether: "Questa combinazione di {labels} è già in uso",
  exists: "Non abbiamo trovato questo valore. Controlla il campo «{label}»",
  optionFull: "I posti per «{option}» sono esauriti. Scegli un’altra opzione",
  formFull: "I posti sono esauriti",
  fewLeft: "{count, plural, one {Resta solo # posto} other {Restano solo # posti}}",
  fewLeftOf: "{count, plural, one {Resta solo # posto} other {Restano solo # posti}} per «{option}»",
  willWait:
    "{count, plural, =0 {I posti sono esauriti} one {Resta solo # posto} other {Restano solo # posti}}, quindi entrerai in lista d’attesa",
  overlap: "Questo periodo si sovrappone a uno già occupato",
  invisibleCharacter:
    "Il campo «{label}» contiene un carattere invisibile ({character}) in posizione {position, number}. Eliminalo o riscrivi il testo",
  exclusive: "Non puoi scegliere «{option}» insieme ad altre opzioni",

  "form.quoted": "«{label}»",
  "form.submit": "Invia",
  "form.optional": "facoltativo",
  "form.choose": "Scegli…",
  "form.searchHint": "Inizia a scrivere, poi scegli dall’elenco",
  "form.search": "Cerca",
  "form.matches": "{count, plural, =0 {Nessun risultato} one {# risultato} other {# risultati}}",
  "form.moreMatches": "Ci sono altri risultati. Continua a scrivere per restringere l’elenco",
  "form.noAnswer": "Nessuna risposta",
  "form.pick": "Scegli «{label}»",
  "form.accepted": "Va bene",
  "form.readAs": "Interpretato come {value}. {message}",
  "form.sample": "Ad esempio, {sample}",
  "form.zonedSample": `Ad esempio, {sample} (${ZONE})`,
  "form.fileLimits": "{types, select, any {Fino a {max}} other {{types}, fino a {max}}}",
  "form.fileCount":
    "{min, plural, =0 {Al massimo {max, number} file} other {Da {min, number} a {max, number} file}}. {limits} ciascuno",
  "form.upload": "Carica",
  "form.uploading": "Caricamento in corso",
  "form.placesLeft":
    "{count, plural, =0 {Posti esauriti} one {# posto disponibile} other {# posti disponibili}}",
  "form.placesThenWaiting":
    "{count, plural, =0 {Posti esauriti: lista d’attesa} one {# posto disponibile, poi lista d’attesa} other {# posti disponibili, poi lista d’attesa}}",
  "form.waitingList":
    "{count, plural, =0 {I posti sono esauriti. Invia il modulo per entrare in lista d’attesa.} one {Resta solo # posto. Se te ne servono di più, entrerai in lista d’attesa.} other {Restano solo # posti. Se te ne servono di più, entrerai in lista d’attesa.}}",
  "form.unready": "Al momento questo modulo non può ricevere risposte. Riprova più tardi.",
  "form.row": "{label} {number, number}",
  "form.rowLabel": "Riga",
  "form.addRow": "Aggiungi",
  "form.removeRow": "Rimuovi",
  "form.update": "Aggiorna il modulo",
  "form.restored": "Abbiamo ripristinato i dati che avevi inserito.",
  "form.clear": "Svuota il modulo",
  "form.keptAfterChange":
    "Conserviamo le tue risposte per {period} dall’ultima modifica, poi le cancelliamo.",
  "form.keptAfterDate":
    "Conserviamo le tue risposte per {period} dalla data indicata in «{label}», poi le cancelliamo.",
  "form.language": "Lingua",
  "form.errorTitle": "Errore: {title}",
  "form.summary": "{count, plural, one {C’è un problema} other {Ci sono # problemi}}",
  "form.summaryItem": "{label}: {message}",
  "form.notOpen": `Questo modulo apre in data {when, date, long} alle ore {when, time, short} (${ZONE}).`,
  "form.closed": `Questo modulo è stato chiuso in data {when, date, long} alle ore {when, time, short} (${ZONE}).`,
  "form.fileKind": "{kind, select, image {immagine} audio {audio} video {video} text {testo} other {{kind}}}",
  "form.charactersLeft": "Caratteri rimanenti: {count}",
  "form.charactersOver": "Caratteri in eccesso: {count}",
  "form.stars": "{count, plural, one {# stella} other {# stelle}}",

  "notice.unchecked": "Al momento non è possibile controllare questo dato. Puoi comunque inviare il modulo.",
  "notice.unsent": "Non abbiamo potuto confermare l’invio. Le tue risposte sono ancora qui: riprova.",
  "notice.unavailable":
    "Al momento non è stato possibile salvare. Le tue risposte sono ancora qui: riprova tra poco.",
  "notice.quota": `Questo sito ha raggiunto il limite di oggi. Le tue risposte sono ancora qui: riprova in data {when, date, long} dopo le ore {when, time, short} (${ZONE}).`,
  "notice.busy": "Sono arrivate troppe richieste dalla tua rete. Attendi un minuto e riprova.",
  "notice.failed": "Si è verificato un errore nel nostro sistema. Le tue risposte sono ancora qui: riprova.",
  "notice.reference": "Riferimento: {reference}",
  "notice.tooLarge":
    "I dati da salvare sono troppi: il limite è {max}. Accorcia alcune risposte o modificane meno alla volta.",
  "notice.conflict":
    "Nel frattempo un’altra persona ha modificato questa risposta. Riaprila per vedere la modifica.",
  "notice.quotaCause":
    "L’account Cloudflare ha raggiunto il limite giornaliero di {quota}. Attendi che si rinnovi o passa al piano Workers Paid.",

  "request.crossSite": "Questo modulo può essere inviato solo dalla sua pagina. Aprilo e invialo da lì.",
  "request.contentType": "Invia il modulo come application/x-www-form-urlencoded o multipart/form-data.",
  "request.unreadable": "Il modulo è arrivato incompleto. Torna indietro e invialo di nuovo.",
  "request.tooLarge":
    "I dati sono troppi per un solo invio: il limite è {max}. Torna indietro e accorcia o rimuovi qualcosa.",
  "request.tooManyKeys": "Il modulo ha troppe voci: il limite è {max, number}.",
  "request.rowIndex": "Un numero di riga è troppo alto: il limite è di {max, number} righe.",
  "request.unknownAction": "Il modulo non ha questo pulsante. Ricarica la pagina e riprova.",
  "request.unknownField": "Il modulo non ha questo campo. Ricarica la pagina e riprova.",
  "request.refused": "Operazione non riuscita",

  "draft.continue": "Continua",
  "draft.back": "Indietro",
  "draft.progress": "Pagina {page, number} di {pages, number}",
  "draft.check": "Controlla le tue risposte",
  "draft.change": "Modifica",
  "draft.moved":
    "Le tue risposte sono state modificate in un’altra finestra. Ricontrollale prima di inviarle.",
  "draft.unconfirmed": "Non cambia nulla finché non salvi.",
  "draft.save": "Salva e continua più tardi",
  "draft.saved": "Le tue risposte sono state salvate",
  "draft.savedText":
    "Non sono ancora state inviate. Apri questo link su qualsiasi dispositivo per continuare. Chiunque lo abbia può vedere le tue risposte.",
  "draft.mailLabel": "Oppure ricevi il link a questo indirizzo email",
  "draft.mailButton": "Invia il link",
  "draft.mailed": "Stiamo inviando il link a {address}.",
  "draft.mailRefused": "Oggi non possiamo inviare altre email a questo indirizzo. Copia il link.",
  "draft.mailText":
    "Qualcuno ha richiesto questo link per continuare più tardi a compilare «{title}». Se la richiesta non è tua, ignora questa email.",
  "draft.resume": "Continua ora",
  "draft.expires": "Conserviamo le risposte non inviate fino al giorno {when, date, long}.",
  "draft.discard": "Elimina le tue risposte",
  "draft.discardWarning":
    "Tutto ciò che hai inserito e allegato sarà cancellato. L’operazione è irreversibile.",
  "draft.discardConfirm": "Sì, eliminale",
  "draft.keep": "No, conservale",
  "draft.discarded": "Le tue risposte sono state eliminate.",
  "draft.expired": "Queste risposte sono scadute o sono state eliminate, quindi non sono più disponibili.",
  "draft.sent": "Queste risposte sono già state inviate.",
  "draft.startAgain": "Ricomincia",

  "page.forms": "Moduli",
  "page.noForms": "Al momento non ci sono moduli aperti.",
  "page.home": "Vai ai moduli",
  "page.notFound": "Pagina non trovata",
  "page.notFoundText":
    "Controlla l’indirizzo. Se hai seguito un link privato, potrebbe essere incompleto o essere stato eliminato.",
  "page.failed": "Si è verificato un errore",
  "page.failedText": "Il problema dipende da noi. Riprova tra poco.",
  "page.quotaText": `Questo sito ha raggiunto il limite di oggi. Riprova in data {when, date, long} dopo le ore {when, time, short} (${ZONE}).`,
  "mail.footer": "Questa email è stata inviata automaticamente da {site}.",
  "spam.trap": "Lascia vuoto questo campo",
  "spam.trapped":
    "Il modulo non è stato inviato perché è stato compilato un campo nascosto, forse dal tuo browser. Le tue risposte sono ancora qui: invialo di nuovo.",
  "spam.failed":
    "Non abbiamo potuto verificare che l’invio provenga da una persona. Le tue risposte sono ancora qui: completa la verifica sopra il pulsante e invia di nuovo il modulo.",
  "spam.unavailable":
    "Al momento la verifica antispam non funziona. Le tue risposte sono ancora qui: riprova tra poco.",
  "spam.needsScript":
    "Questo modulo ha una verifica antispam che richiede JavaScript. Attivalo per inviare il modulo.",

  "status.active": "Questa risposta è confermata.",
  "status.unconfirmed": "Questa risposta non è confermata: l’indirizzo email è ancora da confermare.",
  "status.waiting": "Questa risposta è in lista d’attesa e non ha ancora un posto.",
  "status.expired": "Questa risposta è scaduta perché l’indirizzo email non è stato confermato in tempo.",
  "status.mailed": "Apri il link nell’email che abbiamo inviato a {address}.",
  "status.until": `Conferma entro le ore {when, time, short} del giorno {when, date, long} (${ZONE}), altrimenti la risposta scadrà.`,
  "status.held": "Nel frattempo il tuo posto resta riservato.",
  "status.unplaced":
    "Non c’erano abbastanza posti. Dopo la conferma entrerai in lista d’attesa, a meno che nel frattempo non se ne liberino.",
  "status.late": "Il link nell’email funziona ancora, se c’è posto.",
  "status.position": "La tua posizione in lista d’attesa è {position, number}.",
  "status.willMail": "Ti invieremo un’email se otterrai un posto.",
  "status.resend": "Invia di nuovo l’email",
  "status.resent": "L’email è in arrivo. Controlla anche la cartella spam.",
  "status.noMoreMail":
    "Questo indirizzo ha raggiunto il limite giornaliero di email. Usa il link in una di quelle ricevute o torna domani.",
  "status.correct": "Correggi l’indirizzo",

  "confirm.title": "Conferma il tuo indirizzo email",
  "confirm.ask": "Conferma che {address} è il tuo indirizzo e che hai inviato tu questa risposta.",
  "confirm.late": "Il termine è scaduto, ma puoi ancora confermare se c’è posto.",
  "confirm.button": "Conferma",
  "confirm.others": "Non è la risposta che hai inviato? Queste hanno lo stesso indirizzo:",
  "confirm.done": "Il tuo indirizzo email è confermato.",
  "confirm.already": "Il tuo indirizzo email è già confermato.",
  "confirm.gone":
    "Questo link non funziona. Potrebbe essere incompleto, oppure la risposta è stata eliminata o ha ora un altro indirizzo.",
  "confirm.taken":
    "Non è possibile confermare questa risposta, perché un’altra ha già lo stesso indirizzo o un altro dato che non può ripetersi.",
  "confirm.full": "Questa risposta è scaduta e non c’è più posto.",
  "link.lost": "Hai già inviato il modulo? Recupera il tuo link",
  "link.title": "Recupera il tuo link",
  "link.label": "L’indirizzo email che hai indicato",
  "link.button": "Inviami il link",
  "link.asked":
    "Se esiste una risposta con questo indirizzo, il link è in arrivo. Ogni indirizzo può ricevere solo poche di queste email al giorno.",

  "mail.confirm.subject": "Conferma il tuo indirizzo email: {title}",
  "mail.confirm.text":
    "Questo indirizzo è stato indicato nel modulo «{title}». Se lo hai indicato tu, apri il link e confermalo.",
  "mail.active.subject": "La tua risposta: {title}",
  "mail.active.text": "Abbiamo ricevuto la tua risposta al modulo «{title}».",
  "mail.waiting.subject": "Sei in lista d’attesa: {title}",
  "mail.waiting.text":
    "Non ci sono abbastanza posti, quindi sei in lista d’attesa per «{title}». Ti scriveremo se la situazione cambia.",
  "mail.promoted.subject": "Hai un posto: {title}",
  "mail.promoted.text": "Buone notizie: si sono liberati dei posti per «{title}» e ora hai il tuo.",
  "mail.changed.subject": "La tua risposta è stata modificata: {title}",
  "mail.changed.text": "Le modifiche alla tua risposta al modulo «{title}» sono state salvate.",
  "mail.cancelled.subject": "La tua risposta è stata annullata: {title}",
  "mail.cancelled.text": "La tua risposta al modulo «{title}» è stata annullata.",
  "mail.link.subject": "Il tuo link: {title}",
  "mail.link.text": "Qualcuno ha richiesto il link alla tua risposta al modulo «{title}».",
  "mail.open": "Apri la tua risposta",
  "mail.openOne": "Apri la risposta {id}",
  "mail.private": "Non inoltrare questa email. Chiunque abbia il link può vedere le tue risposte.",
  "mail.ignore": "Se la richiesta non è tua, puoi ignorare questa email.",
  "mail.staff.new": "Nuova risposta {id}: {title}",
  "mail.staff.changed": "La risposta {id} è stata modificata: {title}",
  "mail.staff.cancelled": "La risposta {id} è stata annullata: {title}",
  "mail.staff.open": "Aprila tra le risposte ricevute",

  "response.received": "Grazie. Abbiamo ricevuto la tua risposta.",
  "response.sent": `Risposta {id}, inviata in data {when, date, long} alle ore {when, time, short} (${ZONE})`,
  "response.private":
    "Conserva l’indirizzo di questa pagina per tornarci. Chiunque lo abbia può vedere queste risposte.",
  "response.keptUntil": "Questa risposta sarà cancellata dopo il giorno {when, date, long}.",
  "response.receipt": "Scarica la ricevuta (PDF)",
  "response.receiptFile": "{slug}-ricevuta-{id}.pdf",
  "response.preview": "Anteprima: risposta non ancora inviata",
  "response.page": "Pagina {page, number} di {pages, number}",
  "response.unprintable":
    "Alcuni caratteri non sono stampabili e appaiono come □. La pagina privata di questa risposta li mostra tutti.",
  "response.unprintablePreview": "Alcuni caratteri non sono stampabili e appaiono come □.",
  "response.unanswered": "Nessuna risposta",
  "response.yes": "Sì",
  "response.no": "No",
  "response.change": "Modifica le tue risposte",
  "response.save": "Salva le modifiche",
  "response.changed": "Le modifiche sono state salvate.",
  "response.cancel": "Annulla questa risposta",
  "response.cancelWarning":
    "Rinuncerai a tutto ciò che hai prenotato con questa risposta. L’operazione è irreversibile.",
  "response.cancelConfirm": "Sì, annullala",
  "response.keep": "No, mantienila",
  "response.cancelDone": "Hai annullato la tua risposta.",
  "response.cancelRefused": "Questa risposta non può più essere annullata qui.",
  "response.cancelled": "Questa risposta è annullata.",
  "label.line1": "Indirizzo (riga 1)",
  "label.line2": "Indirizzo (riga 2)",
  "label.town": "Città o località",
  "label.postcode": "Codice postale",
  "label.country": "Paese",
};
