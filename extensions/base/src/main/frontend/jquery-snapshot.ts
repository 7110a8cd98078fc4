/**
 * Runs between jQuery 3 and Migrate 1. That plugin adds what version 1.9 removed, but also changes what still exists.
 * `restoreSnapshot` takes back the changes that would harm a script written for version 3.
 */

type Init = (this: unknown, selector: unknown, ...rest: unknown[]) => unknown;

interface JQuery {
  fn: { init: Init };
  attr: unknown;
  attrHooks: { value?: unknown };
  Deferred: { exceptionHook?: unknown };
  migrateMute?: boolean;
  migrateWarnings?: unknown;
  restoreSnapshot?: () => void;
}

const { jQuery, eXo } = window as unknown as { jQuery: JQuery; eXo: { env: { client: { gatein?: boolean } } } };
const { attr } = jQuery;
const { init } = jQuery.fn;
const { exceptionHook } = jQuery.Deferred;

jQuery.migrateMute = true;
jQuery.restoreSnapshot = () => {
  // Migrate 1 takes any string with a tag in it for HTML, so a selector made of a user's text could run a script.
  const notingSelector = jQuery.fn.init;
  jQuery.fn.init = function (selector, ...rest) {
    return (typeof selector === "string" && selector.includes("<") ? init : notingSelector).call(
      this,
      selector,
      ...rest,
    );
  };
  jQuery.fn.init.prototype = jQuery.fn;
  jQuery.Deferred.exceptionHook = exceptionHook;

  // In version 1.7, attr("value") and attr("checked") follow what the user has entered.
  if (!eXo.env.client.gatein) {
    jQuery.attr = attr;
    delete jQuery.attrHooks.value;
  }
  // Migrate 3 would take this for a copy of itself.
  delete jQuery.migrateWarnings;
  delete jQuery.restoreSnapshot;
};
