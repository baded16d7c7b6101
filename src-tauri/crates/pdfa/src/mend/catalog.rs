//! What hangs on the catalog: actions, the form, layers and attachments.

use std::collections::HashSet;

use petschaft_pdf::{Object, dict};

use super::Note;
use super::draft::Draft;
use crate::Result;
use crate::node::Node;
use crate::rules::catalog::Configuration;
use crate::rules::{interactive, passes};
use crate::walk::{is_archival, leaves};

pub fn mend(draft: &mut Draft) -> Result<()> {
    let catalog = draft.catalog();
    // `Perms` can only hold usage rights here, whose signature no copy can keep.
    draft.remove(catalog, "AA Perms NeedsRendering Requirements Version AF");
    draft.remove(catalog.get("Names"), "JavaScript AlternatePresentations Renditions");
    actions(draft, catalog, "OpenAction");
    for item in tree(catalog.get("Outlines"), &["First", "Next"]) {
        actions(draft, item, "A");
    }
    for page in draft.pages()? {
        draft.remove(page, "AA PresSteps AF");
    }
    let form = catalog.get("AcroForm");
    draft.remove(form, "NeedAppearances XFA CO");
    for field in tree(form, &["Fields", "Kids"]) {
        draft.remove(field, "A AA");
    }
    layers(draft, catalog.get("OCProperties"));
    attachments(draft)
}

/// Takes the forbidden ones from the actions under `key`. True if there were any.
pub fn actions<'d>(draft: &mut Draft<'d>, owner: Node<'d>, key: &str) -> bool {
    // An array is a destination.
    let all = if owner.get(key).is_dict() { tree(owner.get(key), &["Next"]) } else { Vec::new() };
    let allowed: Vec<Node> = all.iter().copied().filter(|action| passes(interactive::ACTION, action)).collect();
    if allowed.len() == all.len() {
        return false;
    }
    let mut next = Object::Null;
    for action in allowed.into_iter().rev() {
        draft.set(action, "Next", next);
        next = draft.share(action);
    }
    draft.set(owner, key, next);
    true
}

/// `root` and the dictionaries that these keys lead to, each once, parents first.
fn tree<'d>(root: Node<'d>, keys: &[&str]) -> Vec<Node<'d>> {
    let (mut nodes, mut seen, mut pending) = (Vec::new(), HashSet::new(), vec![root]);
    while let Some(node) = pending.pop() {
        if node.is_dict() && seen.insert(node.address()) {
            let below: Vec<Node> = keys.iter().flat_map(|key| node.get(key).one_or_many()).collect();
            pending.extend(below.into_iter().rev());
            nodes.push(node);
        }
    }
    nodes
}

fn layers<'d>(draft: &mut Draft<'d>, properties: Node<'d>) {
    let (all, mut names) = (properties.get("OCGs"), HashSet::new());
    for (index, node) in [properties.get("D")].into_iter().chain(properties.get("Configs").items()).enumerate() {
        if !node.get("Name").text().is_some_and(|name| !name.is_empty() && names.insert(name)) {
            draft.set(node, "Name", Object::text(&format!("Layers {}", index + 1)));
        }
        if node.get("Order").is_array() && !(Configuration { node, repeats_a_name: false, layers: all }).orders_all() {
            let order = draft.link(all);
            draft.set(node, "Order", order);
        }
        draft.remove(node, "AS");
    }
}

/// Fixes the layers that viewers switch by themselves in the state that they have on the screen (ISO 32000-1 §8.11.4.4).
pub fn settle_layers(draft: &mut Draft) {
    let properties = draft.catalog().get("OCProperties");
    let opening = properties.get("D");
    let listed = |list: Node| list.items().map(Node::address).collect::<HashSet<_>>();
    let (on, off, mut automatic, mut viewed) =
        (listed(opening.get("ON")), listed(opening.get("OFF")), HashSet::new(), HashSet::new());
    for rule in opening.get("AS").items() {
        automatic.extend(listed(rule.get("OCGs")));
        if rule.get("Event").is("View") && rule.get("Category").items().any(|category| category.is("View")) {
            viewed.extend(listed(rule.get("OCGs")));
        }
    }
    let (mut states, mut is_changed) = ([Vec::new(), Vec::new()], false);
    for layer in properties.get("OCGs").items() {
        let (address, usage) = (layer.address(), layer.get("Usage"));
        let stated = !off.contains(&address) && (on.contains(&address) || !opening.get("BaseState").is("OFF"));
        let state = |key: &str, name: &str| usage.get(key).has(name).then(|| usage.get(key).get(name).is("ON"));
        let is_on = state("View", "ViewState").filter(|_| viewed.contains(&address)).unwrap_or(stated);
        is_changed |= is_on != stated;
        if automatic.contains(&address)
            && (is_on != stated || usage.has("Zoom") || state("Print", "PrintState") == Some(!is_on))
        {
            draft.note(Note::Layer(layer.get("Name").text().unwrap_or_default()));
        }
        states[usize::from(is_on)].push(layer);
    }
    for (key, layers) in ["OFF", "ON"].into_iter().zip(states).filter(|_| is_changed) {
        let layers: Vec<Object> = layers.into_iter().map(|layer| draft.link(layer)).collect();
        draft.set(opening, key, layers);
    }
}

/// Only those stay that are PDF/A themselves.
fn attachments(draft: &mut Draft) -> Result<()> {
    let (document, names) = (draft.document, draft.catalog().get("Names"));
    let listed = document.attachments().into_iter();
    // Others hang on tags, on media or on actions.
    let loose = document.ids().map(|id| document.object(id)).filter(|one| one.raw("Type").is_name("Filespec"));
    let mut gone = HashSet::new();
    for file in listed.chain(loose).map(|file| Node::new(document, file)).filter(|file| file.has("EF")) {
        let name = file.get("UF").or(file.get("F")).text().unwrap_or("?".into());
        if is_fit(file)? {
            draft.set(file, "UF", Object::text(&name));
            draft.set(file, "F", file.get("F").bytes().map_or(Object::text(&name), Object::string));
        } else {
            draft.remove(file, "EF RF");
            draft.note(Note::Attachment(name));
            gone.insert(file.address());
        }
    }
    if !gone.is_empty() && names.has("EmbeddedFiles") {
        let mut kept = leaves(names.get("EmbeddedFiles"), "Names");
        kept.retain(|(_, file)| !gone.contains(&file.address()));
        kept.sort_by_key(|(name, _)| name.bytes());
        let pairs: Vec<Object> =
            kept.into_iter().flat_map(|(name, file)| [name, file]).map(|one| draft.link(one)).collect();
        draft.set(names, "EmbeddedFiles", (!pairs.is_empty()).then(|| dict!("Names" => pairs)));
    }
    Ok(())
}

/// Whether a file specification embeds nothing but PDF/A.
pub fn is_fit(file: Node) -> Result<bool> {
    for stream in file.get("EF").values() {
        if !is_archival(&stream.data()?.unwrap_or_default()) {
            return Ok(false);
        }
    }
    Ok(true)
}
