//! Files whose pages only stand in for what Adobe's viewers show instead.

use crate::document::Document;
use crate::error::{Error, Result};

impl Document<'_> {
    /// Fails for a portfolio (ISO 32000-1 §12.3.5), and for an XFA form that is laid out when it is opened.
    pub fn shows_its_pages(&self) -> Result<()> {
        if self.get(self.catalog(), "Collection").as_dict().is_some() {
            return Err(Error::Portfolio);
        }
        let form = self.get(self.catalog(), "AcroForm");
        if self.get(form, "XFA").is_null() {
            return Ok(());
        }
        // A static form has its fields twice: in XFA, and on the pages.
        let is_dynamic = self.get(self.catalog(), "NeedsRendering").is_true() || self.fields()?.is_empty();
        if is_dynamic { Err(Error::DynamicForm) } else { Ok(()) }
    }
}
