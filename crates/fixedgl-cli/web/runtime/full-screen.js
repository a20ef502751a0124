// Lets a window fill the screen. A browser allows that only after a key or a click, so until then
// the window fills the tab.

import { button } from "./dom.js";

export class FullScreen {
  isOn = false;
  #frame;
  #onChange;

  /**
   * @param {HTMLElement} frame
   * @param {() => void} onChange
   */
  constructor(frame, onChange) {
    this.#frame = frame;
    this.#onChange = onChange;
    frame.append(button("Leave full screen", "fixedgl-leave", () => this.set(false)));
    frame.addEventListener("fullscreenchange", () => document.fullscreenElement === frame || this.set(false));
    for (const type of ["click", "keyup"]) frame.addEventListener(type, () => this.#askBrowser());
  }

  /** @param {boolean} isOn */
  set(isOn) {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    this.#frame.classList.toggle("fixedgl-full", isOn);
    if (!isOn && document.fullscreenElement === this.#frame) document.exitFullscreen().catch(() => {});
    this.#askBrowser();
    this.#onChange();
  }

  #askBrowser() {
    const mayAsk = document.fullscreenEnabled && navigator.userActivation?.isActive;
    // If it refuses, the tab is still filled.
    if (this.isOn && mayAsk && !document.fullscreenElement) this.#frame.requestFullscreen().catch(() => {});
  }
}
