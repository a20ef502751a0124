// One of the program's top-level windows, as a canvas on the page.

import { element } from "./dom.js";
import { FullScreen } from "./full-screen.js";
import { makeGrip } from "./grip.js";
import { listenToKeyboard } from "./keyboard.js";
import { listenToMouse } from "./mouse.js";
import { listenToTouch } from "./touch.js";

/** @import { Input, Interests, Opening, ToWorker, WindowChange } from "./protocol.js" */

const LONGEST_SIDE = 16384;

/** @param {number} length */
const side = (length) => Math.min(Math.max(Math.round(length) || 1, 1), LONGEST_SIDE);

export class ProgramWindow {
  canvas = element("canvas", { tabindex: "0", role: "application" });
  #caption = element("div", { class: "fixedgl-caption" });
  frame = element("div", { class: "fixedgl-window" }, this.#caption, this.canvas);
  /** @type {[number, number]} What the program draws. */
  size;
  /** @type {Interests} */
  interests = { keys: false, clicks: false, drags: false, wheel: false, secondButton: 2 };
  fullScreen = new FullScreen(this.frame, () => this.#layOut());

  #id;
  #post;
  /** In game mode, or if it cannot be resized, its picture is scaled instead. */
  #keepsSize;
  /** @type {[number, number]} Its size while it fills nothing. */
  #ownSize;
  #fillsContainer;
  #wantsPointerLock = false;
  #isInView = true;
  #isCovered = false;
  #resizes = new ResizeObserver(() => this.#measure());
  #intersections = new IntersectionObserver((entries) => {
    this.#isInView = entries[entries.length - 1].isIntersecting;
    this.#reportCover();
  });
  #closing = new AbortController();

  /**
   * @param {Opening} opening
   * @param {boolean} fillsContainer
   * @param {(message: ToWorker) => void} post
   */
  constructor({ window, title, width, height, isGameMode }, fillsContainer, post) {
    this.#id = window;
    this.#post = post;
    this.#keepsSize = isGameMode;
    this.#fillsContainer = fillsContainer;
    this.size = this.#ownSize = [width, height];
    this.canvas.after(makeGrip(this.canvas, (wide, high) => this.resize(wide, high)));
    this.#setTitle(title);
    this.#layOut();
    for (const listen of [listenToKeyboard, listenToMouse, listenToTouch]) listen(this);
    this.canvas.addEventListener("click", () => this.#lockPointer());
    const { signal } = this.#closing;
    document.addEventListener("visibilitychange", () => this.#reportCover(), { signal });
    this.#resizes.observe(this.canvas);
    this.#intersections.observe(this.canvas);
  }

  /** @param {Input} input */
  send(input) {
    this.#post({ type: "input", window: this.#id, input });
  }

  /**
   * As when the user drags its corner.
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    if (!this.#keepsSize) this.#setOwnSize([side(width), side(height)]);
  }

  /** @param {WindowChange} change */
  apply(change) {
    switch (change.type) {
      case "picture":
        return this.#show(change.bitmap);
      case "size":
        // The program has this size already.
        return this.#setOwnSize((this.size = [change.width, change.height]));
      case "fullScreen":
        return this.fullScreen.set(change.isFull);
      case "keepSize":
        this.#keepsSize = change.keeps;
        return this.#measure();
      case "title":
        return this.#setTitle(change.title);
      case "visible":
        this.frame.hidden = !change.isVisible;
        return;
      case "cursor":
        this.canvas.style.cursor = change.cursor;
        if (change.cursor !== "none") this.#unlockPointer();
        return;
      case "pointerLock":
        this.#wantsPointerLock = true;
        return;
      case "interests":
        this.interests = change.interests;
        // A finger scrolls the page, unless the program wants its movement.
        this.canvas.style.touchAction = change.interests.drags ? "pinch-zoom" : "";
        return;
      case "close":
        return this.close();
    }
  }

  /** Gives back the screen and the pointer. The last picture stays. */
  close() {
    this.#post = () => {};
    this.fullScreen.set(false);
    this.#unlockPointer();
    this.interests = { ...this.interests, keys: false, clicks: false, drags: false, wheel: false };
    this.canvas.style.cursor = this.canvas.style.touchAction = "";
    this.frame.classList.add("fixedgl-closed");
    this.#resizes.disconnect();
    this.#intersections.disconnect();
    this.#closing.abort();
  }

  /**
   * It is copied, since a bitmap may not outlive the worker's context.
   * @param {ImageBitmap} bitmap
   */
  #show(bitmap) {
    const { canvas } = this;
    if (canvas.width !== bitmap.width) canvas.width = bitmap.width;
    if (canvas.height !== bitmap.height) canvas.height = bitmap.height;
    canvas.getContext("2d", { alpha: false })?.drawImage(bitmap, 0, 0);
    bitmap.close();
  }

  /** @param {string} title */
  #setTitle(title) {
    this.#caption.textContent = title;
    this.canvas.setAttribute("aria-label", title || "The program's window");
  }

  /** @param {[number, number]} size */
  #setOwnSize(size) {
    [this.#ownSize, this.#fillsContainer] = [size, false];
    this.#layOut();
  }

  #layOut() {
    const [width, height] = this.#ownSize;
    this.frame.classList.toggle("fixedgl-filling", this.#fillsContainer);
    this.frame.style.setProperty("--width", String(width));
    this.frame.style.setProperty("--height", String(height));
    this.#measure();
  }

  /** Tells the program the size that it should draw, and how finely that is shown. */
  #measure() {
    const { clientWidth, clientHeight } = this.canvas;
    if (!clientWidth || !clientHeight) return;
    const fills = (this.#fillsContainer || this.fullScreen.isOn) && !this.#keepsSize;
    const [width, height] = fills ? [clientWidth, clientHeight] : this.#ownSize;
    if (width !== this.size[0] || height !== this.size[1]) this.send(["resized", width, height]);
    this.size = [width, height];
    this.#post({ type: "density", window: this.#id, density: (devicePixelRatio * clientWidth) / width });
  }

  #reportCover() {
    const isCovered = document.hidden || !this.#isInView;
    if (isCovered !== this.#isCovered) this.send(["covered", (this.#isCovered = isCovered)]);
  }

  /** A program that keeps moving a hidden pointer back wants one that meets no edge. */
  async #lockPointer() {
    if (!this.#wantsPointerLock || document.pointerLockElement) return;
    try {
      await this.canvas.requestPointerLock();
    } catch {
      // The pointer then works up to the canvas's edge.
    }
  }

  #unlockPointer() {
    this.#wantsPointerLock = false;
    if (document.pointerLockElement === this.canvas) document.exitPointerLock();
  }
}
