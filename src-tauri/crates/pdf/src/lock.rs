//! What a signature allows to happen to the file after it: DocMDP, FieldMDP and field locks (ISO 32000-2 §12.8.2).

use crate::changes::{Change, Changes};
use crate::document::Document;
use crate::object::Object;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Lock {
    /// None if the signature says nothing about the document as a whole.
    pub permission: Option<Permission>,
    fields: Vec<Fields>,
}

/// Validation data and document timestamps may always follow.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Permission {
    Nothing,
    FillAndSign,
    Annotate,
}

/// The fields that are locked, by their full names. A name stands for the fields below it too.
#[derive(Debug, Clone, PartialEq, Eq)]
enum Fields {
    Only(Vec<String>),
    AllBut(Vec<String>),
}

impl Lock {
    /// Whether the signer has said anything, and so allows the form entries that it does not forbid.
    pub fn is_stated(&self) -> bool {
        self.permission.is_some() || !self.fields.is_empty()
    }

    /// Whether the permission for the whole document rules out one of these changes.
    pub fn forbids(&self, changes: &Changes) -> bool {
        let least_needed = |change: &Change| match change {
            Change::Timestamp | Change::ValidationData | Change::Metadata => Some(Permission::Nothing),
            Change::Signature | Change::EmptyField | Change::FormEntry => Some(Permission::FillAndSign),
            Change::Annotation => Some(Permission::Annotate),
            Change::FormDesign | Change::Content => None,
        };
        let Some(given) = self.permission else { return false };
        changes.kinds.iter().any(|change| least_needed(change).is_none_or(|needed| needed > given))
    }

    /// Whether a field of this name may be neither changed, nor signed, nor added where it can be seen.
    pub fn locks(&self, field: &str) -> bool {
        let is_within = |name: &str, group: &str| {
            name.strip_prefix(group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        self.fields.iter().any(|fields| match fields {
            // A group hands its value down to the fields in it.
            Fields::Only(names) => names.iter().any(|name| is_within(field, name) || is_within(name, field)),
            Fields::AllBut(names) => !names.iter().any(|name| is_within(field, name)),
        })
    }

    fn add(&mut self, document: &Document, parameters: &Object) {
        // A value that is not defined allows least.
        let permission = match document.get(parameters, "P") {
            Object::Null => None,
            level if level.as_number() == Some(3.0) => Some(Permission::Annotate),
            level if level.as_number() == Some(2.0) => Some(Permission::FillAndSign),
            _ => Some(Permission::Nothing),
        };
        self.limit_to(permission);
        let names = document.items(document.get(parameters, "Fields")).filter_map(Object::as_text).collect();
        match document.get(parameters, "Action").as_name() {
            None => {}
            Some(b"Include") => self.fields.push(Fields::Only(names)),
            Some(b"Exclude") => self.fields.push(Fields::AllBut(names)),
            Some(_) => self.fields.push(Fields::AllBut(Vec::new())),
        }
    }

    fn limit_to(&mut self, permission: Option<Permission>) {
        self.permission = self.permission.into_iter().chain(permission).min();
    }
}

impl Document<'_> {
    /// That of a signed field. Its own `Lock` counts even if the signer has not copied it into the signature.
    pub(crate) fn lock_of(&self, field: &Object) -> Lock {
        let mut lock = self.lock_in(self.get(field, "V"));
        lock.add(self, self.get(field, "Lock"));
        lock
    }

    /// That of a signature dictionary.
    pub(crate) fn lock_in(&self, signature: &Object) -> Lock {
        let mut lock = Lock::default();
        for reference in self.items(self.get(signature, "Reference")) {
            let (method, parameters) = (self.get(reference, "TransformMethod"), self.get(reference, "TransformParams"));
            if method.is_name("DocMDP") && self.get(parameters, "P").is_null() {
                lock.limit_to(Some(Permission::FillAndSign));
            } else if method.is_name("DocMDP") || method.is_name("FieldMDP") {
                lock.add(self, parameters);
            }
        }
        lock
    }
}
