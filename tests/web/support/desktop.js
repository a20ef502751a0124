// The pictures that programs draw on the desktop, which the browser's are held against.
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { PATIENCE_MS, QUICK_SHADERS } from "./browser.js";
import { scratchFolder, TARGET } from "./paths.js";
import { decode } from "./picture.js";

/** The environment with none of fixedgl's variables and no display, under strict core. */
export function strictCore() {
  const isKept = ([name]) => !/^FIXEDGL_|DISPLAY$/.test(name);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(isKept)),
    MESA_GL_VERSION_OVERRIDE: "4.1FC",
    MESA_GLSL_VERSION_OVERRIDE: "410",
    LIBGL_ALWAYS_SOFTWARE: "1",
    XDG_CACHE_HOME: scratchFolder("cache"),
  };
}

/**
 * What a native example writes under `FIXEDGL_SCREENSHOT`, with these further variables and arguments.
 * `program` is an example's name, or an absolute path.
 */
export async function desktopPicture(program, variables = {}, args = []) {
  const folder = await mkdtemp(path.join(tmpdir(), "fixedgl-"));
  const file = path.join(folder, "frame.png");
  const env = { ...strictCore(), ...QUICK_SHADERS, FIXEDGL_SCREENSHOT: file, ...variables };
  try {
    const executable = path.resolve(TARGET, "debug/examples", program);
    await promisify(execFile)(executable, args, { env, timeout: PATIENCE_MS });
    return decode(await readFile(file));
  } finally {
    await rm(folder, { recursive: true });
  }
}
