// A list of tabs that is one stop for the Tab key, and is walked with the arrows.
import { all, byId } from "./dom.js";

/** @param {(panel: string) => void} onSelect Gets the id of the panel that is now shown. */
export function setUpTabs(onSelect) {
  const tabs = all("[role=tab]");
  /** @param {HTMLElement} tab */
  const panelOf = (tab) => tab.getAttribute("aria-controls") ?? "";

  /** @param {HTMLElement} chosen */
  function select(chosen) {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(panelOf(tab)).hidden = tab !== chosen;
    }
    chosen.focus();
    onSelect(panelOf(chosen));
  }

  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", (event) => {
      const place = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (place === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(tabs[(place + tabs.length) % tabs.length]);
    });
  }
}
