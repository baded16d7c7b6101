//! Content streams: resources of their own, and no operations that PDF/A forbids.

use petschaft_pdf::for_each_operation_at;

use super::draft::Draft;
use crate::Result;
use crate::node::Node;
use crate::walk::{Survey, is_mendable};

pub fn mend<'d>(draft: &mut Draft<'d>, survey: &Survey<'d>) -> Result<()> {
    for page in draft.pages()?.into_iter().filter(|page| !page.has("Resources")) {
        if page.inherited("Resources").is_dict() {
            let inherited = draft.share(page.inherited("Resources"));
            draft.set(page, "Resources", inherited);
        }
    }
    for loan in survey.loans.iter().filter(|loan| !loan.holder.has("Contents")) {
        let resource = draft.link(loan.resource);
        draft.set_within(loan.holder, &["Resources", loan.kind], &loan.name, resource);
    }
    for owner in survey.contents.iter().filter(|content| content.has_faults).map(|content| content.owner) {
        let mut old = Vec::new();
        for stream in if owner.is_stream() { owner } else { owner.get("Contents") }.one_or_many() {
            old.extend_from_slice(&draft.document.stream_data(stream.object)?);
            old.push(b'\n');
        }
        let new = without_faults(owner, &old)?;
        if new != old && owner.is_stream() {
            draft.set_data(owner, &new);
        } else if new != old {
            let stream = draft.add_stream(Default::default(), &new);
            draft.set(owner, "Contents", stream);
        }
    }
    Ok(())
}

fn without_faults(owner: Node, old: &[u8]) -> Result<Vec<u8>> {
    let (mut new, mut done) = (Vec::new(), 0);
    for_each_operation_at(old, |operator, operands, place| {
        if is_mendable(owner, operator, operands) {
            new.extend(&old[done..place.start]);
            new.extend(if operator == b"BI" { unsmoothed(&old[place.clone()]) } else { b" ".to_vec() });
            done = place.end;
        }
        Ok(())
    })?;
    new.extend(&old[done..]);
    Ok(new)
}

/// An inline image whose `Interpolate` is false.
fn unsmoothed(image: &[u8]) -> Vec<u8> {
    let follows_key =
        |at: &usize| [&b"/I"[..], b"/Interpolate"].iter().any(|key| image[..*at].trim_ascii_end().ends_with(key));
    match memchr::memmem::find_iter(image, b"true").find(follows_key) {
        Some(at) => [&image[..at], b"false", &image[at + b"true".len()..]].concat(),
        None => image.to_vec(),
    }
}
