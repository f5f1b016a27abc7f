import type { Catalogue } from "./en.ts";

// Model-written. A label can have any gender, so no article or participle agrees with one.
export const fr: Catalogue = {
  required:
    "{kind, select, checkbox {Cochez « {label} » pour continuer} choice {Choisissez une option pour « {label} »} choices {Choisissez au moins une option pour « {label} »} file {Joignez un fichier pour « {label} »} other {Remplissez le champ « {label} »}}",
  invalid: "Vérifiez le champ « {label} » : cette saisie n’est pas valide",
  badCharacter:
    "Le champ « {label} » ne peut pas contenir {space, select, true {d’espaces} other {« {character} »}}",
  unreadableCharacter: "Le champ « {label} » contient un caractère illisible. Saisissez-le à nouveau",
  format: "Le champ « {label} » n’est pas au format attendu",
  tooShort: "Saisissez au moins {min, plural, one {# caractère} other {# caractères}} pour « {label} »",
  tooLong:
    "Le champ « {label} » est limité à {max, plural, one {# caractère} other {# caractères}}. Supprimez-en {over, number}",
  exactLength:
    "Saisissez exactement {length, plural, one {# caractère} other {# caractères}} pour « {label} »",
  tooFew: "Faites au moins {min, number} choix pour « {label} »",
  tooMany: "Faites au plus {max, number} choix pour « {label} »",
  tooSmall: "Pour « {label} », indiquez au moins {min}",
  tooLarge: "Pour « {label} », ne dépassez pas {max}",
  notAbove: "Pour « {label} », indiquez plus de {min}",
  notBelow: "Pour « {label} », indiquez moins de {max}",
  tooEarly: "Pour « {label} », indiquez {min} au plus tôt",
  tooLate: "Pour « {label} », indiquez {max} au plus tard",
  notMultiple: "Pour « {label} », indiquez un multiple de {step, number}",
  notOffered: "Choisissez l’une des options proposées pour « {label} »",
  noMatch: "Rien ne correspond à « {text} ». Vérifiez l’orthographe ou raccourcissez la recherche",
  pickMatch: "Choisissez l’un des résultats pour « {text} »",
  notComputed: "Ces réponses ne permettent pas de calculer « {label} »",

  email: "Saisissez une adresse e-mail comme nom@example.com",
  url: "Saisissez une adresse web comme https://example.com",
  phone: "Saisissez un numéro de téléphone comme {sample}",
  pattern: "Saisissez « {label} » sous la forme {sample}",
  date: "Saisissez une date comme {sample}",
  dateMissing: "Ce jour n’existe pas. Saisissez une date comme {sample}",
  dateYear: "Saisissez une année à partir de 1900, comme dans {sample}",
  dateNoYear: "Il manque l’année. Saisissez une date comme {sample}",
  dateWeekday: "Cette date tombe un autre jour de la semaine. Vérifiez le jour et la date",
  time: "Saisissez une heure comme {sample}",
  dateTime: "Saisissez une date et une heure comme {sample}",
  timeSkipped:
    "Cette heure n’existe pas en raison du changement d’heure. Saisissez une heure antérieure ou postérieure",
  timeRepeated: "Cette heure a lieu deux fois en raison du changement d’heure. Saisissez {first} ou {second}",
  integer: "Saisissez un nombre entier comme {sample}",
  integerRange: "Ce nombre a trop de chiffres pour le champ « {label} »",
  number: "Saisissez un nombre comme {sample}",
  numberGrouping: "Vérifiez les séparateurs. Saisissez un nombre comme {sample}",
  decimals:
    "{max, plural, =0 {N’utilisez pas de décimales} one {Utilisez au plus # décimale} other {Utilisez au plus # décimales}}, comme dans {sample}",

  fileEmpty: "Le fichier « {name} » est vide. Choisissez-en un autre",
  fileTooLarge: "Le fichier « {name} » est trop volumineux. Choisissez un fichier de {max} au plus",
  fileType: "Le type du fichier « {name} » n’est pas accepté. Choisissez un fichier {types}",
  fileAgain:
    "Joignez à nouveau « {name} » : les navigateurs ne conservent pas les fichiers quand la page se recharge",
  fileChanged:
    "Joignez à nouveau « {name} » : le fichier a été modifié ou déplacé depuis que vous l’avez choisi",
  fileKept: "Fichier joint : {name}. Ne choisissez un fichier que pour le remplacer",
  fileGone: "Joignez à nouveau « {name} » : ce fichier n’est plus conservé",
  fileNotKept: "Joignez à nouveau « {name} » en envoyant le formulaire : il n’a pas pu être conservé",
  tooFewFiles: "Joignez au moins {min, plural, one {# fichier} other {# fichiers}} pour « {label} »",
  tooManyFiles:
    "« {label} » accepte au plus {max, plural, one {# fichier} other {# fichiers}} : « {name} » n’a pas été joint",
  filesTooLarge:
    "Les fichiers de ce formulaire sont limités à {max} au total. Retirez-en un ou choisissez-en un plus petit que « {name} »",
  ended: "Ces réponses mettent fin au formulaire : {title}",
  tooFewRows: "La liste « {label} » doit compter au moins {min, plural, one {# ligne} other {# lignes}}",
  tooManyRows: "La liste « {label} » peut compter au plus {max, plural, one {# ligne} other {# lignes}}",

  ordered:
    "« {later} » {order, select, after {doit être après} notBefore {ne peut pas être avant} above {doit dépasser} other {doit au moins égaler}} « {earlier} »",
  within:
    "« {later} » doit être au plus {unit, select, days {{count, plural, one {# jour} other {# jours}} après} weeks {{count, plural, one {# semaine} other {# semaines}} après} months {{count, plural, one {# mois} other {# mois}} après} years {{count, plural, one {# an} other {# ans}} après} other {{count, number} au-dessus de}} « {earlier} » : {unit, select, number {{max} au maximum} other {le {max} au plus tard}}",
  equal: "Les champs {labels} doivent être identiques",
  distinct: "Les champs {labels} doivent être différents",
  distinctRows: "Le champ « {label} » doit être différent à chaque ligne",
  all: "Remplissez les champs {labels}",
  allOrNone: "Remplissez les champs {labels}, ou laissez-les tous vides",
  exactlyOne: "Remplissez un seul des champs {labels}",
  oneOrMore: "Remplissez au moins un des champs {labels}",
  oneOrNone: "Remplissez au plus un des champs {labels}",
  unique: "C’est déjà pris. Saisissez autre chose pour « {label} »",
  uniqueTogether: "Cette combinaison de {labels} est déjà prise",
  exists: "Nous n’avons rien trouvé. Vérifiez le champ « {label} »",
  optionFull: "Il n’y a plus de place pour « {option} ». Choisissez une autre option",
  formFull: "Toutes les places sont prises",
  fewLeft: "{count, plural, one {Il ne reste que # place} other {Il ne reste que # places}}",
  fewLeftOf:
    "{count, plural, one {Il ne reste que # place} other {Il ne reste que # places}} pour « {option} »",
  willWait:
    "{count, plural, =0 {Il ne reste aucune place} one {Il ne reste que # place} other {Il ne reste que # places}} : vous serez sur la liste d’attente",
  overlap: "Cette période est déjà réservée, en tout ou en partie",
  invisibleCharacter:
    "Le champ « {label} » contient un caractère invisible ({character}) en position {position, number}. Supprimez-le ou saisissez à nouveau le texte",
  exclusive: "« {option} » ne peut pas être choisi avec d’autres options",

  "form.quoted": "« {label} »",
  "form.submit": "Envoyer",
  "form.optional": "facultatif",
  "form.choose": "Choisir…",
  "form.searchHint": "Commencez à écrire, puis choisissez dans la liste",
  "form.search": "Rechercher",
  "form.matches": "{count, plural, =0 {Aucun résultat} one {# résultat} other {# résultats}}",
  "form.moreMatches": "Il y en a d’autres. Continuez à écrire pour affiner la liste",
  "form.noAnswer": "Pas de réponse",
  "form.pick": "Choisir « {label} »",
  "form.accepted": "C’est bon",
  "form.readAs": "Date comprise : {value}. {message}",
  "form.sample": "Par exemple : {sample}",
  "form.zonedSample": "Par exemple : {sample} ({zone, select, UTC {UTC} other {fuseau {zone}}})",
  "form.fileLimits": "{types, select, any {{max} au plus} other {{types}, {max} au plus}}",
  "form.fileCount":
    "{min, plural, =0 {Au plus {max, number} fichiers} other {De {min, number} à {max, number} fichiers}}. {limits} chacun",
  "form.upload": "Téléverser",
  "form.uploading": "Téléversement en cours",
  "form.placesLeft": "{count, plural, =0 {Complet} one {# place restante} other {# places restantes}}",
  "form.placesThenWaiting":
    "{count, plural, =0 {Complet : liste d’attente} one {# place restante, puis liste d’attente} other {# places restantes, puis liste d’attente}}",
  "form.waitingList":
    "{count, plural, =0 {Toutes les places sont prises. Envoyez ce formulaire pour rejoindre la liste d’attente.} one {Il ne reste que # place. S’il vous en faut plus, vous serez sur la liste d’attente.} other {Il ne reste que # places. S’il vous en faut plus, vous serez sur la liste d’attente.}}",
  "form.unready": "Ce formulaire ne peut pas recevoir de réponses pour le moment. Réessayez plus tard.",
  "form.row": "{label} {number, number}",
  "form.rowLabel": "Ligne",
  "form.addRow": "Ajouter une ligne",
  "form.removeRow": "Supprimer",
  "form.update": "Actualiser le formulaire",
  "form.restored": "Nous avons rétabli ce que vous aviez saisi.",
  "form.clear": "Vider le formulaire",
  "form.keptAfterChange":
    "Nous conservons vos réponses pendant {period} après leur dernière modification, puis nous les effaçons.",
  "form.keptAfterDate":
    "Nous conservons vos réponses pendant {period} après la date indiquée dans « {label} », puis nous les effaçons.",
  "form.language": "Langue",
  "form.errorTitle": "Erreur : {title}",
  "form.summary": "{count, plural, one {Il y a un problème} other {Il y a # problèmes}}",
  "form.summaryItem": "{label} : {message}",
  "form.notOpen":
    "Ce formulaire ouvrira le {when, date, long} à {when, time, short} ({zone, select, UTC {UTC} other {fuseau {zone}}}).",
  "form.closed":
    "Ce formulaire a fermé le {when, date, long} à {when, time, short} ({zone, select, UTC {UTC} other {fuseau {zone}}}).",
  "form.fileKind": "{kind, select, image {image} audio {audio} video {vidéo} text {texte} other {{kind}}}",
  "form.charactersLeft": "Caractères restants : {count}",
  "form.charactersOver": "Caractères en trop : {count}",
  "form.stars": "{count, plural, one {# étoile} other {# étoiles}}",

  "notice.unchecked":
    "Vérification impossible pour le moment. Vous pouvez tout de même envoyer le formulaire.",
  "notice.unsent": "Nous n’avons pas pu confirmer l’envoi. Vos réponses sont toujours là : réessayez.",
  "notice.unavailable":
    "L’enregistrement est impossible pour le moment. Vos réponses sont toujours là : réessayez dans un instant.",
  "notice.quota":
    "Ce site a épuisé son quota du jour. Vos réponses sont toujours là : réessayez le {when, date, long} après {when, time, short} ({zone, select, UTC {UTC} other {heure de {zone}}}).",
  "notice.busy": "Trop de requêtes proviennent de votre réseau. Patientez une minute, puis réessayez.",
  "notice.failed": "Une erreur s’est produite de notre côté. Vos réponses sont toujours là : réessayez.",
  "notice.reference": "Référence : {reference}",
  "notice.tooLarge":
    "C’est trop volumineux pour être enregistré : la limite est de {max}. Raccourcissez des réponses ou modifiez-en moins à la fois.",
  "notice.conflict":
    "Quelqu’un d’autre a modifié cette réponse entre-temps. Rouvrez-la pour voir la modification.",
  "notice.quotaCause":
    "Le compte Cloudflare a atteint sa limite quotidienne de {quota}. Attendez son renouvellement ou passez à l’offre Workers Paid.",

  "request.crossSite":
    "Ce formulaire ne peut être envoyé que depuis sa propre page. Ouvrez-le et envoyez-le depuis celle-ci.",
  "request.contentType":
    "Envoyez le formulaire au format application/x-www-form-urlencoded ou multipart/form-data.",
  "request.unreadable": "Le formulaire n’est pas arrivé en entier. Revenez en arrière et renvoyez-le.",
  "request.tooLarge":
    "L’envoi est trop volumineux : la limite est de {max}. Revenez en arrière pour raccourcir ou retirer un élément.",
  "request.tooManyKeys": "Le formulaire compte trop d’entrées : la limite est de {max, number}.",
  "request.rowIndex": "Un numéro de ligne est trop élevé : la limite est de {max, number} lignes.",
  "request.unknownAction": "Ce bouton n’existe pas dans ce formulaire. Rechargez la page et réessayez.",
  "request.unknownField": "Ce champ n’existe pas dans ce formulaire. Rechargez la page et réessayez.",
  "request.refused": "L’opération n’a pas pu aboutir",

  "draft.continue": "Continuer",
  "draft.back": "Retour",
  "draft.progress": "Page {page, number} sur {pages, number}",
  "draft.check": "Vérifiez vos réponses",
  "draft.change": "Modifier",
  "draft.moved":
    "Vos réponses ont été modifiées dans une autre fenêtre. Vérifiez-les à nouveau avant de les envoyer.",
  "draft.unconfirmed": "Rien n’est modifié tant que vous n’avez pas enregistré.",
  "draft.save": "Enregistrer et reprendre plus tard",
  "draft.saved": "Vos réponses sont enregistrées",
  "draft.savedText":
    "Elles n’ont pas encore été envoyées. Ouvrez ce lien sur n’importe quel appareil pour continuer. Toute personne qui l’a peut voir vos réponses.",
  "draft.mailLabel": "Ou recevez le lien à cette adresse e-mail",
  "draft.mailButton": "Envoyer le lien",
  "draft.mailed": "Le lien est en route vers {address}.",
  "draft.mailRefused":
    "Aucun autre message ne peut être envoyé à cette adresse aujourd’hui. Copiez plutôt le lien.",
  "draft.mailText":
    "Quelqu’un a demandé ce lien pour reprendre « {title} » plus tard. Si ce n’est pas vous, ignorez ce message.",
  "draft.resume": "Continuer maintenant",
  "draft.expires": "Nous conservons vos réponses non envoyées jusqu’au {when, date, long}.",
  "draft.discard": "Supprimer vos réponses",
  "draft.discardWarning": "Tout ce que vous avez saisi et joint sera effacé définitivement.",
  "draft.discardConfirm": "Oui, les supprimer",
  "draft.keep": "Non, les garder",
  "draft.discarded": "Vos réponses ont été supprimées.",
  "draft.expired": "Ces réponses ont expiré ou ont été supprimées : elles ne sont plus disponibles.",
  "draft.sent": "Ces réponses ont déjà été envoyées.",
  "draft.startAgain": "Recommencer",
  "page.forms": "Formulaires",
  "page.noForms": "Aucun formulaire n’est ouvert pour le moment.",
  "page.home": "Voir les formulaires",
  "page.notFound": "Page introuvable",
  "page.notFoundText":
    "Vérifiez l’adresse. Si vous avez suivi un lien privé, il est peut-être incomplet ou a été supprimé.",
  "page.failed": "Une erreur s’est produite",
  "page.failedText": "Le problème vient de chez nous. Réessayez dans un instant.",
  "page.quotaText":
    "Ce site a épuisé son quota du jour. Réessayez le {when, date, long} après {when, time, short} ({zone, select, UTC {UTC} other {heure de {zone}}}).",
  "mail.footer": "Ce message a été envoyé automatiquement par {site}.",
  "spam.trap": "Laissez ce champ vide",
  "spam.trapped":
    "Le formulaire n’a pas été envoyé, car un champ masqué a été rempli, peut-être par votre navigateur. Vos réponses sont toujours là : envoyez-le à nouveau.",
  "spam.failed":
    "Nous n’avons pas pu vérifier qu’une personne envoie ce formulaire. Vos réponses sont toujours là : passez la vérification au-dessus du bouton, puis envoyez-le à nouveau.",
  "spam.unavailable":
    "La vérification anti-spam ne fonctionne pas pour l’instant. Vos réponses sont toujours là : réessayez dans un moment.",
  "spam.needsScript":
    "Ce formulaire comporte une vérification anti-spam qui nécessite JavaScript. Activez-le pour envoyer le formulaire.",
  "status.active": "Cette réponse est confirmée.",
  "status.unconfirmed": "Cette réponse n’est pas confirmée : son adresse e-mail doit encore l’être.",
  "status.waiting": "Cette réponse est sur la liste d’attente et n’a pas encore de place.",
  "status.expired": "Cette réponse a expiré, car son adresse e-mail n’a pas été confirmée à temps.",
  "status.mailed": "Ouvrez le lien de l’e-mail que nous avons envoyé à {address}.",
  "status.until":
    "Confirmez avant le {when, date, long} à {when, time, short} ({zone, select, UTC {UTC} other {fuseau {zone}}}), sinon la réponse expirera.",
  "status.held": "Votre place est conservée en attendant.",
  "status.unplaced":
    "Il ne restait pas assez de places. Après confirmation, vous serez sur la liste d’attente, sauf si des places se sont libérées.",
  "status.late": "Le lien de l’e-mail fonctionne encore s’il reste de la place.",
  "status.position": "Votre position sur la liste d’attente : {position, number}.",
  "status.willMail": "Nous vous écrirons si vous obtenez une place.",
  "status.resend": "Renvoyer l’e-mail",
  "status.resent": "L’e-mail est en route. Regardez aussi dans vos courriers indésirables.",
  "status.noMoreMail":
    "Cette adresse a reçu tous les e-mails que nous lui envoyons en un jour. Utilisez le lien de l’un d’eux, ou revenez demain.",
  "status.correct": "Corriger l’adresse",
  "confirm.title": "Confirmez votre adresse e-mail",
  "confirm.ask": "Confirmez que {address} est votre adresse et que vous avez envoyé cette réponse.",
  "confirm.late": "Le délai est dépassé, mais vous pouvez encore confirmer s’il reste de la place.",
  "confirm.button": "Confirmer",
  "confirm.others": "Ce n’est pas celle que vous avez envoyée ? Celles-ci indiquent la même adresse :",
  "confirm.done": "Votre adresse e-mail est confirmée.",
  "confirm.already": "Votre adresse e-mail est déjà confirmée.",
  "confirm.gone":
    "Ce lien ne fonctionne pas. Il est peut-être incomplet, ou la réponse a été supprimée ou a changé d’adresse.",
  "confirm.taken":
    "Cette réponse ne peut pas être confirmée, car une autre a déjà son adresse, ou un autre élément qui doit être unique.",
  "confirm.full": "Cette réponse a expiré, et il n’y a plus de place pour elle.",
  "link.lost": "Déjà envoyé ? Recevez à nouveau votre lien",
  "link.title": "Recevoir à nouveau votre lien",
  "link.label": "L’adresse e-mail que vous avez indiquée",
  "link.button": "M’envoyer le lien",
  "link.asked":
    "Si une réponse indique cette adresse, son lien y est envoyé. Une adresse ne reçoit que quelques e-mails de ce type par jour.",
  "mail.confirm.subject": "Confirmez votre adresse e-mail : {title}",
  "mail.confirm.text":
    "Cette adresse a été indiquée dans le formulaire « {title} ». Si c’était vous, ouvrez le lien et confirmez-la.",
  "mail.active.subject": "Votre réponse : {title}",
  "mail.active.text": "Nous avons bien reçu votre réponse à « {title} ».",
  "mail.waiting.subject": "Vous êtes sur la liste d’attente : {title}",
  "mail.waiting.text":
    "Il ne reste pas assez de places : vous êtes sur la liste d’attente de « {title} ». Nous vous écrirons si cela change.",
  "mail.promoted.subject": "Vous avez une place : {title}",
  "mail.promoted.text":
    "Bonne nouvelle : des places se sont libérées pour « {title} », et vous avez maintenant la vôtre.",
  "mail.changed.subject": "Votre réponse a été modifiée : {title}",
  "mail.changed.text": "Les modifications de votre réponse à « {title} » sont enregistrées.",
  "mail.cancelled.subject": "Votre réponse est annulée : {title}",
  "mail.cancelled.text": "Votre réponse à « {title} » est annulée.",
  "mail.link.subject": "Votre lien : {title}",
  "mail.link.text": "Quelqu’un a demandé le lien de votre réponse à « {title} ».",
  "mail.open": "Ouvrir votre réponse",
  "mail.openOne": "Ouvrir la réponse {id}",
  "mail.private": "Gardez cet e-mail pour vous. Toute personne qui a le lien peut voir vos réponses.",
  "mail.ignore": "Si ce n’était pas vous, vous pouvez ignorer cet e-mail.",
  "mail.staff.new": "Nouvelle réponse {id} : {title}",
  "mail.staff.changed": "La réponse {id} a changé : {title}",
  "mail.staff.cancelled": "La réponse {id} est annulée : {title}",
  "mail.staff.open": "L’ouvrir dans la boîte de réception",

  "response.received": "Merci. Nous avons bien reçu votre réponse.",
  "response.sent":
    "Réponse {id}, envoyée le {when, date, long} à {when, time, short} ({zone, select, UTC {UTC} other {fuseau {zone}}})",
  "response.private":
    "Conservez l’adresse de cette page pour y revenir. Toute personne qui la connaît peut voir ces réponses.",
  "response.keptUntil": "Cette réponse sera effacée après le {when, date, long}.",
  "response.receipt": "Télécharger le récépissé (PDF)",
  "response.receiptFile": "{slug}-récépissé-{id}.pdf",
  "response.preview": "Aperçu : pas encore envoyé",
  "response.page": "Page {page, number} sur {pages, number}",
  "response.unprintable":
    "Certains caractères n’ont pas pu être imprimés et sont remplacés par □. La page privée de cette réponse les affiche tous.",
  "response.unprintablePreview": "Certains caractères n’ont pas pu être imprimés et sont remplacés par □.",
  "response.unanswered": "Sans réponse",
  "response.yes": "Oui",
  "response.no": "Non",
  "response.change": "Modifier vos réponses",
  "response.save": "Enregistrer les modifications",
  "response.changed": "Vos modifications sont enregistrées.",
  "response.cancel": "Annuler cette réponse",
  "response.cancelWarning": "Tout ce que cette réponse réserve sera libéré. Cette action est irréversible.",
  "response.cancelConfirm": "Oui, l’annuler",
  "response.keep": "Non, la conserver",
  "response.cancelDone": "Vous avez annulé votre réponse.",
  "response.cancelRefused": "Cette réponse ne peut plus être annulée ici.",
  "response.cancelled": "Cette réponse est annulée.",
  "label.line1": "Adresse",
  "label.line2": "Complément d’adresse",
  "label.town": "Ville",
  "label.postcode": "Code postal",
  "label.country": "Pays",
};
