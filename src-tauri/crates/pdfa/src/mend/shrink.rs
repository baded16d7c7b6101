//! Compresses a scan's grey and colour pictures anew, as JPEG of no less than 200 dpi.

use std::collections::BTreeMap;

use hayro::hayro_syntax::Pdf;
use hayro::hayro_syntax::object::stream::ImageDecodeParams;
use hayro::hayro_syntax::object::{ObjectIdentifier, Stream};
use hayro::kurbo::Affine;
use image::codecs::jpeg::JpegEncoder;
use image::imageops::FilterType;
use image::{DynamicImage, GrayImage, RgbImage};
use petschaft_pdf::{Id, Object, for_each_operation, limits};

use super::draft::Draft;
use crate::Result;
use crate::node::Node;

const DOTS_PER_INCH: f64 = 200.0;
const QUALITY: u8 = 70;
/// A smaller picture is a logo or a signature, and gains little.
const LEAST_BYTES: usize = 50_000;
/// How deep forms within forms are searched.
const DEPTH: usize = 3;

/// For each picture, the greatest width and height at which it is drawn, in points.
type Sizes = BTreeMap<Id, (f64, f64)>;

/// Gives how many were compressed anew.
pub fn pictures(draft: &mut Draft) -> Result<usize> {
    let mut sizes = Sizes::new();
    for page in draft.pages()? {
        let unit = Affine::scale(page.get("UserUnit").number().unwrap_or(1.0));
        measure(page.get("Contents"), page.inherited("Resources"), unit, DEPTH, &mut sizes)?;
    }
    let Ok(source) = Pdf::new(draft.document.bytes().to_vec()) else { return Ok(0) };
    let mut count = 0;
    for (id, size) in sizes {
        let node = Node::new(draft.document, draft.document.object(id));
        let before = draft.document.stored_data(node.object)?.len();
        let Some(picture) = (before >= LEAST_BYTES).then(|| decoded(&source, id, node)).flatten() else { continue };
        let pixels = |own: u32, points: f64| own.min((points / 72.0 * DOTS_PER_INCH).ceil().max(1.0) as u32);
        let (width, height) = (pixels(picture.width(), size.0), pixels(picture.height(), size.1));
        let mut jpeg = Vec::new();
        let smaller = picture.resize_exact(width, height, FilterType::CatmullRom);
        // Each round of JPEG loses something, so it must be worth it.
        if smaller.write_with_encoder(JpegEncoder::new_with_quality(&mut jpeg, QUALITY)).is_ok()
            && jpeg.len() < before / 5 * 4
        {
            draft.set(node, "Width", width as usize);
            draft.set(node, "Height", height as usize);
            draft.set(node, "BitsPerComponent", 8);
            draft.set(node, "Filter", "DCTDecode");
            draft.set(node, "DecodeParms", Object::Null);
            draft.set_stored_data(node, jpeg);
            count += 1;
        }
    }
    Ok(count)
}

fn measure(contents: Node, resources: Node, mut matrix: Affine, depth: usize, sizes: &mut Sizes) -> Result<()> {
    let affine = |numbers: Vec<f64>| numbers.try_into().map_or(Affine::IDENTITY, Affine::new);
    let (mut content, mut saved) = (Vec::new(), Vec::new());
    for stream in contents.one_or_many() {
        content.extend_from_slice(&contents.document.stream_data(stream.object)?);
        content.push(b'\n');
    }
    for_each_operation(&content, |operator, operands| {
        match (operator, operands) {
            (b"q", _) if saved.len() < limits::SAVED_STATES => saved.push(matrix),
            (b"Q", _) => matrix = saved.pop().unwrap_or(matrix),
            (b"cm", _) => matrix *= affine(operands.iter().filter_map(Object::as_number).collect()),
            (b"Do", [Object::Name(name)]) => {
                let (id, object) =
                    (resources.get("XObject").object.raw(name).as_id(), resources.get("XObject").get(name));
                if let Some(id) = id.filter(|_| object.get("Subtype").is("Image")) {
                    let ([a, b, c, d, ..], size) = (matrix.as_coeffs(), sizes.entry(id).or_default());
                    *size = (size.0.max(a.hypot(b)), size.1.max(c.hypot(d)));
                } else if depth > 0 && object.is_stream() {
                    let own = affine(object.get("Matrix").items().filter_map(Node::number).collect());
                    measure(object, object.get("Resources").or(resources), matrix * own, depth - 1, sizes)?;
                }
            }
            _ => {}
        }
        Ok(())
    })
}

/// None for black and white, for a palette, and for a picture whose mask needs its very pixels.
fn decoded(source: &Pdf, id: Id, node: Node) -> Option<DynamicImage> {
    let space = node.get("ColorSpace");
    let channels = match space.item(0).or(space).name() {
        b"DeviceGray" | b"CalGray" => 1,
        b"DeviceRGB" | b"CalRGB" => 3,
        b"ICCBased" => u8::try_from(space.item(1).get("N").integer()?).ok()?,
        _ => return None,
    };
    let side = |key: &str| u32::try_from(node.get(key).integer()?).ok();
    let (width, height) = (side("Width")?, side("Height")?);
    let is_masked = node.get("Mask").is_array() || node.get("SMask").has("Matte") || node.has("SMaskInData");
    let is_large = u64::from(width) * u64::from(height) > limits::PICTURE_PIXELS as u64;
    if is_masked || is_large || node.get("BitsPerComponent").integer().is_some_and(|bits| bits != 8) {
        return None;
    }
    let stream: Stream = source.xref().get(ObjectIdentifier::new(id.number, id.generation.into()))?;
    let parameters =
        ImageDecodeParams { bpc: Some(8), num_components: Some(channels), width, height, ..Default::default() };
    let decode = std::panic::AssertUnwindSafe(|| stream.decoded_image(&parameters).ok());
    let pixels = std::panic::catch_unwind(decode).ok()??.data.into_owned();
    match channels {
        _ if pixels.len() != width as usize * height as usize * usize::from(channels) => None,
        1 => GrayImage::from_raw(width, height, pixels).map(Into::into),
        3 => RgbImage::from_raw(width, height, pixels).map(Into::into),
        _ => None,
    }
}
