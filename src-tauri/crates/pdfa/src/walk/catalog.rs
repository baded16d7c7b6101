//! What hangs on the catalog, other than pages: actions, the form, signatures, layers and attachments.

use std::collections::HashSet;

use petschaft_pdf::{Coverage, Document, Error, limits};
use petschaft_pki::cms::Outline;

use super::{Kind, Terms, Walker};
use crate::Result;
use crate::node::Node;
use crate::rules::catalog::{self as rules, Configuration};
use crate::rules::interactive::{self, Signature};

impl<'d> Walker<'d> {
    pub(super) fn catalog(&mut self) -> Result<()> {
        let catalog = self.catalog;
        self.findings.apply(rules::CATALOG, &catalog, b"");
        self.output_intents()?;
        self.action(catalog.get("OpenAction"));
        self.triggers(catalog);
        for (_, script) in leaves(catalog.get("Names").get("JavaScript"), "Names") {
            self.action(script);
        }
        let mut pending = vec![catalog.get("Outlines").get("First")];
        while let Some(item) = pending.pop() {
            if self.is_new(Kind::Outline, item) {
                self.action(item.get("A"));
                pending.extend([item.get("First"), item.get("Next")]);
            }
        }
        self.form(catalog.get("AcroForm"));
        self.signatures()?;
        self.layers(catalog.get("OCProperties"));
        for specification in self.document.attachments() {
            self.attachment(catalog.at(specification))?;
        }
        Ok(())
    }

    /// An action, and those that follow it.
    pub(super) fn action(&mut self, first: Node<'d>) {
        let mut pending = vec![first];
        while let Some(action) = pending.pop() {
            if action.is_dict() && self.is_new(Kind::Action, action) {
                self.findings.apply(interactive::ACTION, &action, action.get("S").name());
                pending.extend(action.get("Next").one_or_many());
            }
        }
    }

    /// The actions that events set off.
    pub(super) fn triggers(&mut self, owner: Node<'d>) {
        for action in owner.get("AA").values() {
            self.action(action);
        }
    }

    pub(super) fn attachment(&mut self, specification: Node<'d>) -> Result<()> {
        if !self.is_new(Kind::Attachment, specification) {
            return Ok(());
        }
        let name = specification.get("UF").or(specification.get("F")).text().unwrap_or_default();
        self.findings.apply(rules::FILE_SPECIFICATION, &specification, name.as_bytes());
        for stream in specification.get("EF").values().filter(|stream| stream.is_stream()) {
            if !self.findings.is_part_1() && self.is_new(Kind::Attachment, stream) {
                let is_archival = self.is_archival(&stream.data()?.unwrap_or_default())?;
                self.findings.apply(rules::ATTACHMENT, &is_archival, name.as_bytes());
            }
        }
        Ok(())
    }

    fn is_archival(&mut self, attached: &[u8]) -> Result<bool> {
        let decoded_outside = self.terms.decoded_outside + self.document.decoded_bytes() + self.decoded_within;
        if self.terms.depth == limits::ATTACHMENT_DEPTH {
            return Err(Error::Limit { what: "attachments within attachments", limit: limits::ATTACHMENT_DEPTH });
        }
        if decoded_outside > limits::DECODED_BYTES {
            return Err(Error::Limit { what: "decompressed bytes", limit: limits::DECODED_BYTES });
        }
        let terms = Terms { depth: self.terms.depth + 1, decoded_outside, ..Terms::default() };
        match Document::parse(attached).and_then(|document| super::run(&document, terms)) {
            Ok((report, decoded)) => {
                self.decoded_within += decoded;
                Ok(report.violations.is_empty())
            }
            Err(limit @ Error::Limit { .. }) => Err(limit),
            Err(_) => Ok(false),
        }
    }

    fn form(&mut self, form: Node<'d>) {
        self.findings.apply(interactive::FORM, &form, b"");
        let is_certified = self.catalog.get("Perms").has("DocMDP");
        let mut pending: Vec<Node> = form.get("Fields").items().collect();
        while let Some(field) = pending.pop() {
            if !self.is_new(Kind::Field, field) {
                continue;
            }
            let name = field.get("T").text().unwrap_or_default();
            self.findings.apply(interactive::FIELD, &field, name.as_bytes());
            self.triggers(field);
            for reference in field.get("V").get("Reference").items().filter(|_| is_certified) {
                self.findings.apply(interactive::SIGNATURE_REFERENCE, &reference, name.as_bytes());
            }
            // A kid without a name is a widget, and is met on its page.
            pending.extend(field.get("Kids").items().filter(|kid| kid.has("T")));
        }
    }

    fn signatures(&mut self) -> Result<()> {
        let mut signatures = self.document.signatures()?;
        if self.terms.awaits_signature {
            signatures.pop();
        }
        for one in signatures {
            let signature =
                Signature { covers_its_revision: one.coverage != Coverage::Partial, cms: Outline::of(&one.contents) };
            self.findings.apply(interactive::SIGNATURE, &signature, one.field.as_bytes());
        }
        Ok(())
    }

    fn layers(&mut self, properties: Node<'d>) {
        let mut names = HashSet::new();
        for node in
            [properties.get("D")].into_iter().chain(properties.get("Configs").items()).filter(|one| one.is_dict())
        {
            let name = node.get("Name").text();
            let repeats_a_name = name.clone().is_some_and(|name| !names.insert(name));
            let configuration = Configuration { node, repeats_a_name, layers: properties.get("OCGs") };
            self.findings.apply(rules::LAYERS, &configuration, name.unwrap_or_default().as_bytes());
        }
    }
}

/// The keys and values of a name tree or a number tree, whose leaves have them under `key`.
pub fn leaves<'d>(root: Node<'d>, key: &str) -> Vec<(Node<'d>, Node<'d>)> {
    let (mut pairs, mut seen, mut pending) = (Vec::new(), HashSet::new(), vec![root]);
    while let Some(node) = pending.pop() {
        if seen.insert(node.get(key).address()) {
            pairs.extend(node.get(key).items().step_by(2).zip(node.get(key).items().skip(1).step_by(2)));
        }
        if seen.insert(node.get("Kids").address()) {
            pending.extend(node.get("Kids").items());
        }
    }
    pairs
}
