//! Writes a font program in the Compact Font Format, from bare outlines (Adobe Technical Notes 5176 and 5177).
//!
//! A subsetter keeps a font's own widths and names. Here each glyph must have those that the PDF gives it.

use hayro::kurbo::{PathEl, Point, QuadBez};

use crate::font::Outline;

/// How a glyph is found.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Name(Vec<u8>),
    Cid(u16),
}

#[derive(Clone, Default)]
pub struct Shape {
    pub outline: Outline,
    /// In thousandths of the font's size.
    pub width: f64,
}

/// The strings below this number are predefined.
const FIRST_OWN_STRING: usize = 391;
/// `defaultWidthX` and `nominalWidthX` are zero.
const PRIVATE: [u8; 4] = [139, 20, 139, 21];
const MOVE: u8 = 21;
const LINE: u8 = 5;
const CURVE: u8 = 8;
const END: u8 = 14;

/// The keys are all of one kind, and none stands for `.notdef`, which is added.
pub fn program(name: &str, glyphs: &[(Key, Shape)], is_cid_keyed: bool, bounds: [i32; 4]) -> Vec<u8> {
    let mut strings: Vec<Vec<u8>> = if is_cid_keyed { vec![b"Adobe".into(), b"Identity".into()] } else { Vec::new() };
    let mut charset = vec![0];
    for (key, _) in glyphs {
        let number = match key {
            Key::Cid(cid) => *cid,
            Key::Name(name) => {
                strings.push(name.clone());
                (FIRST_OWN_STRING + strings.len() - 1) as u16
            }
        };
        charset.extend(number.to_be_bytes());
    }
    let shapes = [&Shape::default()].into_iter().chain(glyphs.iter().map(|(_, shape)| shape)).map(charstring).collect();
    let (shapes, strings): (Vec<Vec<u8>>, _) = (shapes, index(&strings));
    // One range gives all glyphs the first font dictionary.
    let selection = [&[3, 0, 1, 0, 0, 0][..], &(shapes.len() as u16).to_be_bytes()].concat();
    let shapes = index(&shapes);
    // Every number takes five bytes, so the head's length does not depend on the offsets in it.
    let head = |start: usize| {
        let at_shapes = start + charset.len();
        let at_private = at_shapes + shapes.len();
        let private = entry(&[PRIVATE.len(), at_private].map(|value| value as i32), &[18]);
        let mut top = Vec::new();
        if is_cid_keyed {
            let at_selection = at_private + PRIVATE.len();
            top.extend(entry(&[FIRST_OWN_STRING as i32, FIRST_OWN_STRING as i32 + 1, 0], &[12, 30]));
            top.extend(entry(&[65536], &[12, 34]));
            top.extend(entry(&[at_selection as i32], &[12, 37]));
            top.extend(entry(&[(at_selection + selection.len()) as i32], &[12, 36]));
        } else {
            top.extend(&private);
        }
        top.extend([entry(&bounds, &[5]), entry(&[start as i32], &[15]), entry(&[at_shapes as i32], &[17])].concat());
        ([&[1, 0, 4, 4][..], &index(&[name.into()]), &index(&[top]), &strings, &index(&[])].concat(), private)
    };
    let (head, private) = head(head(0).0.len());
    let tail = if is_cid_keyed { [selection.clone(), index(&[private])].concat() } else { Vec::new() };
    [&head[..], &charset, &shapes, &PRIVATE, &tail].concat()
}

fn entry(operands: &[i32], operator: &[u8]) -> Vec<u8> {
    let numbers = operands.iter().flat_map(|operand| [29].into_iter().chain(operand.to_be_bytes()));
    numbers.chain(operator.iter().copied()).collect()
}

fn index(items: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = (items.len() as u16).to_be_bytes().to_vec();
    if items.is_empty() {
        return bytes;
    }
    let mut offset: u32 = 1;
    bytes.push(4);
    bytes.extend(offset.to_be_bytes());
    for item in items {
        offset += item.len() as u32;
        bytes.extend(offset.to_be_bytes());
    }
    bytes.extend(items.concat());
    bytes
}

/// Points are rounded to whole thousandths, which is a hundredth of a point in ordinary text.
fn charstring(shape: &Shape) -> Vec<u8> {
    let (mut bytes, mut pen) = (number(shape.width.round()), Point::ZERO);
    for element in shape.outline.0.elements() {
        let (points, operator) = match *element {
            PathEl::MoveTo(end) => (vec![end], MOVE),
            PathEl::LineTo(end) => (vec![end], LINE),
            PathEl::QuadTo(control, end) => {
                let cubic = QuadBez::new(pen, control, end).raise();
                (vec![cubic.p1, cubic.p2, end], CURVE)
            }
            PathEl::CurveTo(first, second, end) => (vec![first, second, end], CURVE),
            PathEl::ClosePath => continue,
        };
        for point in points.into_iter().map(Point::round) {
            bytes.extend([number(point.x - pen.x), number(point.y - pen.y)].concat());
            pen = point;
        }
        bytes.push(operator);
    }
    bytes.push(END);
    bytes
}

fn number(value: f64) -> Vec<u8> {
    match value as i16 {
        small @ -107..=107 => vec![(small + 139) as u8],
        large => [&[28][..], &large.to_be_bytes()].concat(),
    }
}
