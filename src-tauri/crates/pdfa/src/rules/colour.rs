//! Output intents and colour spaces (part 1 §6.2.2 and §6.2.3; part 2 §6.2.3 and §6.2.4).

use super::{both, part_1, part_2, table};
use crate::Topic::Colour;
use crate::headers::Profile;
use crate::node::Node;

/// Colours that mean something only together with an output intent.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Device {
    Gray,
    Rgb,
    Cmyk,
}

pub struct DeviceUse {
    pub device: Device,
    /// The colour space of the output intent's profile.
    pub intent: Option<[u8; 4]>,
}

/// A profile, and the `N` of its stream.
pub struct Embedded {
    pub profile: Profile,
    pub components: Option<i64>,
}

/// A spot colour, and the first of that name in the file.
pub struct Separation<'d> {
    pub space: Node<'d>,
    pub first: Node<'d>,
}

/// Painting in an ICC-based CMYK space.
pub struct Overprint {
    pub is_on: bool,
    pub mode: i64,
}

/// The array of output intents.
pub const INTENTS: table!(Node) = &[both("6.2.2-2", "6.2.3-2", Colour, "OutputIntents", |intents| {
    let mut profiles = intents.items().map(|intent| intent.get("DestOutputProfile")).filter(|one| !one.is_null());
    profiles.next().is_none_or(|first| profiles.all(|other| other.address() == first.address()))
})];

pub const INTENT: table!(Node) = &[part_2("6.2.3-3", Colour, "DestOutputProfileRef", |intent| {
    !intent.get("S").is("GTS_PDFX") || !intent.has("DestOutputProfileRef")
})];

pub const OUTPUT_PROFILE: table!(Profile) = &[
    part_1("6.2.2-1", Colour, "DestOutputProfile", |profile| suits_output(profile) && profile.major_version < 3),
    part_2("6.2.3-1", Colour, "DestOutputProfile", |profile| suits_output(profile) && profile.major_version < 5),
];

pub const INPUT_PROFILE: table!(Profile) = &[
    part_1("6.2.3.2-1", Colour, "ICCBased", |profile| suits_input(profile) && profile.major_version < 3),
    part_2("6.2.4.2-1", Colour, "ICCBased", |profile| suits_input(profile) && profile.major_version < 5),
];

pub const PROFILE: table!(Embedded) = &[part_1("6.2.3.2-2", Colour, "N", |embedded| {
    matches!(
        (embedded.components, &embedded.profile.space),
        (Some(1), b"GRAY") | (Some(3), b"RGB " | b"Lab ") | (Some(4), b"CMYK")
    )
})];

pub const DEVICE: table!(DeviceUse) = &[
    both("6.2.3.3-1", "6.2.4.3-2", Colour, "DeviceRGB", |used| {
        used.device != Device::Rgb || used.intent == Some(*b"RGB ")
    }),
    both("6.2.3.3-2", "6.2.4.3-3", Colour, "DeviceCMYK", |used| {
        used.device != Device::Cmyk || used.intent == Some(*b"CMYK")
    }),
    both("6.2.3.3-3", "6.2.4.3-4", Colour, "DeviceGray", |used| used.device != Device::Gray || used.intent.is_some()),
];

/// One name must mean one colour: the same alternate space and the same tint transform.
pub const SEPARATION: table!(Separation) =
    &[part_2("6.2.4.4-2", Colour, "Separation", |Separation { space, first }| {
        let mut pairs = space.object.items().iter().zip(first.object.items()).skip(2);
        pairs.all(|(one, other)| space.are_written_alike(one, other))
    })];

pub const DEVICE_N: table!(Node) = &[
    part_1("6.1.12-9", Colour, "DeviceN", |space| space.item(1).items().count() <= 8),
    part_2("6.1.13-9", Colour, "DeviceN", |space| space.item(1).items().count() <= 32),
    part_2("6.2.4.4-1", Colour, "Colorants", |space| {
        let (spots, process) = (space.item(4).get("Colorants"), space.item(4).get("Process").get("Components"));
        space.item(1).items().take(33).all(|colourant| {
            colourant.is_among("None Cyan Magenta Yellow Black")
                || spots.has(colourant.name())
                || process.items().any(|component| component.name() == colourant.name())
        })
    }),
];

pub const OVERPRINT: table!(Overprint) =
    &[part_2("6.2.4.2-2", Colour, "OPM", |overprint| !overprint.is_on || overprint.mode == 0)];

fn suits_output(profile: &Profile) -> bool {
    matches!(&profile.class, b"prtr" | b"mntr") && matches!(&profile.space, b"RGB " | b"CMYK" | b"GRAY")
}

fn suits_input(profile: &Profile) -> bool {
    matches!(&profile.class, b"prtr" | b"mntr" | b"scnr" | b"spac")
        && matches!(&profile.space, b"RGB " | b"CMYK" | b"GRAY" | b"Lab ")
}
