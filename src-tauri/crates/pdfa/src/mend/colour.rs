//! The output intent, and profiles for the device colours that it does not cover.

use petschaft_pdf::{Object, dict};

use super::draft::Draft;
use crate::Result;
use crate::headers::Profile;
use crate::node::Node;
use crate::rules::colour::{self as rules, Device};
use crate::rules::passes;
use crate::walk::Survey;

/// Close to the press profile that viewers assume for DeviceCMYK. From Compact ICC Profiles, under CC0.
const CMYK_PROFILE: &[u8] = include_bytes!("../../profiles/CGATS001Compat-v2-micro.icc");

pub fn mend<'d>(draft: &mut Draft<'d>, survey: &Survey<'d>) -> Result<()> {
    let space = output_intent(draft)?;
    if survey.devices.contains(&Device::Rgb) && space != *b"RGB " {
        let profile = draft.srgb();
        stand_in(draft, survey, "RGB", profile);
    }
    if survey.devices.contains(&Device::Cmyk) && space != *b"CMYK" {
        let profile = draft.add_stream(dict!("N" => 4), CMYK_PROFILE);
        stand_in(draft, survey, "CMYK", profile);
    }
    Ok(())
}

/// Takes the file's own profile if it has a fit one, else sRGB. Gives its colour space.
fn output_intent(draft: &mut Draft) -> Result<[u8; 4]> {
    let mut intents: Vec<Node> = draft.catalog().get("OutputIntents").items().collect();
    intents.sort_by_key(|intent| !intent.get("S").is("GTS_PDFA1"));
    let mut own = None;
    for intent in intents {
        let profile = Profile::read(&intent.get("DestOutputProfile").data()?.unwrap_or_default());
        if passes(rules::OUTPUT_PROFILE, &profile) {
            own = Some((intent, profile.space));
            break;
        }
    }
    let (profile, name, space) = match own {
        Some((intent, space)) => {
            let name = intent.get("OutputConditionIdentifier").text().unwrap_or("Custom".into());
            (draft.link(intent.get("DestOutputProfile")), name, space)
        }
        None => (draft.srgb(), "sRGB".into(), *b"RGB "),
    };
    let intent = dict! {
        "Type" => "OutputIntent", "S" => "GTS_PDFA1", "OutputConditionIdentifier" => Object::text(&name),
        "DestOutputProfile" => profile,
    };
    draft.set(draft.catalog(), "OutputIntents", vec![intent.into()]);
    Ok(space)
}

/// Puts `profile` in the place of the device colours of this `kind`.
fn stand_in<'d>(draft: &mut Draft<'d>, survey: &Survey<'d>, kind: &str, profile: Object) {
    let space = draft.add(vec!["ICCBased".into(), profile]);
    set_default(draft, survey, &format!("Default{kind}"), &space);
    // No default reaches into a shading pattern. A spot colour there must stay the same as everywhere else.
    let nodes = draft.nodes();
    let mut spaces: Vec<Node> = nodes.iter().map(|pattern| pattern.get("Shading").get("ColorSpace")).collect();
    if spaces.iter().any(|space| space.item(0).is_among("Separation DeviceN Indexed")) {
        spaces.extend(nodes.iter().filter(|one| one.item(0).is_among("Separation DeviceN")).map(|one| one.item(2)));
        spaces.extend(nodes.iter().filter(|one| one.item(0).is("Indexed")).map(|one| one.item(1)));
        spaces.extend(nodes.iter().map(|one| one.get("Process").get("ColorSpace")));
    }
    for device in spaces.into_iter().filter(|space| space.is(&format!("Device{kind}"))) {
        draft.replace(device, space.clone());
    }
}

/// A default holds only for the resources that name it (ISO 32000-1 §8.6.5.6), so all get it.
fn set_default<'d>(draft: &mut Draft<'d>, survey: &Survey<'d>, name: &str, space: &Object) {
    for holder in survey.contents.iter().map(|content| content.holder) {
        // A page may inherit its resources.
        let resources = if holder.is_stream() { holder.get("Resources") } else { holder.inherited("Resources") };
        if !resources.is_dict() {
            draft.set_within(holder, &["Resources", "ColorSpace"], name.as_bytes(), space.clone());
        } else if !resources.get("ColorSpace").has(name) {
            draft.set_within(resources, &["ColorSpace"], name.as_bytes(), space.clone());
        }
    }
}
