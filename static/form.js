// What htmx's attributes cannot say. Every verdict comes from the server: nothing is judged here.
import "./form/check.js";
import "./form/send.js";
import "./form/presses.js";
import "./form/picker.js";
import "./form/back.js";
