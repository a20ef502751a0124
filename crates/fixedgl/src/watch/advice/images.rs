//! Textures that are incomplete, and rows that are not where OpenGL looks for them.

use super::Seen;
use super::notes::{Certainty, Certainty::*, Notes};
use crate::constants::*;
use crate::modes::Mode;
use crate::names::Name;
use crate::pixel::Encoding;
use crate::signature::Memory;
use crate::state::State;
use crate::state::texture::TARGETS;
use crate::texture::Texture;

pub(super) fn check_textures(state: &State, notes: &mut Notes) {
    for (bound, enabled) in state.texture.bound.iter().zip(&state.texture.enabled) {
        if let Some(target) = enabled.iter().rposition(|on| *on) {
            check_texture(&bound[target], Name(TARGETS[target]), notes);
        }
    }
}

fn check_texture(texture: &Texture, target: Name, notes: &mut Notes) {
    const TOPIC: &str = "incomplete-texture";
    let (mut contents, name) = (texture.lock(), texture.name);
    if contents.complete_base(texture.target).is_some() {
        return;
    }
    let parameters = *contents.parameters();
    let Some(base) = contents.level(0, parameters.base_level) else {
        // Binding 0 is a common way to draw untextured.
        if name != 0 {
            notes.say_here(
                Hint,
                TOPIC,
                format_args!("Texture {name} has no image, so this is drawn untextured."),
                format_args!("glBindTexture({target}, texture); before its glTexImage"),
            );
        }
        return;
    };
    let wrong =
        contents.mipmaps_of(base).find(|(index, level)| contents.level(0, *index) != Some(*level));
    if let Some((index, _)) = wrong.filter(|_| parameters.sampling.uses_mipmaps()) {
        let flaw = if contents.level(0, index).is_some() {
            "has the wrong size or format"
        } else {
            "is missing"
        };
        notes.say_here(
            Fault,
            TOPIC,
            format_args!(
                "Texture {name} has the filter {}, and its level {index} {flaw}, so this is drawn untextured.",
                Name(parameters.sampling.min_filter.enumerant())
            ),
            format_args!("glTexParameteri({target}, GL_TEXTURE_MIN_FILTER, GL_LINEAR);"),
        );
    }
}

pub(super) fn check_rows(call: &Seen, state: &State, notes: &mut Notes) {
    let takes_rows = ["glTexImage", "glTexSubImage", "glDrawPixels", "glBitmap", "gluBuild"];
    let store = state.pixel_store.unpack;
    let is_plain =
        store.alignment == 4 && store.row_length | store.skip_rows | store.skip_pixels == 0;
    let (Some(Memory { bytes, length }), true) = (call.memory, is_plain && !call.is_nested) else {
        return;
    };
    let Some([row, rows]) = shape(call).filter(|_| call.starts_with_any(&takes_rows)) else {
        return;
    };
    let padded = row.next_multiple_of(4);
    if padded == row || rows < 2 {
        return;
    }
    let tight_size = row.saturating_mul(rows);
    let is_too_short = length.is_some_and(|length| {
        (tight_size..padded.saturating_mul(rows - 1).saturating_add(row)).contains(&length)
    });
    // An image's rows resemble their neighbours when they are read at the right stride.
    let roughness = |stride: usize| -> u64 {
        // From C, what lies past the tight size may be anything.
        let pairs = bytes.get(..tight_size).unwrap_or_default().chunks(stride);
        let pairs = pairs.clone().zip(pairs.skip(1)).take((tight_size / padded).saturating_sub(1));
        let bytes = pairs.flat_map(|(lower, upper)| lower.iter().zip(upper).take(row));
        bytes.map(|(lower, upper)| u64::from(lower.abs_diff(*upper))).sum()
    };
    if is_too_short || 4 * roughness(row) < 3 * roughness(padded) {
        notes.say_here(
            Certainty::fault_if(is_too_short),
            "row-alignment",
            format_args!(
                "The rows {} {row} bytes apart, and OpenGL reads them {padded} apart, which skews the image.",
                if is_too_short { "are" } else { "seem to be" }
            ),
            "glPixelStorei(GL_UNPACK_ALIGNMENT, 1); before it",
        );
    }
}

/// The bytes in a row of a call's image, and how many rows there are.
fn shape(call: &Seen) -> Option<[usize; 2]> {
    let format = call.number(&["format"]).map_or(GL_COLOR_INDEX, |format| format as u32);
    let kind = call.number(&["type", "data_type"]).map_or(GL_BITMAP, |kind| kind as u32);
    let bits = Encoding::new(format, kind).ok()?.pixel_bits();
    let [width, height] =
        [call.number(&["width"])?, call.number(&["height"])?].map(|side| side as usize);
    Some([width.checked_mul(bits)?.div_ceil(8), height])
}
