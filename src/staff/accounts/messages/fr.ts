import type { en } from "./en.ts";

export const fr: typeof en = {
  "staff.nav.label": "Pages de l’équipe",
  "staff.nav.forms": "Formulaires",
  "staff.nav.deliveries": "Envois",
  "staff.nav.people": "Équipe",
  "staff.nav.account": "{username}\u00a0: changer de mot de passe",
  "staff.nav.signOut": "Se déconnecter",
  "staff.nav.home": "Aller aux pages de l’équipe",
  "staff.nav.notFound": "Vérifiez l’adresse. Son contenu a peut-être été supprimé.",

  "staff.guard.viewer":
    "Votre rôle permet de consulter, mais pas de modifier. Adressez-vous à un propriétaire si besoin.",
  "staff.guard.owner": "Seul un propriétaire peut gérer l’équipe.",
  "staff.guard.wait":
    "Trop de tentatives ont échoué. Réessayez dans {minutes, plural, one {une minute} other {# minutes}}.",

  "staff.field.username": "Nom d’utilisateur",
  "staff.field.usernameHint": "De 2 à 40 lettres ou chiffres. Sont aussi permis . - _ @",
  "staff.field.password": "Mot de passe",
  "staff.field.newPassword": "Nouveau mot de passe",
  "staff.field.passwordHint": "Au moins 10 caractères, par exemple quelques mots sans rapport",
  "staff.field.confirm": "Répétez le mot de passe",
  "staff.field.mismatch": "Les deux mots de passe doivent être identiques",
  "staff.field.role": "Rôle",

  "staff.role.owner": "Propriétaire",
  "staff.role.editor": "Éditeur",
  "staff.role.viewer": "Lecteur",
  "staff.role.ownerMay": "Propriétaire\u00a0: peut tout faire et gère l’équipe",
  "staff.role.editorMay": "Éditeur\u00a0: consulte, exporte, modifie et supprime les réponses",
  "staff.role.viewerMay": "Lecteur\u00a0: consulte et exporte les réponses",

  "staff.setup.title": "Configurer un propriétaire",
  "staff.setup.description":
    "Créez un compte de propriétaire. Si vous avez perdu votre mot de passe, saisissez votre nom d’utilisateur et choisissez-en un nouveau.",
  "staff.setup.token": "Jeton de configuration",
  "staff.setup.tokenHint": "Le secret SETUP_TOKEN, affiché au démarrage ou au premier déploiement du site",
  "staff.setup.wrongToken": "Ce n’est pas le jeton de configuration. Recopiez le secret SETUP_TOKEN",
  "staff.setup.submit": "Enregistrer et se connecter",
  "staff.setup.done": "Votre session est ouverte sous le nom {username}, propriétaire de ce site.",

  "staff.login.title": "Connexion",
  "staff.login.submit": "Se connecter",
  "staff.login.remember": "Retenir mon nom d’utilisateur",
  "staff.login.wrong": "Le nom d’utilisateur ou le mot de passe est incorrect",
  "staff.login.help":
    "Pas de compte, ou mot de passe perdu\u00a0? Demandez une invitation à un propriétaire.",
  "staff.login.setup": "Si vous gérez ce site, utilisez le jeton de configuration.",
  "staff.login.haveAccount": "Vous avez déjà un compte\u00a0?",
  "staff.login.signedOut": "Votre session est fermée.",

  "staff.join.title": "Créez votre compte",
  "staff.join.description":
    "Vous avez reçu une invitation avec le rôle {role, select, owner {de propriétaire} editor {d’éditeur} other {de lecteur}}.",
  "staff.join.submit": "Créer le compte",
  "staff.join.taken": "Ce nom d’utilisateur est déjà pris. Choisissez-en un autre",
  "staff.join.gone": "Cette invitation a déjà servi, a expiré ou a été révoquée. Demandez un nouveau lien.",
  "staff.join.done": "Bienvenue, {username}. Votre compte est prêt.",

  "staff.password.title": "Changer de mot de passe",
  "staff.password.description": "Vos autres sessions seront fermées.",
  "staff.password.current": "Mot de passe actuel",
  "staff.password.wrong": "Ce n’est pas votre mot de passe actuel",
  "staff.password.submit": "Enregistrer le mot de passe",
  "staff.password.done": "Votre mot de passe a été changé.",

  "staff.people.you": "vous",
  "staff.people.onlyOwner": "Seul propriétaire",
  "staff.people.changeRole": "Changer de rôle",
  "staff.people.roleOf": "Choisissez ce que {username} peut faire. L’effet est immédiat.",
  "staff.people.saveRole": "Enregistrer le rôle",
  "staff.people.roleSaved": "Le rôle est enregistré.",
  "staff.people.remove": "Retirer",
  "staff.people.lastOwner": "Le site doit garder un propriétaire. Nommez-en d’abord un autre",
  "staff.people.back": "Annuler",

  "staff.remove.title": "Retirer un compte",
  "staff.remove.description":
    "{username} perdra aussitôt son accès et ne pourra revenir qu’avec une nouvelle invitation. Ses modifications restent dans l’historique.",
  "staff.remove.sure": "Oui, retirer ce compte",
  "staff.remove.done": "Le compte a été retiré.",

  "staff.invite.title": "Inviter quelqu’un",
  "staff.invite.description": "Vous obtenez un lien à lui envoyer, valable une seule fois.",
  "staff.invite.invitee": "Pour qui\u00a0?",
  "staff.invite.inviteeHint": "Une note visible des seuls propriétaires",
  "staff.invite.submit": "Créer le lien",
  "staff.invite.done": "L’invitation est prête. Elle sert une fois, dans les {days, number} jours.",
  "staff.invite.link": "Copiez ce lien maintenant et envoyez-le. Il ne sera plus affiché.",
  "staff.invite.open": "Invitations en attente",
  "staff.invite.none": "Aucune invitation n’est en attente.",
  "staff.invite.unnamed": "Invitation nº {id, number}",
  "staff.invite.expires": "Expire le {when, date, long}",
  "staff.invite.revoke": "Révoquer",
  "staff.invite.revoked": "L’invitation est révoquée.",
  "staff.invite.notRevoked":
    "Cette invitation avait déjà servi ou été révoquée. Vérifiez la liste de l’équipe.",
};
