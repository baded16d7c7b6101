//! What any dictionary may have or be: a filter, metadata, a font's name, a picture, a form, graphics state parameters or a profile.

use std::collections::BTreeMap;

use petschaft_pdf::{Object, deflate, dict};

use super::draft::Draft;
use crate::Result;
use crate::headers::Profile;
use crate::node::Node;
use crate::rules::graphics::{BLEND_MODES, RENDERING_INTENT};
use crate::rules::{colour, passes};

/// The short names of filters, which only an inline image may use.
const FILTERS: [(&str, &str); 7] = [
    ("Fl", "FlateDecode"),
    ("LZW", "LZWDecode"),
    ("DCT", "DCTDecode"),
    ("CCF", "CCITTFaxDecode"),
    ("RL", "RunLengthDecode"),
    ("AHx", "ASCIIHexDecode"),
    ("A85", "ASCII85Decode"),
];

pub fn mend(draft: &mut Draft) -> Result<()> {
    let mut spots: BTreeMap<&[u8], Vec<Node>> = BTreeMap::new();
    for node in draft.nodes() {
        if node.item(0).is("ICCBased") {
            profile(draft, node)?;
        } else if node.item(0).is("Separation") {
            spots.entry(node.item(1).name()).or_default().push(node);
        }
        // Those of pictures and pages are rarely fit, and tell only of the programs that made them.
        if node.get("Metadata").is_stream() && !node.get("Metadata").has("BBox") && !node.get("Metadata").has("Width") {
            draft.remove(node, "Metadata");
        }
        if str::from_utf8(node.get("BaseFont").name()).is_err() {
            draft.set(
                node,
                "BaseFont",
                node.get("BaseFont").name().escape_ascii().to_string().replace('\\', "").as_str(),
            );
        }
        for parameters in node.get("ExtGState").values() {
            state(draft, parameters);
        }
        if node.is_stream() {
            stream(draft, node)?;
        }
    }
    for spaces in spots.into_values() {
        spot_colour(draft, &spaces);
    }
    Ok(())
}

/// Merged files define one colour several times. All get the first definition, and the proof tells if that shows.
fn spot_colour<'d>(draft: &mut Draft<'d>, spaces: &[Node<'d>]) {
    if spaces.iter().any(|space| !passes(colour::SEPARATION, &colour::Separation { space: *space, first: spaces[0] })) {
        let shared: Vec<Object> = spaces[0].items().map(|item| draft.link(item)).collect();
        for space in spaces {
            draft.replace(*space, shared.clone());
        }
    }
}

/// Halftones and overprinting matter only to a press. A transfer function can be seen, and is left to the proof.
fn state<'d>(draft: &mut Draft<'d>, parameters: Node<'d>) {
    draft.remove(parameters, "TR HT HTP OPM");
    if !parameters.get("TR2").is("Default") {
        draft.remove(parameters, "TR2");
    }
    if !passes(RENDERING_INTENT, &parameters.get("RI")) {
        draft.remove(parameters, "RI");
    }
    let modes = parameters.get("BM");
    if !modes.is_null() && !modes.is_among(BLEND_MODES) {
        let known = modes.one_or_many().find(|mode| mode.is_among(BLEND_MODES));
        draft.set(parameters, "BM", known.map_or("Normal".into(), |mode| mode.object.clone()));
    }
}

/// Viewers take the device's colours in place of a profile that they cannot use.
fn profile<'d>(draft: &mut Draft<'d>, space: Node<'d>) -> Result<()> {
    let header = Profile::read(&space.item(1).data()?.unwrap_or_default());
    match space.item(1).get("N").integer() {
        _ if passes(colour::INPUT_PROFILE, &header) => {}
        Some(1) => draft.replace(space, "DeviceGray"),
        Some(3) => {
            let profile = draft.srgb();
            draft.replace(space, vec!["ICCBased".into(), profile]);
        }
        _ => {}
    }
    Ok(())
}

fn stream<'d>(draft: &mut Draft<'d>, stream: Node<'d>) -> Result<()> {
    if stream.get("Subtype").is("Image") {
        draft.remove(stream, "Alternates OPI");
        if stream.get("Interpolate").is_true() {
            draft.remove(stream, "Interpolate");
        }
        if !passes(RENDERING_INTENT, &stream.get("Intent")) {
            draft.remove(stream, "Intent");
        }
    } else if stream.get("Subtype").is("Form") {
        draft.remove(stream, "OPI PS Subtype2 Ref");
    }
    let long =
        |name: Node| FILTERS.iter().find(|(short, _)| name.is(short)).map_or(name.object.clone(), |one| one.1.into());
    let mut filters: Vec<Object> = stream.get("Filter").one_or_many().map(long).collect();
    if let Some(lzw) = filters.iter().rposition(|name| name.is_name("LZWDecode")) {
        // Both filters share their predictors, so those stay on.
        let parameters: Vec<Node> = stream.get("DecodeParms").one_or_many().collect();
        let early = parameters.get(lzw).map(|own| dict!("EarlyChange" => own.get("EarlyChange").integer()));
        let outer = [vec![Object::Null; lzw], vec![early.into()]].concat();
        let outer = dict!("Filter" => filters[..=lzw].to_vec(), "DecodeParms" => outer);
        let data = petschaft_pdf::decode_with(outer, &draft.document.stored_data(stream.object)?)?;
        draft.set_stored_data(stream, deflate(&data));
        filters.splice(..=lzw, ["FlateDecode".into()]);
        let inner: Vec<Object> = parameters.into_iter().skip(lzw).map(|own| draft.link(own)).collect();
        draft.set(stream, "DecodeParms", (!inner.is_empty()).then_some(inner));
    }
    if !stream.get("Filter").one_or_many().map(|name| name.object).eq(&filters) {
        draft.set(stream, "Filter", filters);
    }
    Ok(())
}
