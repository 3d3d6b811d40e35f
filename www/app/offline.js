// Registering the service worker, and offering an update once one has been downloaded whole.
import { isSingleFile } from "../engine/assets.js";
import { t } from "./i18n.js";
import { notify } from "./state.js";

let registered = false;

export async function goOffline() {
  if (registered || isSingleFile || !("serviceWorker" in navigator)) return;
  registered = true;
  // Where service workers are blocked the page still works, only not offline.
  const registration = await navigator.serviceWorker
    .register("sw.js", { updateViaCache: "none" })
    .catch(() => undefined);
  if (!registration) return;
  const switchOver = () => {
    // Another tab may have switched already.
    if (!registration.waiting) return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage("activate");
  };
  const offer = () => {
    if (registration.waiting && navigator.serviceWorker.controller)
      notify("update", { text: t("updateReady"), kind: "info", actions: [[t("reload"), switchOver]] });
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
}
