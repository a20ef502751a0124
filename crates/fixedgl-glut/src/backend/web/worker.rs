//! What the scripts in `web/runtime/worker` of `fixedgl-cli` provide. They document it.

use wasm_bindgen::prelude::wasm_bindgen;
use web_sys::WebGl2RenderingContext;

#[wasm_bindgen(raw_module = "../fixedgl/worker/pictures.js")]
extern "C" {
    #[wasm_bindgen(js_name = webGl)]
    pub(super) fn web_gl() -> WebGl2RenderingContext;
    #[wasm_bindgen(js_name = prepareCanvas)]
    pub(super) fn prepare_canvas(width: u32, height: u32);
    #[wasm_bindgen(js_name = showPicture)]
    pub(super) fn show_picture(window: i32, is_swap: bool);
    #[wasm_bindgen(js_name = followScript)]
    pub(super) fn follow_script();
}

#[wasm_bindgen(raw_module = "../fixedgl/worker/windows.js")]
extern "C" {
    #[wasm_bindgen(js_name = screenSide)]
    pub(super) fn screen_side(axis: usize) -> i32;
    #[wasm_bindgen(js_name = densityOf)]
    pub(super) fn density_of(window: i32) -> f64;
    #[wasm_bindgen(js_name = openWindow)]
    pub(super) fn open_window(window: i32, title: &str, width: i32, height: i32, game_mode: bool);
    #[wasm_bindgen(js_name = closeWindow)]
    pub(super) fn close_window(window: i32);
    #[wasm_bindgen(js_name = setSize)]
    pub(super) fn set_size(window: i32, width: i32, height: i32);
    #[wasm_bindgen(js_name = setFullScreen)]
    pub(super) fn set_full_screen(window: i32, is_full: bool);
    #[wasm_bindgen(js_name = keepSize)]
    pub(super) fn keep_size(window: i32, keeps: bool);
    #[wasm_bindgen(js_name = setTitle)]
    pub(super) fn set_title(window: i32, title: &str);
    #[wasm_bindgen(js_name = setVisible)]
    pub(super) fn set_visible(window: i32, is_visible: bool);
    #[wasm_bindgen(js_name = setCursor)]
    pub(super) fn set_cursor(window: i32, cursor: &str);
    #[wasm_bindgen(js_name = wantPointerLock)]
    pub(super) fn want_pointer_lock(window: i32);
}

#[wasm_bindgen(raw_module = "../fixedgl/worker/life.js")]
extern "C" {
    /// Throws, so that the callers' variables stay as they are.
    #[wasm_bindgen(js_name = leaveToEventLoop)]
    pub(super) fn leave_to_event_loop();
}
