//! Draws a field's value or tick (ISO 32000-1 §12.7.3.3).

use hayro::kurbo::{Circle, Line, Rect, Shape};

use petschaft_pdf::{Error, Object};

use super::canvas::{self, Canvas, Drawn, Studio, Style, on_one_line};
use super::value::{self, COMB, COMBO, MULTILINE, PUSH_BUTTON, RADIO, has_flag, without_space};
use super::{format, is_button, shown_appearance};
use crate::mend::draft::Draft;
use crate::mend::{Failure, Note, Result};
use crate::node::Node;

/// Between the border and the text, in points.
const PADDING: f64 = 2.0;
const LEADING: f64 = 1.0;
/// Of text whose size is left to the viewer, where it has several lines.
const USUAL_SIZE: f64 = 12.0;

/// None if the widget's own appearance stays.
pub fn draw<'d>(draft: &mut Draft<'d>, studio: &mut Studio, widget: Node<'d>, page: usize) -> Result<Option<Drawn>> {
    let (appearance, value) = (shown_appearance(widget), value::of(widget));
    let shown = value::shown_text(appearance)?;
    let is_formatted =
        widget.inherited("AA").has("F") && shown.as_ref().is_some_and(|shown| format::may_show(&value, shown));
    let is_current = shown == Some(without_space(&value)) || (is_formatted && appearance.is_stream());
    // Viewers show an appearance even if it is stale, unless the form asks them to draw it anew.
    let is_stale = (value::needs_appearances(widget) && !is_formatted) || (!is_current && shown.as_deref() == Some(""));
    let is_kept = match is_button(widget) {
        true => keeps_button(draft, widget, page),
        false => appearance.is_stream() && !(is_stale && widget.inherited("FT").is_among("Tx Ch")),
    };
    if is_button(widget) {
        note_other_state(draft, widget, page);
    }
    if is_kept {
        let is_listed =
            |shown: &String| is_list(widget) && value.lines().all(|label| shown.contains(&without_space(label)));
        if let Some(shown) =
            shown.filter(|shown| !is_current && !is_listed(shown) && widget.inherited("FT").is_among("Tx Ch"))
        {
            draft.note(Note::Disagrees { page, name: value::name(widget), shown, value });
        }
        return Ok(None);
    }
    let drawn = match appearance_of(draft, studio, widget, &value) {
        Err(Failure::Pdf(Error::MissingGlyph(_)) | Failure::Font(_)) if is_current && appearance.is_stream() => {
            return Ok(None);
        }
        drawn => drawn?,
    };
    if !is_current && !has_flag(widget, PUSH_BUTTON) {
        let change = shown.filter(|shown| {
            !shown.is_empty() && drawn.text.as_ref() != Some(shown) && !is_list(widget) && !is_button(widget)
        });
        draft.note(Note::Drawn { page, name: value::name(widget), change: change.map(|shown| (shown, value)) });
    }
    Ok(Some(drawn))
}

fn appearance_of(draft: &mut Draft, studio: &mut Studio, widget: Node, value: &str) -> Result<Drawn> {
    let quarter_turns = widget.get("MK").get("R").integer().unwrap_or(0) / 90;
    let size = canvas::area(widget).size();
    let area = if quarter_turns % 2 == 0 { size.to_rect() } else { Rect::new(0.0, 0.0, size.height, size.width) };
    let mut canvas = Canvas::default();
    let border = frame(&mut canvas, widget, area);
    let inner = area.inset(-border);
    let mut text = None;
    if has_flag(widget, PUSH_BUTTON) && is_button(widget) {
        let (style, caption) = (studio.style(draft, widget)?, widget.get("MK").get("CA").text().unwrap_or_default());
        line(&mut canvas, studio, &style, &style.signs(&caption)?, inner, 0.5)?;
    } else if is_button(widget) && value::is_ticked(widget) {
        let (style, sign) = (studio.style(draft, widget)?, tick(widget).to_string());
        let roomy = inner.inflate(PADDING, 0.0);
        line(&mut canvas, studio, &style, &sign, roomy, 0.5)?;
        text = Some(sign);
    } else if !value.is_empty() || is_list(widget) {
        let style = studio.style(draft, widget)?;
        let value = style.signs(value)?;
        write(&mut canvas, studio, &style, widget, &value, inner)?;
        text = Some(without_space(&value)).filter(|_| !is_list(widget));
    }
    Ok(Drawn { form: canvas.finish(draft, area, quarter_turns), text })
}

/// Also sets the state that is shown.
fn keeps_button<'d>(draft: &mut Draft<'d>, widget: Node<'d>, page: usize) -> bool {
    let (states, state) = (widget.get("AP").get("N"), value::state(widget));
    if states.is_stream() || (has_flag(widget, PUSH_BUTTON) && shown_appearance(widget).is_stream()) {
        // Only the appearance has a push button's picture.
        return widget.get("MK").has("I") || !value::needs_appearances(widget);
    }
    // Many programs leave out the appearance for `Off`.
    let is_kept = states.get(state).is_stream() || (!value::is_ticked(widget) && states.values().any(Node::is_stream));
    if is_kept && state != widget.get("AS").name() {
        draft.set(widget, "AS", Object::Name(state.to_vec()));
        if value::is_ticked(widget) || widget.has("AS") {
            draft.note(Note::Drawn { page, name: value::name(widget), change: None });
        }
    }
    is_kept
}

/// Warns where a button is not shown in the state that its field holds.
fn note_other_state(draft: &mut Draft, widget: Node, page: usize) {
    let (held, state, is_alone) = (value::held(widget), value::state(widget), value::is_alone(widget));
    let disagrees = match value::is_ticked(widget) {
        true => !held.is_empty() && state != held && (value::is_no(held) || !is_alone),
        false => held != b"Off" && (widget.get("AP").get("N").has(held) || (is_alone && !value::is_no(held))),
    };
    if disagrees && !has_flag(widget, PUSH_BUTTON) {
        let [shown, value] = [state, held].map(|name| String::from_utf8_lossy(name).into_owned());
        draft.note(Note::Disagrees { page, name: value::name(widget), shown, value });
    }
}

fn is_list(widget: Node) -> bool {
    widget.inherited("FT").is("Ch") && !has_flag(widget, COMBO)
}

/// Draws ground and border, and gives the border's width.
fn frame(canvas: &mut Canvas, widget: Node, area: Rect) -> f64 {
    let (ground, ink) = (canvas::colour(widget.get("MK").get("BG")), canvas::colour(widget.get("MK").get("BC")));
    let width = canvas.take_border(widget);
    let (ink, middle) = (ink.filter(|_| width > 0.0), area.inset(-width / 2.0));
    if is_button(widget)
        && has_flag(widget, RADIO)
        && widget.get("MK").get("CA").bytes().is_none_or(|sign| sign == b"l")
    {
        canvas.paint(&Circle::new(area.center(), middle.size().min_side() / 2.0).to_path(0.01), ground, ink);
    } else {
        canvas.paint(&area.to_path(0.01), ground, None);
        let underline = Line::new((0.0, width / 2.0), (area.x1, width / 2.0)).to_path(0.01);
        canvas.paint(&if widget.get("BS").get("S").is("U") { underline } else { middle.to_path(0.01) }, None, ink);
    }
    if ink.is_some() || widget.has("BS") || widget.has("Border") { width } else { 0.0 }
}

/// The character for the sign of ZapfDingbats that the widget names.
fn tick(widget: Node) -> char {
    let usual = if has_flag(widget, RADIO) { '●' } else { '✔' };
    widget.get("MK").get("CA").text().and_then(|text| canvas::dingbat(text.chars().next()?)).unwrap_or(usual)
}

fn write(canvas: &mut Canvas, studio: &mut Studio, style: &Style, widget: Node, value: &str, area: Rect) -> Result<()> {
    let form = widget.at(widget.document.catalog()).get("AcroForm");
    let share = widget.inherited("Q").or(form.get("Q")).integer().unwrap_or(0).clamp(0, 2) as f64 / 2.0;
    let cells = widget.inherited("MaxLen").integer().unwrap_or(0) as f64;
    if is_list(widget) {
        list(canvas, studio, style, widget, area)
    } else if has_flag(widget, MULTILINE) {
        paragraphs(canvas, studio, style, value, area, share)
    } else if has_flag(widget, COMB) && cells >= value.chars().count() as f64 {
        let (cell, first) = (area.width() / cells, ((cells - value.chars().count() as f64) * share).floor());
        for (index, character) in on_one_line(value).chars().enumerate() {
            let left = area.x0 + (first + index as f64) * cell;
            let cell = Rect::new(left - PADDING, area.y0, left + cell + PADDING, area.y1);
            line(canvas, studio, style, &character.to_string(), cell, 0.5)?;
        }
        Ok(())
    } else {
        line(canvas, studio, style, value, area, share)
    }
}

/// `share` of the spare room lies on the left. Text that is too long is set smaller, as none of it may be cut off.
pub fn line(canvas: &mut Canvas, studio: &mut Studio, style: &Style, text: &str, area: Rect, share: f64) -> Result<()> {
    let (text, room) = (on_one_line(text), (area.width() - 2.0 * PADDING).max(1.0));
    let width = studio.width(style, &text)?;
    let wanted = if style.size > 0.0 { style.size.min(area.height() * 1.1) } else { area.height() * 0.85 };
    let size = wanted.min(room / width.max(0.001));
    let start = (area.x0 + PADDING + (room - width * size) * share, area.center().y - 0.4 * size);
    canvas.write(studio, style, &text, size, start);
    Ok(())
}

/// The same for text that is broken into lines.
pub fn paragraphs(
    canvas: &mut Canvas,
    studio: &mut Studio,
    style: &Style,
    text: &str,
    area: Rect,
    share: f64,
) -> Result<()> {
    let (room, text) = ((area.width() - 2.0 * PADDING).max(1.0), text.trim_end());
    let mut size = if style.size > 0.0 { style.size.min(200.0) } else { USUAL_SIZE };
    let mut lines = studio.wrap(style, text, room / size)?;
    while lines.len() as f64 * size * LEADING > area.height() && size > 1.0 {
        size *= 0.93;
        lines = studio.wrap(style, text, room / size)?;
    }
    // The lines begin as far down as in viewers, if there is room for that.
    let top = area.y1 - (PADDING + 0.2 * size).min(area.height() - lines.len() as f64 * size * LEADING).max(0.0);
    for (index, text) in lines.iter().enumerate() {
        let left = area.x0 + PADDING + (room - studio.width(style, text)? * size) * share;
        canvas.write(studio, style, text, size, (left, top - size * (0.8 + index as f64 * LEADING)));
    }
    Ok(())
}

/// As many options as fit, scrolled to the first that is chosen. Those are shaded.
fn list(canvas: &mut Canvas, studio: &mut Studio, style: &Style, widget: Node, area: Rect) -> Result<()> {
    let (options, chosen) = (value::options(widget), value::of(widget));
    let is_chosen = |label: &str| chosen.lines().any(|one| one == label);
    let height = LEADING * if style.size > 0.0 { style.size } else { USUAL_SIZE };
    let rows = ((area.height() / height) as usize).max(1);
    let first_chosen = options.iter().position(|(_, label)| is_chosen(label)).unwrap_or(0);
    let top = widget
        .inherited("TI")
        .object
        .as_usize()
        .unwrap_or(0)
        .clamp((first_chosen + 1).saturating_sub(rows), first_chosen);
    for (index, (_, label)) in options.iter().skip(top).take(rows).enumerate() {
        let row = Rect::new(area.x0, area.y1 - (index + 1) as f64 * height, area.x1, area.y1 - index as f64 * height);
        if is_chosen(label) {
            canvas.paint(&row.to_path(0.01), Some([0.6, 0.75, 0.85]), None);
        }
        line(canvas, studio, style, label, row, 0.0)?;
    }
    Ok(())
}
