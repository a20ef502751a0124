//! The state and the shaders of one frame's draws.

use wasm_bindgen::prelude::wasm_bindgen;

use crate::toolkit::try_with;

/// Has every window drawn again in the next turn, and notes its draws.
#[wasm_bindgen(js_name = startSurvey)]
pub fn start_survey() {
    _ = try_with(|toolkit| {
        toolkit.start_survey();
        Ok(())
    });
}

/// For each distinct shader: its two stages, and then a line for each variable that is not at its
/// default, with tabs between its name, its value and that default.
#[wasm_bindgen(js_name = finishSurvey)]
pub fn finish_survey() -> Vec<String> {
    let mut texts = Vec::new();
    for (shaders, changes) in try_with(|toolkit| Ok(toolkit.finish_survey())).unwrap_or_default() {
        let lines = changes.iter().map(|change| {
            let variable = change.variable();
            [variable.name(), change.current(), variable.initial()].join("\t") + "\n"
        });
        texts.extend([shaders.vertex().into(), shaders.fragment().into(), lines.collect()]);
    }
    texts
}
