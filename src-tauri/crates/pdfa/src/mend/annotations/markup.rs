//! Draws a comment that has no appearance, much as viewers do (ISO 32000-1 §12.5.6).

use hayro::kurbo::{Affine, BezPath, Ellipse, Line, Point, Rect, RoundedRect, Shape, Vec2};
use petschaft_pdf::{dict, limits};

use super::canvas::{self, BLACK, Canvas, Colour, Drawn, Studio};
use super::field;
use super::value::without_space;
use crate::mend::draft::Draft;
use crate::mend::{Note, Result};
use crate::node::Node;

/// How closely a curve is followed, in points.
const CLOSE: f64 = 0.01;

pub fn draw<'d>(draft: &mut Draft<'d>, studio: &mut Studio, note: Node<'d>, page: usize) -> Result<Drawn> {
    let (kind, mut canvas) = (note.get("Subtype").name(), Canvas::default());
    let quarter_turns =
        if kind == b"FreeText" && !note.has("CL") { note.get("Rotate").integer().unwrap_or(0) / 90 } else { 0 };
    let area = canvas::area(note);
    let area = if quarter_turns % 2 == 0 { area } else { area.with_size((area.height(), area.width())) };
    let (ink, fill) =
        (if note.has("C") { canvas::colour(note.get("C")) } else { Some(BLACK) }, canvas::colour(note.get("IC")));
    let opacity = note.get("CA").number().unwrap_or(1.0);
    canvas
        .set_parameters(dict!("CA" => opacity, "ca" => opacity, "BM" => (kind == b"Highlight").then_some("Multiply")));
    let width = canvas.take_border(note);
    let (pen, inner, contents) = (ink.filter(|_| width > 0.0), area.inset(-width / 2.0), contents(note));
    let mut text = None;
    match kind {
        b"Highlight" | b"Underline" | b"StrikeOut" | b"Squiggly" | b"Redact" => mark_text(&mut canvas, note, ink),
        b"Square" => canvas.paint(&inner.to_path(CLOSE), fill, pen),
        b"Circle" => canvas.paint(&Ellipse::from_rect(inner).to_path(CLOSE), fill, pen),
        b"Polygon" => canvas.paint(&through(&points(note.get("Vertices")), true), fill, pen),
        b"Line" | b"PolyLine" => {
            let points = points(note.get("L").or(note.get("Vertices")));
            canvas.paint(&through(&points, false), None, pen);
            arrowheads(&mut canvas, note, &points, width, pen);
            if let (true, [start, .., end]) = (note.get("Cap").is_true(), &points[..]) {
                let above = Rect::from_center_size(start.midpoint(*end) + Vec2::new(0.0, 6.0), (area.width(), 11.0));
                let style = studio.style(draft, note)?;
                field::line(&mut canvas, studio, &style, &contents, above, 0.5)?;
            }
        }
        b"Ink" => {
            for stroke in note.get("InkList").items() {
                canvas.paint(&through(&points(stroke), false), None, pen);
            }
        }
        b"FreeText" => {
            let style = studio.style(draft, note)?;
            let contents = style.signs(&contents)?;
            let [left, bottom, right, top] =
                [0, 1, 2, 3].map(|index| note.get("RD").item(index).number().unwrap_or(0.0));
            let frame = Rect::new(inner.x0 + left, inner.y0 + bottom, inner.x1 - right, inner.y1 - top);
            let pen = Some(style.colour).filter(|_| width > 0.0);
            canvas.paint(&frame.to_path(CLOSE), canvas::colour(note.get("C")), pen);
            canvas.paint(&through(&points(note.get("CL")), false), None, pen);
            let share = note.get("Q").integer().unwrap_or(0).clamp(0, 2) as f64 / 2.0;
            field::paragraphs(&mut canvas, studio, &style, &contents, frame.inset(-width / 2.0), share)?;
            text = Some(without_space(&contents));
        }
        b"Stamp" => {
            let mut style = studio.style(draft, note)?;
            (style.colour, style.size) = (canvas::colour(note.get("C")).unwrap_or([0.75, 0.1, 0.1]), 0.0);
            canvas.paint(&RoundedRect::from_rect(inner, 4.0).to_path(CLOSE), None, Some(style.colour));
            let name = if note.has("Name") { note.get("Name").name() } else { b"Draft" };
            field::line(
                &mut canvas,
                studio,
                &style,
                &String::from_utf8_lossy(name).to_uppercase(),
                inner.inset(-2.0),
                0.5,
            )?;
        }
        b"Caret" => {
            let corners =
                [Point::new(area.x0, area.y0), Point::new(area.center().x, area.y1), Point::new(area.x1, area.y0)];
            canvas.paint(&through(&corners, false), None, ink);
        }
        b"Text" | b"FileAttachment" => icon(&mut canvas, area, canvas::colour(note.get("C"))),
        _ => {}
    }
    draft.note(Note::Drawn { page, name: String::from_utf8_lossy(kind).into_owned(), change: None });
    Ok(Drawn { form: canvas.finish(draft, area, quarter_turns), text })
}

/// A comment may have its text only as XHTML.
fn contents(note: Node) -> String {
    let rich = || {
        let source = super::value::text(note.get("RC")).replace("</p>", "\n</p>").replace("<br/>", "\n");
        let parser = uppsala::parser::Parser::new().with_max_depth(limits::NESTING as u32).with_forbid_entities(true);
        parser.parse(&source).ok().map(|xml| xml.text_content_deep(xml.root()))
    };
    note.get("Contents").text().filter(|text| !text.trim().is_empty()).or_else(rich).unwrap_or_default()
}

fn mark_text(canvas: &mut Canvas, note: Node, ink: Option<Colour>) {
    let (area, mut corners) = (canvas::area(note), points(note.get("QuadPoints")));
    if corners.len() < 4 {
        corners =
            [(area.x0, area.y1), (area.x1, area.y1), (area.x0, area.y0), (area.x1, area.y0)].map(Point::from).to_vec();
    }
    canvas.push(&[1.0], "w");
    for &[first, second, third, fourth] in corners.as_chunks().0 {
        // Most programs give the upper corners first. The standard goes round from the lower left.
        let goes_round = (second - first).dot(fourth - third) < 0.0;
        let (upper, lower) = if goes_round {
            (Line::new(fourth, third), Line::new(first, second))
        } else {
            (Line::new(first, second), Line::new(third, fourth))
        };
        let at = |along: f64, up: f64| lower.p0.lerp(lower.p1, along).lerp(upper.p0.lerp(upper.p1, along), up);
        let around = through(&[upper.p0, upper.p1, lower.p1, lower.p0], true);
        match note.get("Subtype").name() {
            b"Highlight" => canvas.paint(&around, ink, None),
            b"Redact" => canvas.paint(&around, None, ink),
            b"StrikeOut" => canvas.paint(&through(&[at(0.0, 0.5), at(1.0, 0.5)], false), None, ink),
            b"Underline" => canvas.paint(&through(&[at(0.0, 0.05), at(1.0, 0.05)], false), None, ink),
            _ => {
                let steps = (lower.p0.distance(lower.p1) / 2.0).clamp(1.0, 1000.0) as u32;
                let wave =
                    (0..=steps).map(|step| at(f64::from(step) / f64::from(steps), 0.05 + 0.12 * f64::from(step % 2)));
                canvas.paint(&through(&wave.collect::<Vec<_>>(), false), None, ink);
            }
        }
    }
}

fn arrowheads(canvas: &mut Canvas, note: Node, points: &[Point], width: f64, pen: Option<Colour>) {
    let ([first, second, ..], [.., before, last]) = (points, points) else { return };
    for (ending, (tip, from)) in note.get("LE").items().zip([(first, second), (last, before)]) {
        let (size, fill) = (6.0 * width.max(1.0), canvas::colour(note.get("IC")));
        let place = Affine::translate(tip.to_vec2()) * Affine::rotate((*tip - *from).atan2()) * Affine::scale(size);
        let barbs = [Point::new(-1.0, 0.58), Point::ZERO, Point::new(-1.0, -0.58)];
        match ending.name() {
            b"OpenArrow" => canvas.paint(&(place * through(&barbs, false)), None, pen),
            b"ClosedArrow" => canvas.paint(&(place * through(&barbs, true)), fill, pen),
            b"Circle" | b"Square" | b"Diamond" => {
                canvas.paint(&Ellipse::new(*tip, (size / 2.0, size / 2.0), 0.0).to_path(CLOSE), fill, pen);
            }
            _ => {}
        }
    }
}

/// A slip of paper with three lines, in the upper left corner.
fn icon(canvas: &mut Canvas, area: Rect, paper: Option<Colour>) {
    let side = area.size().min_side().min(24.0);
    let slip = Rect::new(area.x0, area.y1 - side, area.x0 + side, area.y1).inset(-0.5);
    canvas.push(&[1.0], "w");
    canvas.paint(&RoundedRect::from_rect(slip, side / 6.0).to_path(CLOSE), paper.or(Some([1.0; 3])), Some([0.5; 3]));
    for share in [0.3, 0.5, 0.7] {
        let y = slip.y0 + share * slip.height();
        canvas.paint(
            &Line::new((slip.x0 + side / 5.0, y), (slip.x1 - side / 5.0, y)).to_path(CLOSE),
            None,
            Some([0.5; 3]),
        );
    }
}

fn points(array: Node) -> Vec<Point> {
    let numbers: Vec<f64> = array.items().filter_map(Node::number).collect();
    numbers.as_chunks().0.iter().map(|[x, y]| Point::new(*x, *y)).collect()
}

fn through(points: &[Point], is_closed: bool) -> BezPath {
    let mut path = BezPath::new();
    if let [first, rest @ ..] = points {
        path.move_to(*first);
        for point in rest {
            path.line_to(*point);
        }
        if is_closed {
            path.close_path();
        }
    }
    path
}
