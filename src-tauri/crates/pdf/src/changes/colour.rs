//! Whether a new output intent leaves the colours as they were. Any other profile could make text vanish.

use std::collections::HashSet;

use moxcms::{ColorProfile, Layout};

use crate::document::Document;

/// Of 255.
const TOLERANCE: u8 = 4;
/// The matrix and its curves, and what only describes the profile (ICC.1 §9.2).
const PLAIN_TAGS: &str = "rXYZ gXYZ bXYZ rTRC gTRC bTRC wtpt bkpt chad chrm cicp lumi meas tech view vued desc cprt dmnd dmdd \
    dscm meta mmod vcgt arts";

pub(super) fn has_only_srgb_intent(document: &Document) -> bool {
    let [intent] = document.get(document.catalog(), "OutputIntents").items() else { return false };
    let profile = document.stream_data(document.get(intent, "DestOutputProfile"));
    profile.is_ok_and(|profile| is_srgb(&profile) == Some(true))
}

/// A profile of a matrix and three curves is known by what it makes of each channel's shades.
fn is_srgb(bytes: &[u8]) -> Option<bool> {
    let mut profile = ColorProfile::new_from_slice(bytes).ok()?;
    // Viewers go by the curves, whatever this tag says of them.
    profile.cicp = None;
    let transform =
        profile.create_transform_8bit(Layout::Rgb, &ColorProfile::new_srgb(), Layout::Rgb, Default::default());
    let shades: Vec<u8> =
        (0..=u8::MAX).flat_map(|one| [one, 128, 128, 128, one, 128, 128, 128, one, one, one, one]).collect();
    let mut shown = vec![0; shades.len()];
    transform.ok()?.transform(&shades, &mut shown).ok()?;
    let is_same = shades.iter().zip(&shown).all(|(one, other)| one.abs_diff(*other) <= TOLERANCE);
    Some(is_same && has_only_plain_tags(bytes)?)
}

/// Tables would take the place of the matrix, in either direction; and of a tag that stands twice, either may count.
fn has_only_plain_tags(profile: &[u8]) -> Option<bool> {
    let count = u32::from_be_bytes(profile.get(128..132)?.try_into().ok()?) as usize;
    let mut unused: HashSet<&[u8]> = PLAIN_TAGS.split(' ').map(str::as_bytes).collect();
    let is_matrix = profile.get(16..24)? == b"RGB XYZ ";
    Some(is_matrix && profile[132..].chunks_exact(12).take(count).all(|tag| unused.remove(&tag[..4])))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_srgb_is_srgb() {
        let judged = |profile: ColorProfile| is_srgb(&profile.encode().ok()?);
        assert_eq!([judged(ColorProfile::new_srgb()), judged(ColorProfile::new_bt2020())], [Some(true), Some(false)]);
        assert_eq!(is_srgb(b"no profile"), None);
        let mut flat = ColorProfile::new_srgb();
        flat.green_trc = Some(moxcms::ToneReprCurve::Lut(vec![60_000, 65_535]));
        assert_eq!(judged(flat), Some(false));
        let plain = ColorProfile::new_srgb().encode().unwrap();
        let at = plain.windows(4).position(|tag| tag == b"cprt").unwrap();
        for tag in [b"B2A0", b"D2B0", b"desc"] {
            assert_ne!(is_srgb(&[&plain[..at], tag, &plain[at + 4..]].concat()), Some(true));
        }
    }
}
