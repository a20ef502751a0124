// Notices a worker that no longer comes back to its event loop.

const CHECK_MS = 1000;
const CHECKS_UNTIL_BUSY = 3;

export class Watchdog {
  #onChange;
  #timer;
  /** Counted in checks, so that a computer's sleep does not count. */
  #silence = 0;

  /**
   * @param {() => void} ping
   * @param {(isBusy: boolean) => void} onChange
   */
  constructor(ping, onChange) {
    this.#onChange = onChange;
    this.#timer = setInterval(() => {
      if (this.#silence === 0) ping();
      if (this.#silence++ === CHECKS_UNTIL_BUSY) onChange(true);
    }, CHECK_MS);
  }

  pong() {
    if (this.#silence > CHECKS_UNTIL_BUSY) this.#onChange(false);
    this.#silence = 0;
  }

  stop() {
    clearInterval(this.#timer);
    this.#silence = 0;
  }
}
