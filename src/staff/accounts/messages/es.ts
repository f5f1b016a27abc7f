import type { en } from "./en.ts";

export const es: typeof en = {
  "staff.nav.label": "Páginas del equipo",
  "staff.nav.forms": "Formularios",
  "staff.nav.deliveries": "Entregas",
  "staff.nav.people": "Equipo",
  "staff.nav.account": "{username}: cambiar la contraseña",
  "staff.nav.signOut": "Cerrar sesión",
  "staff.nav.home": "Ir a las páginas del equipo",
  "staff.nav.notFound": "Compruebe la dirección. Puede que su contenido se haya eliminado.",

  "staff.guard.viewer":
    "Su rol permite consultar, pero no modificar. Si necesita más, pídaselo a un propietario.",
  "staff.guard.owner": "Solo un propietario puede gestionar el equipo.",
  "staff.guard.wait":
    "Demasiados intentos fallidos. Vuelva a intentarlo en {minutes, plural, one {un minuto} other {# minutos}}.",

  "staff.field.username": "Nombre de usuario",
  "staff.field.usernameHint": "De 2 a 40 letras o cifras. También se admiten . - _ @",
  "staff.field.password": "Contraseña",
  "staff.field.newPassword": "Nueva contraseña",
  "staff.field.passwordHint": "Al menos 10 caracteres, por ejemplo varias palabras sin relación",
  "staff.field.confirm": "Repita la contraseña",
  "staff.field.mismatch": "Las dos contraseñas deben ser iguales",
  "staff.field.role": "Rol",

  "staff.role.owner": "Propietario",
  "staff.role.editor": "Editor",
  "staff.role.viewer": "Lector",
  "staff.role.ownerMay": "Propietario: puede hacerlo todo y gestiona el equipo",
  "staff.role.editorMay": "Editor: consulta, exporta, modifica y elimina respuestas",
  "staff.role.viewerMay": "Lector: consulta y exporta respuestas",

  "staff.setup.title": "Configurar un propietario",
  "staff.setup.description":
    "Cree una cuenta de propietario. Si ha perdido su contraseña, escriba su nombre de usuario y elija una nueva.",
  "staff.setup.token": "Token de configuración",
  "staff.setup.tokenHint":
    "El secreto SETUP_TOKEN, que se mostró al iniciar el sitio o al desplegarlo por primera vez",
  "staff.setup.wrongToken": "Ese no es el token de configuración. Vuelva a copiar el secreto SETUP_TOKEN",
  "staff.setup.submit": "Guardar e iniciar sesión",
  "staff.setup.done": "Ha iniciado sesión como {username}, con el rol de propietario.",

  "staff.login.title": "Inicio de sesión",
  "staff.login.submit": "Iniciar sesión",
  "staff.login.remember": "Recordar mi nombre de usuario",
  "staff.login.wrong": "El nombre de usuario o la contraseña no son correctos",
  "staff.login.help": "¿No tiene cuenta o ha perdido la contraseña? Pida una invitación a un propietario.",
  "staff.login.setup": "Si administra este sitio, use el token de configuración.",
  "staff.login.haveAccount": "¿Ya tiene una cuenta?",
  "staff.login.signedOut": "Ha cerrado la sesión.",

  "staff.join.title": "Cree su cuenta",
  "staff.join.description":
    "Tiene una invitación con el rol de {role, select, owner {propietario} editor {editor} other {lector}}.",
  "staff.join.submit": "Crear la cuenta",
  "staff.join.taken": "Este nombre de usuario ya está en uso. Elija otro",
  "staff.join.gone": "Esta invitación ya se usó, caducó o fue revocada. Pida un enlace nuevo.",
  "staff.join.done": "Le damos la bienvenida, {username}. Su cuenta está lista.",

  "staff.password.title": "Cambiar la contraseña",
  "staff.password.description": "Se cerrarán sus demás sesiones.",
  "staff.password.current": "Contraseña actual",
  "staff.password.wrong": "Esa no es su contraseña actual",
  "staff.password.submit": "Guardar la contraseña",
  "staff.password.done": "Se ha cambiado su contraseña.",

  "staff.people.you": "usted",
  "staff.people.onlyOwner": "Único propietario",
  "staff.people.changeRole": "Cambiar el rol",
  "staff.people.roleOf": "Elija qué puede hacer {username}. El cambio es inmediato.",
  "staff.people.saveRole": "Guardar el rol",
  "staff.people.roleSaved": "Se ha guardado el rol.",
  "staff.people.remove": "Quitar",
  "staff.people.lastOwner": "El sitio necesita un propietario. Nombre antes a otro",
  "staff.people.back": "Cancelar",

  "staff.remove.title": "Quitar una cuenta",
  "staff.remove.description":
    "{username} perderá el acceso de inmediato y solo podrá volver con una nueva invitación. Sus cambios seguirán en el historial.",
  "staff.remove.sure": "Sí, quitar esta cuenta",
  "staff.remove.done": "Se ha quitado la cuenta.",

  "staff.invite.title": "Invitar a alguien",
  "staff.invite.description": "Obtendrá un enlace de un solo uso para enviárselo.",
  "staff.invite.invitee": "¿Para quién es?",
  "staff.invite.inviteeHint": "Una nota que solo ven los propietarios",
  "staff.invite.submit": "Crear el enlace",
  "staff.invite.done": "La invitación está lista. Sirve una vez, en un plazo de {days, number} días.",
  "staff.invite.link": "Copie este enlace ahora y envíelo. No se volverá a mostrar.",
  "staff.invite.open": "Invitaciones pendientes",
  "staff.invite.none": "No hay invitaciones pendientes.",
  "staff.invite.unnamed": "Invitación {id, number}",
  "staff.invite.expires": "Caduca el {when, date, long}",
  "staff.invite.revoke": "Revocar",
  "staff.invite.revoked": "Se ha revocado la invitación.",
  "staff.invite.notRevoked": "Esa invitación ya se había usado o revocado. Revise la lista del equipo.",
};
