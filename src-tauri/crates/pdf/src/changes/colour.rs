//! Whether a new output intent leaves the colours as they were. Any other profile could make text vanish.

use moxcms::{ColorProfile, Layout};

use crate::document::Document;

/// Of 255.
const TOLERANCE: u8 = 4;

pub(super) fn has_only_srgb_intent(document: &Document) -> bool {
    let [intent] = document.get(document.catalog(), "OutputIntents").items() else { return false };
    let profile = document.stream_data(document.get(intent, "DestOutputProfile"));
    profile.is_ok_and(|profile| is_srgb(&profile) == Some(true))
}

/// A profile of a matrix and three curves is known by what it makes of each channel's shades.
fn is_srgb(bytes: &[u8]) -> Option<bool> {
    let profile = ColorProfile::new_from_slice(bytes).ok()?;
    let tables = [&profile.lut_a_to_b_perceptual, &profile.lut_a_to_b_colorimetric, &profile.lut_a_to_b_saturation];
    let transform =
        profile.create_transform_8bit(Layout::Rgb, &ColorProfile::new_srgb(), Layout::Rgb, Default::default());
    let shades: Vec<u8> =
        (0..=u8::MAX).flat_map(|one| [one, 128, 128, 128, one, 128, 128, 128, one, one, one, one]).collect();
    let mut shown = vec![0; shades.len()];
    transform.ok()?.transform(&shades, &mut shown).ok()?;
    let is_same = shades.iter().zip(&shown).all(|(one, other)| one.abs_diff(*other) <= TOLERANCE);
    Some(is_same && tables.iter().all(|table| table.is_none()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_srgb_is_srgb() {
        let judged = |profile: ColorProfile| is_srgb(&profile.encode().ok()?);
        assert_eq!([judged(ColorProfile::new_srgb()), judged(ColorProfile::new_bt2020())], [Some(true), Some(false)]);
        assert_eq!(is_srgb(b"no profile"), None);
    }
}
