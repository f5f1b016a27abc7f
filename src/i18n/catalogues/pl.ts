import type { Catalogue } from "./en.ts";

// `zone` is a city’s English name.
const ZONE = "{zone, select, UTC {UTC} Warsaw {czasu polskiego} other {strefa czasowa: {zone}}}";

// Model-written. A label cannot be declined, so it follows “pole”, and no verb gives the reader a gender.
export const pl: Catalogue = {
  required:
    "{kind, select, checkbox {Zaznacz „{label}”, aby kontynuować} choice {Wybierz opcję w polu „{label}”} choices {Wybierz co najmniej jedną opcję w polu „{label}”} file {Załącz plik w polu „{label}”} other {Wypełnij pole „{label}”}}",
  invalid: "Sprawdź pole „{label}”: ta wartość jest nieprawidłowa",
  badCharacter: "Pole „{label}” nie może zawierać {space, select, true {spacji} other {znaku „{character}”}}",
  unreadableCharacter: "Pole „{label}” zawiera nieczytelny znak. Wpisz tekst ponownie",
  format: "Pole „{label}” ma nieprawidłowy format",
  tooShort:
    "Pole „{label}” musi mieć co najmniej {min, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}",
  tooLong:
    "Pole „{label}” może mieć najwyżej {max, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}. Usuń {over, number}",
  exactLength:
    "Pole „{label}” musi mieć dokładnie {length, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}",
  tooFew:
    "W polu „{label}” wybierz co najmniej {min, plural, one {# opcję} few {# opcje} many {# opcji} other {# opcji}}",
  tooMany:
    "W polu „{label}” wybierz najwyżej {max, plural, one {# opcję} few {# opcje} many {# opcji} other {# opcji}}",
  tooSmall: "Wartość w polu „{label}” musi wynosić co najmniej {min}",
  tooLarge: "Wartość w polu „{label}” może wynosić najwyżej {max}",
  notAbove: "Wartość w polu „{label}” musi być większa niż {min}",
  notBelow: "Wartość w polu „{label}” musi być mniejsza niż {max}",
  tooEarly: "Termin w polu „{label}” nie może być wcześniejszy niż {min}",
  tooLate: "Termin w polu „{label}” nie może być późniejszy niż {max}",
  notMultiple: "Wartość w polu „{label}” musi być wielokrotnością liczby {step, number}",
  notOffered: "Wybierz jedną z dostępnych opcji w polu „{label}”",
  noMatch: "Brak wyników dla „{text}”. Sprawdź pisownię lub wpisz krótszy fragment",
  pickMatch: "Wybierz jeden z wyników dla „{text}”",
  notComputed: "Z tych odpowiedzi nie udało się obliczyć wartości pola „{label}”",

  email: "Wpisz adres e-mail, np. nazwa@example.com",
  url: "Wpisz adres strony, np. https://example.com",
  phone: "Wpisz numer telefonu, np. {sample}",
  pattern: "Wypełnij pole „{label}” według wzoru: {sample}",
  date: "Wpisz datę, np. {sample}",
  dateMissing: "Taki dzień nie istnieje. Wpisz datę, np. {sample}",
  dateYear: "Wpisz rok nie wcześniejszy niż 1900, np. {sample}",
  dateNoYear: "Brakuje roku. Wpisz datę, np. {sample}",
  dateWeekday: "Ta data wypada w inny dzień tygodnia. Sprawdź dzień i datę",
  time: "Wpisz godzinę, np. {sample}",
  dateTime: "Wpisz datę i godzinę, np. {sample}",
  timeSkipped: "Ta godzina nie istnieje z powodu zmiany czasu. Wpisz wcześniejszą lub późniejszą",
  timeRepeated: "Ta godzina występuje dwa razy z powodu zmiany czasu. Wpisz {first} lub {second}",
  integer: "Wpisz liczbę całkowitą, np. {sample}",
  integerRange: "Wartość w polu „{label}” ma za dużo cyfr, aby zapisać ją dokładnie",
  number: "Wpisz liczbę, np. {sample}",
  numberGrouping: "Sprawdź separatory. Wpisz liczbę, np. {sample}",
  decimals:
    "{max, plural, =0 {Wpisz liczbę bez cyfr} one {Wpisz najwyżej # cyfrę} few {Wpisz najwyżej # cyfry} many {Wpisz najwyżej # cyfr} other {Wpisz najwyżej # cyfry}} po przecinku, np. {sample}",

  fileEmpty: "Plik „{name}” jest pusty. Wybierz inny",
  fileTooLarge: "Plik „{name}” jest za duży. Wybierz plik o rozmiarze do {max}",
  fileType: "Plik „{name}” ma niedozwolony typ. Dozwolone typy: {types}",
  fileAgain: "Załącz ponownie plik „{name}”: przeglądarka nie zachowuje plików po odświeżeniu strony",
  fileChanged: "Załącz ponownie plik „{name}”: po wybraniu został zmieniony lub przeniesiony",
  fileKept: "Załączono: {name}. Wybierz plik tylko wtedy, gdy chcesz go zastąpić",
  fileGone: "Załącz ponownie plik „{name}”: nie jest już tu przechowywany",
  fileNotKept: "Załącz ponownie plik „{name}” przy wysyłaniu formularza: nie udało się go teraz zachować",
  tooFewFiles:
    "W polu „{label}” załącz co najmniej {min, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}",
  tooManyFiles:
    "W polu „{label}” można załączyć najwyżej {max, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}, więc pominięto plik „{name}”",
  filesTooLarge:
    "Pliki w tym formularzu mogą mieć łącznie {max}. Usuń jeden z nich lub wybierz plik mniejszy niż „{name}”",
  ended: "Te odpowiedzi kończą formularz: {title}",
  tooFewRows:
    "Pole „{label}” musi mieć co najmniej {min, plural, one {# wiersz} few {# wiersze} many {# wierszy} other {# wiersza}}",
  tooManyRows:
    "Pole „{label}” może mieć najwyżej {max, plural, one {# wiersz} few {# wiersze} many {# wierszy} other {# wiersza}}",

  ordered:
    "Wartość w polu „{later}” {order, select, after {musi być późniejsza} notBefore {nie może być wcześniejsza} above {musi być większa} other {nie może być mniejsza}} niż w polu „{earlier}”",
  within:
    "Wartość w polu „{later}” może być najwyżej o {unit, select, days {{count, plural, one {# dzień} few {# dni} many {# dni} other {# dnia}} późniejsza} weeks {{count, plural, one {# tydzień} few {# tygodnie} many {# tygodni} other {# tygodnia}} późniejsza} months {{count, plural, one {# miesiąc} few {# miesiące} many {# miesięcy} other {# miesiąca}} późniejsza} years {{count, plural, one {# rok} few {# lata} many {# lat} other {# roku}} późniejsza} other {{count, number} większa}} niż w polu „{earlier}”: {max} lub {unit, select, number {mniej} other {wcześniej}}",
  equal: "Pola {labels} muszą mieć tę samą wartość",
  distinct: "Pola {labels} muszą mieć różne wartości",
  distinctRows: "Pole „{label}” musi mieć inną wartość w każdym wierszu",
  all: "Wypełnij pola {labels}",
  allOrNone: "Wypełnij pola {labels} albo zostaw je wszystkie puste",
  exactlyOne: "Wypełnij dokładnie jedno z pól {labels}",
  oneOrMore: "Wypełnij co najmniej jedno z pól {labels}",
  oneOrNone: "Wypełnij najwyżej jedno z pól {labels}",
  unique: "Ta wartość jest już zajęta. Wpisz inną w polu „{label}”",
  uniqueTogether: "To połączenie wartości pól {labels} jest już zajęte",
  exists: "Nie znaleźliśmy tej wartości. Sprawdź pole „{label}”",
  optionFull: "Brak miejsc w opcji „{option}”. Wybierz inną",
  formFull: "Wszystkie miejsca są zajęte",
  fewLeft:
    "{count, plural, one {Zostało tylko # miejsce} few {Zostały tylko # miejsca} many {Zostało tylko # miejsc} other {Zostało tylko # miejsca}}",
  fewLeftOf:
    "{count, plural, one {Zostało tylko # miejsce} few {Zostały tylko # miejsca} many {Zostało tylko # miejsc} other {Zostało tylko # miejsca}} w opcji „{option}”",
  willWait:
    "{count, plural, =0 {Nie ma już miejsc} one {Zostało tylko # miejsce} few {Zostały tylko # miejsca} many {Zostało tylko # miejsc} other {Zostało tylko # miejsca}}, więc trafisz na listę rezerwową",
  overlap: "Ten okres pokrywa się z innym, już zajętym",
  invisibleCharacter:
    "Pole „{label}” zawiera niewidoczny znak ({character}) na pozycji {position, number}. Usuń go lub wpisz tekst ponownie",
  exclusive: "Opcji „{option}” nie można łączyć z innymi",

  "form.quoted": "„{label}”",
  "form.submit": "Wyślij",
  "form.optional": "opcjonalnie",
  "form.choose": "Wybierz…",
  "form.searchHint": "Zacznij pisać, a potem wybierz z listy",
  "form.search": "Szukaj",
  "form.matches":
    "{count, plural, =0 {Brak wyników} one {# wynik} few {# wyniki} many {# wyników} other {# wyniku}}",
  "form.moreMatches": "Wyników jest więcej. Pisz dalej, aby zawęzić listę",
  "form.noAnswer": "Brak odpowiedzi",
  "form.pick": "Wybierz: „{label}”",
  "form.accepted": "W porządku",
  "form.readAs": "Odczytano jako {value}. {message}",
  "form.sample": "Na przykład {sample}",
  "form.zonedSample": `Na przykład {sample} (${ZONE})`,
  "form.fileLimits": "{types, select, any {Do {max}} other {{types}, do {max}}}",
  "form.fileCount":
    "Liczba plików: {min, plural, =0 {najwyżej {max, number}} other {od {min, number} do {max, number}}}. {limits} każdy",
  "form.upload": "Prześlij",
  "form.uploading": "Przesyłanie",
  "form.placesLeft":
    "{count, plural, =0 {Brak miejsc} one {Zostało # miejsce} few {Zostały # miejsca} many {Zostało # miejsc} other {Zostało # miejsca}}",
  "form.placesThenWaiting":
    "{count, plural, =0 {Brak miejsc:} one {Zostało # miejsce, potem} few {Zostały # miejsca, potem} many {Zostało # miejsc, potem} other {Zostało # miejsca, potem}} lista rezerwowa",
  "form.waitingList":
    "{count, plural, =0 {Wszystkie miejsca są zajęte. Po wysłaniu formularza} one {Zostało tylko # miejsce. Jeśli potrzebujesz więcej,} few {Zostały tylko # miejsca. Jeśli potrzebujesz więcej,} many {Zostało tylko # miejsc. Jeśli potrzebujesz więcej,} other {Zostało tylko # miejsca. Jeśli potrzebujesz więcej,}} trafisz na listę rezerwową.",
  "form.unready": "Ten formularz nie może teraz przyjmować zgłoszeń. Spróbuj później.",
  "form.row": "{label} {number, number}",
  "form.rowLabel": "Wiersz",
  "form.addRow": "Dodaj kolejny",
  "form.removeRow": "Usuń",
  "form.update": "Zaktualizuj formularz",
  "form.restored": "Przywróciliśmy wpisane wcześniej dane.",
  "form.clear": "Wyczyść formularz",
  "form.keptAfterChange":
    "Przechowujemy Twoje odpowiedzi przez {period} od ostatniej zmiany, a potem je usuwamy.",
  "form.keptAfterDate":
    "Przechowujemy Twoje odpowiedzi przez {period} od daty w polu „{label}”, a potem je usuwamy.",
  "form.language": "Język",
  "form.errorTitle": "Błąd: {title}",
  "form.summary":
    "{count, plural, one {Znaleziono # błąd} few {Znaleziono # błędy} many {Znaleziono # błędów} other {Znaleziono # błędu}}",
  "form.summaryItem": "{label}: {message}",
  "form.notOpen": `Ten formularz zostanie otwarty {when, date, long} o godz. {when, time, short} (${ZONE}).`,
  "form.closed": `Ten formularz został zamknięty {when, date, long} o godz. {when, time, short} (${ZONE}).`,
  "form.fileKind": "{kind, select, image {obraz} audio {dźwięk} video {wideo} text {tekst} other {{kind}}}",
  "form.charactersLeft": "Pozostało znaków: {count}",
  "form.charactersOver": "Znaków ponad limit: {count}",
  "form.stars": "{count, plural, one {# gwiazdka} few {# gwiazdki} many {# gwiazdek} other {# gwiazdki}}",

  "notice.unchecked": "Nie udało się teraz tego sprawdzić. Mimo to możesz wysłać formularz.",
  "notice.unsent": "Nie udało się potwierdzić wysłania. Twoje odpowiedzi nadal tu są: spróbuj ponownie.",
  "notice.unavailable":
    "Nie udało się teraz zapisać danych. Twoje odpowiedzi nadal tu są: spróbuj ponownie za chwilę.",
  "notice.quota": `Ta strona wyczerpała dzisiejszy limit. Twoje odpowiedzi nadal tu są: spróbuj ponownie {when, date, long} po godz. {when, time, short} (${ZONE}).`,
  "notice.busy": "Z Twojej sieci przyszło zbyt wiele żądań. Odczekaj minutę i spróbuj ponownie.",
  "notice.failed": "Wystąpił błąd po naszej stronie. Twoje odpowiedzi nadal tu są: spróbuj ponownie.",
  "notice.reference": "Identyfikator: {reference}",
  "notice.tooLarge":
    "Za dużo danych do zapisania: limit to {max}. Skróć niektóre odpowiedzi lub zmieniaj ich mniej naraz.",
  "notice.conflict": "Ktoś inny zmienił w tym czasie to zgłoszenie. Otwórz je ponownie, aby zobaczyć zmianę.",
  "notice.quotaCause":
    "Konto Cloudflare osiągnęło dzienny limit ({quota}). Poczekaj na jego odnowienie lub przejdź na plan Workers Paid.",

  "request.crossSite": "Ten formularz można wysłać tylko z jego własnej strony. Otwórz go i wyślij stamtąd.",
  "request.contentType": "Wyślij formularz jako application/x-www-form-urlencoded lub multipart/form-data.",
  "request.unreadable": "Formularz nie dotarł w całości. Wróć i wyślij go ponownie.",
  "request.tooLarge": "Za dużo danych do wysłania naraz: limit to {max}. Wróć i coś skróć lub usuń.",
  "request.tooManyKeys": "Formularz ma za dużo pozycji: limit to {max, number}.",
  "request.rowIndex": "Numer wiersza jest za wysoki: limit wierszy to {max, number}.",
  "request.unknownAction": "W tym formularzu nie ma takiego przycisku. Odśwież stronę i spróbuj ponownie.",
  "request.unknownField": "W tym formularzu nie ma takiego pola. Odśwież stronę i spróbuj ponownie.",
  "request.refused": "Nie udało się tego wykonać",

  "draft.continue": "Dalej",
  "draft.back": "Wstecz",
  "draft.progress": "Strona {page, number} z {pages, number}",
  "draft.check": "Sprawdź swoje odpowiedzi",
  "draft.change": "Zmień",
  "draft.moved": "Twoje odpowiedzi zmieniono w innym oknie. Sprawdź je ponownie przed wysłaniem.",
  "draft.unconfirmed": "Nic się nie zmieni, dopóki nie zapiszesz.",
  "draft.save": "Zapisz i dokończ później",
  "draft.saved": "Twoje odpowiedzi zostały zapisane",
  "draft.savedText":
    "Nie zostały jeszcze wysłane. Aby kontynuować, otwórz ten link na dowolnym urządzeniu. Każdy, kto go ma, może zobaczyć Twoje odpowiedzi.",
  "draft.mailLabel": "Możesz też wysłać link na ten adres e-mail",
  "draft.mailButton": "Wyślij link",
  "draft.mailed": "Wysyłamy link na adres {address}.",
  "draft.mailRefused": "Dziś nie możemy wysłać więcej wiadomości na ten adres. Skopiuj link.",
  "draft.mailText":
    "Ktoś poprosił o ten link, aby później dokończyć formularz „{title}”. Jeśli to nie Ty, zignoruj tę wiadomość.",
  "draft.resume": "Kontynuuj teraz",
  "draft.expires": "Niewysłane odpowiedzi przechowujemy do {when, date, long}.",
  "draft.discard": "Usuń swoje odpowiedzi",
  "draft.discardWarning": "Wszystkie wpisane dane i załączniki zostaną usunięte. Nie można tego cofnąć.",
  "draft.discardConfirm": "Tak, usuń",
  "draft.keep": "Nie, zachowaj",
  "draft.discarded": "Twoje odpowiedzi zostały usunięte.",
  "draft.expired": "Te odpowiedzi wygasły lub zostały usunięte, więc nie są już dostępne.",
  "draft.sent": "Te odpowiedzi zostały już wysłane.",
  "draft.startAgain": "Zacznij od nowa",

  "page.forms": "Formularze",
  "page.noForms": "Obecnie nie ma otwartych formularzy.",
  "page.home": "Przejdź do formularzy",
  "page.notFound": "Nie znaleziono strony",
  "page.notFoundText": "Sprawdź adres. Jeśli to prywatny link, może być niepełny lub mógł zostać usunięty.",
  "page.failed": "Wystąpił błąd",
  "page.failedText": "Problem leży po naszej stronie. Spróbuj ponownie za chwilę.",
  "page.quotaText": `Ta strona wyczerpała dzisiejszy limit. Spróbuj ponownie {when, date, long} po godz. {when, time, short} (${ZONE}).`,
  "mail.footer": "Ta wiadomość została wysłana automatycznie przez serwis {site}.",
  "spam.trap": "Zostaw to pole puste",
  "spam.trapped":
    "Formularz nie został wysłany, bo wypełniono ukryte pole. Mogła to zrobić Twoja przeglądarka. Twoje odpowiedzi nadal tu są: wyślij go ponownie.",
  "spam.failed":
    "Nie udało się potwierdzić, że formularz wysyła człowiek. Twoje odpowiedzi nadal tu są: przejdź weryfikację nad przyciskiem i wyślij go ponownie.",
  "spam.unavailable":
    "Weryfikacja antyspamowa teraz nie działa. Twoje odpowiedzi nadal tu są: spróbuj ponownie za chwilę.",
  "spam.needsScript":
    "Weryfikacja antyspamowa w tym formularzu wymaga JavaScriptu. Włącz go, aby wysłać formularz.",

  "status.active": "To zgłoszenie jest potwierdzone.",
  "status.unconfirmed": "To zgłoszenie jest niepotwierdzone: trzeba jeszcze potwierdzić adres e-mail.",
  "status.waiting": "To zgłoszenie jest na liście rezerwowej i nie ma jeszcze miejsca.",
  "status.expired": "To zgłoszenie wygasło, bo adres e-mail nie został potwierdzony na czas.",
  "status.mailed": "Otwórz link z wiadomości, którą wysłaliśmy na adres {address}.",
  "status.until": `Potwierdź do {when, date, long}, do godz. {when, time, short} (${ZONE}). W przeciwnym razie zgłoszenie wygaśnie.`,
  "status.held": "Do tego czasu Twoje miejsce jest zarezerwowane.",
  "status.unplaced":
    "Zabrakło miejsc. Po potwierdzeniu trafisz na listę rezerwową, chyba że do tego czasu miejsca się zwolnią.",
  "status.late": "Link z wiadomości nadal działa, jeśli są wolne miejsca.",
  "status.position": "Twoja pozycja na liście rezerwowej: {position, number}.",
  "status.willMail": "Jeśli dostaniesz miejsce, wyślemy Ci e-mail.",
  "status.resend": "Wyślij wiadomość ponownie",
  "status.resent": "Wiadomość jest w drodze. Sprawdź też folder ze spamem.",
  "status.noMoreMail":
    "Dzienny limit wiadomości na ten adres został wyczerpany. Użyj linku z jednej z nich lub wróć jutro.",
  "status.correct": "Popraw adres",

  "confirm.title": "Potwierdź swój adres e-mail",
  "confirm.ask": "Potwierdź, że {address} to Twój adres i że to zgłoszenie pochodzi od Ciebie.",
  "confirm.late": "Termin minął, ale nadal możesz potwierdzić, jeśli są wolne miejsca.",
  "confirm.button": "Potwierdź",
  "confirm.others": "To nie Twoje zgłoszenie? Ten sam adres podano też w tych:",
  "confirm.done": "Twój adres e-mail został potwierdzony.",
  "confirm.already": "Twój adres e-mail jest już potwierdzony.",
  "confirm.gone":
    "Ten link nie działa. Może być niepełny albo zgłoszenie usunięto lub zmieniono w nim adres.",
  "confirm.taken":
    "Nie można potwierdzić tego zgłoszenia, bo inne ma już ten sam adres lub inną wartość, która nie może się powtarzać.",
  "confirm.full": "To zgłoszenie wygasło i nie ma już wolnych miejsc.",
  "link.lost": "Formularz już wysłany? Odzyskaj swój link",
  "link.title": "Odzyskaj swój link",
  "link.label": "Adres e-mail podany w formularzu",
  "link.button": "Wyślij mi link",
  "link.asked":
    "Jeśli istnieje zgłoszenie z tym adresem, link jest już w drodze. Na jeden adres wysyłamy tylko kilka takich wiadomości dziennie.",

  "mail.confirm.subject": "Potwierdź swój adres e-mail: {title}",
  "mail.confirm.text":
    "Ten adres podano w formularzu „{title}”. Jeśli to Twoje zgłoszenie, otwórz link i potwierdź adres.",
  "mail.active.subject": "Twoje zgłoszenie: {title}",
  "mail.active.text": "Otrzymaliśmy Twoje zgłoszenie z formularza „{title}”.",
  "mail.waiting.subject": "Jesteś na liście rezerwowej: {title}",
  "mail.waiting.text":
    "Zabrakło miejsc, więc Twoje zgłoszenie z formularza „{title}” jest na liście rezerwowej. Napiszemy, jeśli to się zmieni.",
  "mail.promoted.subject": "Masz miejsce: {title}",
  "mail.promoted.text":
    "Dobra wiadomość: zwolniły się miejsca i Twoje zgłoszenie z formularza „{title}” zostało przyjęte.",
  "mail.changed.subject": "Twoje zgłoszenie zostało zmienione: {title}",
  "mail.changed.text": "Zapisaliśmy zmiany w Twoim zgłoszeniu z formularza „{title}”.",
  "mail.cancelled.subject": "Twoje zgłoszenie zostało anulowane: {title}",
  "mail.cancelled.text": "Twoje zgłoszenie z formularza „{title}” zostało anulowane.",
  "mail.link.subject": "Twój link: {title}",
  "mail.link.text": "Ktoś poprosił o link do Twojego zgłoszenia z formularza „{title}”.",
  "mail.open": "Otwórz swoje zgłoszenie",
  "mail.openOne": "Otwórz zgłoszenie nr {id}",
  "mail.private": "Nie przekazuj tej wiadomości dalej. Każdy, kto ma link, może zobaczyć Twoje odpowiedzi.",
  "mail.ignore": "Jeśli to nie Ty, możesz zignorować tę wiadomość.",
  "mail.staff.new": "Nowe zgłoszenie nr {id}: {title}",
  "mail.staff.changed": "Zmieniono zgłoszenie nr {id}: {title}",
  "mail.staff.cancelled": "Anulowano zgłoszenie nr {id}: {title}",
  "mail.staff.open": "Otwórz w skrzynce zgłoszeń",

  "response.received": "Dziękujemy. Otrzymaliśmy Twoje zgłoszenie.",
  "response.sent": `Zgłoszenie nr {id}, wysłane {when, date, long} o godz. {when, time, short} (${ZONE})`,
  "response.private":
    "Zachowaj adres tej strony, aby móc na nią wrócić. Każdy, kto go ma, może zobaczyć te odpowiedzi.",
  "response.keptUntil": "To zgłoszenie zostanie usunięte po {when, date, long}.",
  "response.receipt": "Pobierz potwierdzenie (PDF)",
  "response.receiptFile": "{slug}-potwierdzenie-{id}.pdf",
  "response.preview": "Podgląd: jeszcze nie wysłano",
  "response.page": "Strona {page, number} z {pages, number}",
  "response.unprintable":
    "Niektórych znaków nie udało się wydrukować i zastąpiono je symbolem □. Wszystkie widać na prywatnej stronie tego zgłoszenia.",
  "response.unprintablePreview": "Niektórych znaków nie udało się wydrukować i zastąpiono je symbolem □.",
  "response.unanswered": "Brak odpowiedzi",
  "response.yes": "Tak",
  "response.no": "Nie",
  "response.change": "Zmień swoje odpowiedzi",
  "response.save": "Zapisz zmiany",
  "response.changed": "Zmiany zostały zapisane.",
  "response.cancel": "Anuluj to zgłoszenie",
  "response.cancelWarning": "Stracisz wszystko, co zarezerwowano w tym zgłoszeniu. Nie można tego cofnąć.",
  "response.cancelConfirm": "Tak, anuluj",
  "response.keep": "Nie, zachowaj",
  "response.cancelDone": "Twoje zgłoszenie zostało anulowane.",
  "response.cancelRefused": "Tego zgłoszenia nie można już tutaj anulować.",
  "response.cancelled": "To zgłoszenie jest anulowane.",
  "label.line1": "Adres (wiersz 1)",
  "label.line2": "Adres (wiersz 2)",
  "label.town": "Miejscowość",
  "label.postcode": "Kod pocztowy",
  "label.country": "Kraj",
};
