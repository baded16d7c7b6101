//! Drawing and lettering for appearances.

use std::collections::BTreeMap;

use hayro::kurbo::{BezPath, PathEl, Rect};
use petschaft_pdf::{Dict, Error, Object, dict, for_each_operation, unicode_map};

use crate::mend::draft::Draft;
use crate::mend::fonts::build::{self, Label};
use crate::mend::fonts::compact::Shape;
use crate::mend::fonts::faces::{self, Face};
use crate::mend::{Failure, Result};
use crate::node::Node;

/// An appearance, and the text that it must be found to show.
pub struct Drawn {
    pub form: Object,
    pub text: Option<String>,
}

/// Red, green and blue.
pub type Colour = [f64; 3];
pub const BLACK: Colour = [0.0; 3];

/// The typefaces of all appearances that are drawn for a file.
#[derive(Default)]
pub struct Studio {
    cases: Vec<Case>,
}

/// A typeface, with the letters that have been taken from it.
struct Case {
    face: Face,
    font: Object,
    /// Each with its code.
    letters: BTreeMap<char, (u16, Shape)>,
}

/// What an annotation's `DA` says.
pub struct Style {
    /// The index of the typeface in the [`Studio`].
    case: usize,
    /// Zero for as large as fits.
    pub size: f64,
    pub colour: Colour,
    /// The font's name, if it has signs in place of letters.
    pictorial: Option<String>,
}

/// One appearance's content.
#[derive(Default)]
pub struct Canvas {
    content: String,
    resources: Dict,
}

impl Studio {
    pub fn style(&mut self, draft: &mut Draft, annotation: Node) -> Result<Style> {
        let form = draft.catalog().get("AcroForm");
        let (mut name, mut size, mut colour) = (Vec::new(), 0.0, BLACK);
        let own = annotation.inherited("DA").bytes().or(form.get("DA").bytes());
        for_each_operation(own.unwrap_or_default(), |operator, operands| {
            match (operator, operands) {
                (b"Tf", [Object::Name(font), points]) => {
                    (name, size) = (font.clone(), points.as_number().unwrap_or(0.0).abs())
                }
                (b"g" | b"rg" | b"k", _) => {
                    colour = rgb(operands.iter().filter_map(Object::as_number)).unwrap_or(BLACK)
                }
                _ => {}
            }
            Ok(())
        })?;
        let base = Some(form.get("DR").get("Font").get(&name).get("BaseFont").name())
            .filter(|base| !base.is_empty())
            .unwrap_or(&name);
        let name = String::from_utf8_lossy(base.rsplit(|byte| *byte == b'+').next().unwrap_or_default());
        let face = Face::for_text(&name).ok_or_else(|| Failure::Font(name.to_string()))?;
        let case = self.cases.iter().position(|case| case.face.name == face.name).unwrap_or(self.cases.len());
        if case == self.cases.len() {
            self.cases.push(Case { face, font: draft.add(Object::Null), letters: BTreeMap::new() });
        }
        Ok(Style { case, size, colour, pictorial: faces::is_pictorial(&name).then(|| name.into_owned()) })
    }

    /// At size 1. Fails for a letter that no typeface has, or that runs from right to left.
    pub fn width(&mut self, style: &Style, text: &str) -> Result<f64> {
        let (case, mut width) = (&mut self.cases[style.case], 0.0);
        for character in text.chars() {
            if !case.letters.contains_key(&character) {
                let shape =
                    case.face.shape(&character.to_string()).filter(|_| !petschaft_pdf::runs_leftward(character));
                let shape = shape.ok_or(Error::MissingGlyph(character))?;
                let code = case.letters.len() as u16 + 1;
                case.letters.insert(character, (code, Shape { width: shape.width.round(), ..shape }));
            }
            width += case.letters[&character].1.width / 1000.0;
        }
        Ok(width)
    }

    /// Breaks at line ends and at spaces, and within a word only if it is wider than `room`, which is at size 1.
    pub fn wrap(&mut self, style: &Style, text: &str, room: f64) -> Result<Vec<String>> {
        let mut lines = Vec::new();
        for paragraph in text.replace("\r\n", "\n").split(['\r', '\n', '\u{2028}', '\u{2029}']) {
            let (mut line, mut used) = (String::new(), 0.0);
            for word in on_one_line(paragraph).split_inclusive(' ') {
                let mut needed = self.width(style, word.trim_end())?;
                for character in word.chars() {
                    let width = self.width(style, &character.to_string())?;
                    if !line.is_empty() && character != ' ' && used + needed.max(width) > room {
                        lines.push(std::mem::take(&mut line).trim_end().to_owned());
                        used = 0.0;
                    }
                    line.push(character);
                    (used, needed) = (used + width, 0.0);
                }
            }
            lines.push(line);
        }
        Ok(lines)
    }

    /// Makes the fonts.
    pub fn finish(self, draft: &mut Draft) {
        for Case { face, font, letters } in self.cases {
            let texts = letters.iter().map(|(character, (code, _))| (*code, *character)).collect();
            let map = draft.add_stream(Dict::default(), unicode_map(&texts).as_bytes());
            let label = Label::new(&face.name, draft.catalog().null(), face.extent.or(Some((750, -250))));
            let dict = build::by_cid(draft, &label, letters.into_values().collect(), Dict::default());
            draft.fill(&font, dict.with("ToUnicode", map));
        }
    }
}

impl Style {
    /// The characters that `text` shows in this font. Of the fonts of signs, only ZapfDingbats is known.
    pub fn signs(&self, text: &str) -> Result<String> {
        let Some(font) = &self.pictorial else { return Ok(text.to_owned()) };
        let sign = |code: char| if code == ' ' { Some(code) } else { dingbat(code).filter(|_| font.starts_with("Za")) };
        text.chars().map(sign).collect::<Option<String>>().ok_or_else(|| Failure::Font(font.clone()))
    }
}

impl Canvas {
    /// Appends an operator with its operands.
    pub fn push(&mut self, operands: &[f64], operator: &str) {
        for operand in operands {
            self.content += &format!("{:.3} ", operand.clamp(-1e6, 1e6));
        }
        self.content += operator;
        self.content.push('\n');
    }

    /// Nothing is drawn without a colour.
    pub fn paint(&mut self, path: &BezPath, fill: Option<Colour>, stroke: Option<Colour>) {
        for (colour, operator) in [(fill, "rg"), (stroke, "RG")] {
            if let Some(colour) = colour {
                self.push(&colour, operator);
            }
        }
        for element in path.elements() {
            match *element {
                PathEl::MoveTo(to) => self.push(&[to.x, to.y], "m"),
                PathEl::LineTo(to) => self.push(&[to.x, to.y], "l"),
                PathEl::QuadTo(by, to) => self.push(&[by.x, by.y, to.x, to.y], "v"),
                PathEl::CurveTo(first, second, to) => {
                    self.push(&[first.x, first.y, second.x, second.y, to.x, to.y], "c")
                }
                PathEl::ClosePath => self.push(&[], "h"),
            }
        }
        let operator = match (fill, stroke) {
            (Some(_), Some(_)) => "B",
            (Some(_), None) => "f",
            (None, Some(_)) => "S",
            (None, None) => "n",
        };
        self.push(&[], operator);
    }

    /// Takes the width and dashes of the annotation's border, and gives the width.
    pub fn take_border(&mut self, annotation: Node) -> f64 {
        let (style, old) = (annotation.get("BS"), annotation.get("Border"));
        let width = if style.is_dict() { style.get("W") } else { old.item(2) }.number().unwrap_or(1.0).max(0.0);
        self.push(&[width], "w");
        if style.get("S").is("D") || old.item(3).is_array() {
            let dashes: Vec<f64> = style.get("D").or(old.item(3)).items().take(8).filter_map(Node::number).collect();
            self.push(&[], "[");
            self.push(if dashes.iter().any(|dash| *dash > 0.0) { &dashes } else { &[3.0] }, "] 0 d");
        }
        width
    }

    /// Sets text that [`Studio::width`] has measured.
    pub fn write(&mut self, studio: &Studio, style: &Style, text: &str, size: f64, (x, y): (f64, f64)) {
        let case = &studio.cases[style.case];
        let codes = text.chars().filter_map(|character| case.letters.get(&character));
        let digits: String = codes.map(|(code, _)| format!("{code:04X}")).collect();
        self.resources.set("Font", dict!("F" => case.font.clone()));
        self.push(&style.colour, "rg BT /F");
        self.push(&[size], "Tf");
        self.push(&[x, y], &format!("Td <{digits}> Tj ET"));
    }

    /// What follows is drawn with these graphics state parameters.
    pub fn set_parameters(&mut self, parameters: Dict) {
        self.resources.set("ExtGState", dict!("G" => parameters));
        self.push(&[], "/G gs");
    }

    /// `quarter_turns` count against the clock.
    pub fn finish(self, draft: &mut Draft, area: Rect, quarter_turns: i64) -> Object {
        let (cosine, sine) = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][quarter_turns.rem_euclid(4) as usize];
        // So that the colours are right under any output intent.
        let spaces = dict!("DefaultRGB" => vec!["ICCBased".into(), draft.srgb()]);
        let form = dict! {
            "Type" => "XObject", "Subtype" => "Form", "BBox" => Object::numbers(&[area.x0, area.y0, area.x1, area.y1]),
            "Matrix" => Object::numbers(&[cosine, sine, -sine, cosine, 0.0, 0.0]),
            "Resources" => self.resources.with("ColorSpace", spaces),
        };
        draft.add_stream(form, self.content.as_bytes())
    }
}

/// The annotation's rectangle.
pub fn area(annotation: Node) -> Rect {
    let [left, bottom, right, top] =
        [0, 1, 2, 3].map(|index| annotation.get("Rect").item(index).number().unwrap_or(0.0));
    Rect::new(left, bottom, right, top).abs()
}

/// None for an empty array, which means no colour.
pub fn colour(array: Node) -> Option<Colour> {
    rgb(array.items().filter_map(Node::number))
}

/// The character for one of the ticks, crosses and marks of ZapfDingbats. Unicode has most in the same order.
pub fn dingbat(code: char) -> Option<char> {
    match code {
        'l' => Some('●'),
        'n' => Some('■'),
        'u' => Some('◆'),
        'H' => Some('★'),
        '3'..='G' => char::from_u32(0x2700 + u32::from(code) - 0x20),
        _ => None,
    }
}

/// With a space for each tab and line end.
pub fn on_one_line(text: &str) -> String {
    text.replace(|sign: char| sign.is_control() || matches!(sign, '\u{2028}' | '\u{2029}'), " ")
}

fn rgb(components: impl Iterator<Item = f64>) -> Option<Colour> {
    match components.take(5).collect::<Vec<_>>()[..] {
        [grey] => Some([grey; 3]),
        [red, green, blue] => Some([red, green, blue]),
        [cyan, magenta, yellow, black] => Some([cyan, magenta, yellow].map(|ink| (1.0 - ink) * (1.0 - black))),
        _ => None,
    }
}
