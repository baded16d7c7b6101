//! Annotations, actions, forms and signatures (part 1 §6.5, §6.6 and §6.9; part 2 §6.3 to §6.5).

use petschaft_pki::cms::Outline;

use super::{both, part_1, part_2, table};
use crate::Topic::{self, Action, Colour, Form, SignatureAppearance, Transparency};
use crate::node::Node;

pub struct Annotation<'d> {
    pub node: Node<'d>,
    pub has_rgb_intent: bool,
}

pub struct Signature {
    /// Whether it signs all of the file as that was then.
    pub covers_its_revision: bool,
    pub cms: Outline,
}

pub const ANNOTATION: table!(Annotation) = &[
    part_1("6.5.2-1", Topic::Annotation, "Subtype", |note| note.is(KINDS)),
    part_2("6.3.1-1", Topic::Annotation, "Subtype", |note| note.is(KINDS) || note.is(KINDS_SINCE_PART_2)),
    part_1("6.5.3-1", Transparency, "CA", |note| note.node.get("CA").number().is_none_or(|alpha| alpha == 1.0)),
    part_1("6.5.3-2", Topic::Annotation, "F", |note| {
        note.flags().is_some_and(|flags| flags & (PRINT | HIDING) == PRINT)
    }),
    part_2("6.3.2-1", Topic::Annotation, "F", |note| note.flags().is_some() || note.is("Popup")),
    part_2("6.3.2-2", Topic::Annotation, "F", |note| {
        note.flags().is_none_or(|flags| flags & (PRINT | HIDING | TOGGLE_NO_VIEW) == PRINT)
    }),
    part_1("6.5.3-3", Colour, "C, IC", |note| {
        note.has_rgb_intent || !(note.node.get("C").is_array() || note.node.get("IC").is_array())
    }),
    part_2("6.3.3-1", Topic::Annotation, "AP", |note| {
        note.has_appearance() || note.is("Popup Link") || note.is_point()
    }),
    part_1("6.9-2", Topic::Annotation, "AP", |note| {
        note.has_appearance() || !note.is("Widget") || note.is_invisible_signature()
    }),
    part_1("6.9-2", SignatureAppearance, "AP", |note| note.has_appearance() || !note.is_invisible_signature()),
    // One appearance for all occasions: none for hovering or pressing.
    both("6.5.3-4", "6.3.3-2", Topic::Annotation, "AP", |note| {
        !note.has_appearance() || note.sole_appearance().is_some()
    }),
    both("6.5.3-5", "6.3.3-3", Topic::Annotation, "AP/N", |note| {
        let has_states = |states: Node| !states.is_stream() && states.values().any(Node::is_stream);
        !note.is_button() || note.sole_appearance().is_none_or(has_states)
    }),
    both("6.5.3-6", "6.3.3-4", Topic::Annotation, "AP/N", |note| {
        note.is_button() || note.sole_appearance().is_none_or(Node::is_stream)
    }),
    both("6.6.1-3", "6.4.1-1", Action, "A", |note| !note.is("Widget") || !note.node.has("A")),
    both("6.6.2-1", "6.4.1-1", Action, "AA", |note| !note.is("Widget") || !note.node.has("AA")),
];

pub const ACTION: table!(Node) = &[
    part_1("6.6.1-1", Action, "S", |action| action.get("S").is_among(ACTIONS)),
    part_2("6.5.1-1", Action, "S", |action| action.get("S").is_among(ACTIONS) || action.get("S").is("GoToE")),
    both("6.6.1-2", "6.5.1-2", Action, "N", |action| {
        !action.get("S").is("Named") || action.get("N").is_among("NextPage PrevPage FirstPage LastPage")
    }),
];

/// The `AcroForm`.
pub const FORM: table!(Node) = &[
    both("6.9-1", "6.4.1-3", Form, "NeedAppearances", |form| {
        matches!(form.get("NeedAppearances").object, petschaft_pdf::Object::Null | petschaft_pdf::Object::Bool(false))
    }),
    part_2("6.4.2-1", Form, "XFA", |form| !form.has("XFA")),
];

pub const FIELD: table!(Node) = &[both("6.6.2-2", "6.4.1-2", Action, "AA", |field| !field.has("AA"))];

pub const SIGNATURE: table!(Signature) = &[
    part_2("6.4.3-1", Topic::Signature, "ByteRange", |signature| signature.covers_its_revision),
    part_2("6.4.3-2", Topic::Signature, "certificates", |signature| signature.cms.certificates > 0),
    part_2("6.4.3-3", Topic::Signature, "signerInfos", |signature| signature.cms.signers == 1),
];

/// An entry of a signature's `Reference`, in a certified file.
pub const SIGNATURE_REFERENCE: table!(Node) = &[part_2("6.1.12-2", Topic::Signature, "Reference", |reference| {
    !["DigestLocation", "DigestMethod", "DigestValue"].iter().any(|key| reference.has(key))
})];

pub const KINDS: &str = "Text Link FreeText Line Square Circle Highlight Underline Squiggly StrikeOut Stamp Ink Popup Widget PrinterMark TrapNet";
pub const KINDS_SINCE_PART_2: &str = "Polygon PolyLine Caret FileAttachment Watermark Redact";
const ACTIONS: &str = "GoTo GoToR Thread URI Named SubmitForm";
pub const PRINT: i64 = 4;
/// Invisible, Hidden and NoView.
pub const HIDING: i64 = 1 | 2 | 32;
pub const TOGGLE_NO_VIEW: i64 = 256;

impl<'d> Annotation<'d> {
    fn is(&self, kinds: &str) -> bool {
        self.node.get("Subtype").is_among(kinds)
    }

    fn flags(&self) -> Option<i64> {
        self.node.get("F").integer()
    }

    fn has_appearance(&self) -> bool {
        self.node.get("AP").is_dict()
    }

    /// The normal appearance, if there is no other.
    fn sole_appearance(&self) -> Option<Node<'d>> {
        let appearances = self.node.get("AP");
        (appearances.has("N") && appearances.entries().count() == 1).then(|| appearances.get("N"))
    }

    fn is_point(&self) -> bool {
        self.node.get("Rect").size() == Some((0.0, 0.0))
    }

    fn is_button(&self) -> bool {
        self.is("Widget") && self.node.inherited("FT").is("Btn")
    }

    fn is_invisible_signature(&self) -> bool {
        self.is("Widget")
            && self.node.inherited("FT").is("Sig")
            && !self.node.inherited("V").is_null()
            && self.is_point()
    }
}
